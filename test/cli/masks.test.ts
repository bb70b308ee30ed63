import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { BASH, SHELL, standin, standinInTerminal } from '../support/cli';
import { folderWith, readText } from '../support/files';

const [SAMPLE, SECRET] = ['Xk29vQz7Tb4WmP8r', 'Qm73hZt5Lc8RnW2d'];
const NOTES = `token=${SAMPLE}\nDB_PASSWORD=${SECRET}\nmade for Initech Ltd, at INITECH\n`;
const CHOSEN = `token=${SAMPLE}\nDB_PASSWORD=****************\nmade for ******* Ltd, at *******\n`;
const CHOICES = ['--keep', SAMPLE, '--mask', 'Initech'];

/** The names and the text of all files in the demo. */
const stored = (cwd: string) =>
  fs
    .readdirSync(path.join(cwd, 'demo'))
    .map((name) => `${name}\n${readText(cwd, `demo/${name}`)}`)
    .join('');

function talkIn(files = {}) {
  const cwd = folderWith({ notes: NOTES, ...files });
  const run = (args: string[], input = '') => standin(args, { cwd, env: SHELL, input });
  const live = (input: string) => run(['play', 'demo', '--fast', '--patience', '60', '--live', ...BASH], input).stdout;
  return { cwd, run, live };
}

describe.each([
  ['record', ['record', '-o', 'demo', ...CHOICES, ...BASH]],
  ['import', ['import', 'a.log', '-o', 'demo', ...CHOICES]],
])('--keep and --mask of %s', (_name, args) => {
  test('hold in the demo, in verify and in a live show, and the masked text is stored nowhere', () => {
    const { cwd, run, live } = talkIn({ 'a.log': `box$ cat notes\n${NOTES}box$ ` });
    expect(run(args, 'cat notes\n')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('your own text: *******'),
    });
    expect(run(['export', 'demo', '--to', 'text']).stdout).toContain(CHOSEN);
    expect(run(['check', 'demo', '--strict']).status).toBe(0);
    expect(run(['verify', 'demo', ...BASH])).toMatchObject({ status: 0, stdout: expect.stringContaining('No drift') });
    expect(live('cat notes\necho Ini""tech-$((6*7))\n')).toContain(`${CHOSEN}box$ *******-42\n`);

    fs.appendFileSync(path.join(cwd, 'notes'), 'see initech.example\n');
    run(['verify', 'demo', '--update', ...BASH]);
    expect(readText(cwd, 'demo/cat-notes.txt')).toContain('see *******.example\n');
    expect(stored(cwd)).not.toMatch(new RegExp(`initech|${SECRET}`, 'i'));
    expect(run(['export', 'demo', '--to', 'html']).stdout).not.toContain(/@mask (.*)/.exec(stored(cwd))[1]);
  });
});

test('the choices hold for output that verify fills in later', () => {
  const { cwd, run } = talkIn({ 'a.tape': 'Type "cat notes"\nEnter\n' });
  run(['import', 'a.tape', '-o', 'demo', ...CHOICES]);
  run(['verify', 'demo', '--update', ...BASH]);
  expect(readText(cwd, 'demo/cat-notes.txt')).toBe(CHOSEN);
});

test('a text that is typed over its stars stays so in verify and in a live show', () => {
  const { cwd, run, live } = talkIn({ 'a.log': `box$ cat notes\n${NOTES}box$ ` });
  run(['import', 'a.log', '-o', 'demo']);
  const retyped = readText(cwd, 'demo/cat-notes.txt').replace(/token=\*+/, `token=${SAMPLE}`);
  fs.writeFileSync(path.join(cwd, 'demo/cat-notes.txt'), retyped);
  expect(run(['verify', 'demo', ...BASH]).status).toBe(0);
  expect(live('head -2 notes\n')).toContain(`token=${SAMPLE}\nDB_PASSWORD=****************\n`);
});

