import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { installed } from '../../main/installation';
import { standin, standinInTerminal } from '../support/cli';
import { folderWith, readText } from '../support/files';
import { ENDLESS, liveShow, talkOf } from '../support/live';

// Wine's console draws unlike ConPTY, so its habits are replayed here.

const RULES = '@prompt=C:\\shop>\n@size=60x10\n';
const counted = (count: number) => Array.from({ length: count }, (_, n) => `line ${n + 1}\n`).join('');
const STEPS = [
  ['echo one,,,two', 'one\n\n\ntwo\n\n'],
  ['echo ,late', '\nlate\n\n'],
  ['count 30', `${counted(30)}\n`],
  ['echo at,,bottom', 'at\n\nbottom\n\n'],
  ['cls', '@clear\n\n'],
  ['echo after', 'after\n\n'],
];
const COMMANDS = STEPS.map(([command]) => `${command}\n`).join('');
const SESSION = STEPS.map(([command, answer]) => `C:\\shop>${command}\n${answer.replace('@clear\n', '')}`).join('');
const textOf = (demo: string) => standin(['export', demo, '--to', 'text']).stdout;

describe.each([
  ['cmd', []],
  ['a line editor', ['--edits']],
])('%s under ConPTY', (_, flags) => {
  const program = [process.execPath, installed('test', 'programs', 'conpty.cjs'), ...flags];

  test('record keeps blank lines, and the steps before a cls, and verify agrees', () => {
    const demo = path.join(folderWith(), 'demo');
    expect(standin(['record', '-o', demo, '--', ...program], { input: `${COMMANDS}exit\n` }).status).toBe(0);
    expect(textOf(demo)).toBe(`A stand-in console\n\n${SESSION}C:\\shop>exit\n`);
    expect(standin(['verify', demo, '--', ...program])).toMatchObject({ status: 0, stdout: 'No drift in 7 steps.\n' });
  });

  test('record starts on the row at which its set-up has left the program', () => {
    const demo = path.join(folderWith(), 'demo');
    const args = ['record', '-o', demo, '--before', 'count 3', '--', ...program];
    expect(standin(args, { input: `${COMMANDS}exit\n` }).status).toBe(0);
    expect(textOf(demo)).toBe(`${SESSION}C:\\shop>exit\n`);
  });

  test('record takes no repaint after a resize for output', async () => {
    const demo = path.join(folderWith(), 'demo');
    const { text, send, resize, exited } = standinInTerminal(['record', '-o', demo, '--', ...program]);
    await expect.poll(text).toContain('C:\\shop>');
    for (const [word, grid] of Object.entries({ wide: { columns: 70, rows: 24 }, low: { columns: 50, rows: 6 } })) {
      send(`echo ${word}\r`);
      await expect.poll(text).toMatch(new RegExp(`\n${word}\n\nC:.shop>$`));
      resize(grid);
      await expect.poll(() => readText(demo, 'recording.cast')).toContain(`[8;${grid.rows};${grid.columns}t`);
    }
    send('echo last\r');
    await expect.poll(text).toMatch(/\nlast\n\nC:.shop>$/);
    send('exit\r');
    expect(await exited).toBe(0);
    const steps = ['wide', 'low', 'last'].map((word) => `C:\\shop>echo ${word}\n${word}\n\n`);
    expect(textOf(demo)).toBe(`A stand-in console\n\n${steps.join('')}C:\\shop>exit\n`);
  });

  test('verify finds only true drift, and updates only that', () => {
    const demo = folderWith(talkOf(STEPS.with(0, ['echo one,,,two', 'one\n\n\nstale\n\n']), RULES));
    expect(standin(['verify', demo, '--update', '--', ...program]).stdout).toContain('1 of 6 steps drifted.');
    expect(STEPS.map((_, index) => readText(demo, `${index}.txt`))).toEqual(STEPS.map(([, answer]) => answer));
  });

  test('a live show has each answer once, with its blank lines', () => {
    const demo = folderWith(
      talkOf(
        STEPS.map(([command]) => [command, 'canned\n']),
        RULES,
      ),
    );
    const { stdout } = standin(['play', demo, '--live', '--patience', String(ENDLESS), '--', ...program], {
      input: COMMANDS,
    });
    const answers = STEPS.map(([, answer]) => `C:\\shop>${answer.replace('@clear\n', 'CLEAR')}`);
    expect(stdout.replace(/(?:\x1b\[\d?[HJ])+/g, 'CLEAR')).toBe(`${answers.join('')}C:\\shop>`);
  });

  test.each([
    ['taller', 'echo one', { columns: 70, rows: 24 }],
    ['taller, once it has scrolled', 'count 30', { columns: 70, rows: 24 }],
    ['lower', 'count 8', { columns: 50, rows: 6 }],
  ])('a live show takes no repaint for output when the stage gets %s', async (_, first, grid) => {
    const steps = [first, 'echo a,,b', 'echo c'].map((command) => [command, 'canned\n']);
    const { step, live, text } = await liveShow(talkOf(steps, '@prompt=C:\\shop>\n'), { program });
    await step();
    const before = await text();
    live.resize(grid);
    await step();
    await step();
    expect(await text()).toBe(`${before}echo a,,b\na\n\nb\n\nC:\\shop>echo c\nc\n\nC:\\shop>`);
  });
});