test('a masked text in a command is in no file’s name, and its stars never reach a shell as a wildcard', () => {
  const { cwd, run, live } = talkIn({ 'a.log': 'box$ rm Initech\nbox$ rm ./Initech\nbox$ echo done\ndone\nbox$ ' });
  run(['import', 'a.log', '-o', 'demo', '--mask', 'Initech']);
  expect(stored(cwd)).not.toMatch(/initech/i);
  expect(run(['verify', 'demo', ...BASH]).stdout).toMatch(/rm \*{7}.*masked/s);
  expect(live('rm *******\nrm ./*******\necho done\n')).toContain('done\n');
  expect(readText(cwd, 'notes')).toBe(NOTES);
});

test('a choice that changes nothing is pointed out, and one that cannot work is refused', () => {
  const { run } = talkIn({ 'a.log': `box$ cat notes\n${NOTES}box$ ` });
  expect(run(['import', 'a.log', '-o', 'x', '--mask', 'ab'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('3 to'),
  });
  expect(run(['import', 'a.log', '-o', 'demo', '--mask', 'Initrode', '--keep', 'Xk29']).stdout).toMatch(
    /1 of the texts given with --mask is nowhere.*\n.*--keep undid no mask/,
  );
});

describe('a recording', () => {
  async function recording(flags: string[], program = BASH) {
    const cwd = folderWith({ notes: NOTES });
    const terminal = standinInTerminal(['record', '-o', 'demo', ...flags, ...program], {
      cwd,
      env: SHELL,
      columns: 100,
    });
    await expect.poll(terminal.view).toContain('box$');
    return { cwd, ...terminal };
  }

  test('that is imported after a kill has the choices that it was begun with', async () => {
    const { cwd, send, text, kill, exited } = await recording(CHOICES);
    send('cat notes\r');
    await expect.poll(text).toMatch(/INITECH\nbox\$$/);
    kill('SIGKILL');
    await exited;
    standin(['import', 'demo/recording.cast', '-o', 'demo'], { cwd });
    expect(readText(cwd, 'demo/cat-notes.txt')).toBe(CHOSEN);
  });

  test.each([
    ['side by side', '%', true],
    ['one above the other', '"', true],
    ['in one pane', undefined, false],
  ])('of tmux with shells %s is kept only if it was split', async (_name, key, isKept) => {
    const home = folderWith({ conf: 'set -g default-command "PS1=\'box$ \' bash --norc"\n' });
    const tmux = ['--', 'tmux', '-S', path.join(home, 'socket'), '-f', path.join(home, 'conf')];
    const { cwd, send, text, view, exited } = await recording([], tmux);
    const enter = async (number: number) => {
      // A shell inside tmux is told by the pause between its prompt and the typing.
      await delay(100);
      send(`echo $((${number}+1))`);
      await expect.poll(view).toContain(`${number}+1`);
      send('\r');
      await expect.poll(view).toContain(String(number + 1));
    };
    await enter(7000);
    if (key) {
      send(`\x02${key}`);
      await expect.poll(async () => (await view()).match(/box\$/g).length).toBe(3);
    }
    await enter(8000);
    send('tmux kill-server\r');
    expect(await exited).toBe(0);
    expect(fs.existsSync(path.join(cwd, 'demo/recording.cast'))).toBe(isKept);
    if (isKept) await expect.poll(text).toMatch(/was split.*is kept, unmasked, in demo\/recording\.cast/s);
  });

  test('with no prompt is kept, also when it is imported again', () => {
    const cwd = folderWith();
    const { stdout } = standin(['record', '-o', 'demo', '--', 'sh', '-c', 'echo one; echo two'], { cwd });
    expect(stdout).toContain('is kept, unmasked, in demo/recording.cast');
    fs.mkdirSync(path.join(cwd, 'again'));
    fs.renameSync(path.join(cwd, 'demo/recording.cast'), path.join(cwd, 'again/recording.cast'));
    expect(standin(['import', 'again/recording.cast', '-o', 'again'], { cwd }).stdout).toContain(
      'is kept, and is not masked',
    );
    expect(fs.existsSync(path.join(cwd, 'again/recording.cast'))).toBe(true);
  });
});
