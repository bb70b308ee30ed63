import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { BASH, SHELL, standin } from '../support/cli';
import { folderWith, readText } from '../support/files';
import { LIVE_BASH, liveShow, talkOf } from '../support/live';
import { HOPELESS, NESTED, tooSlow, WORDS } from '../support/patterns';

describe('--fail-on', () => {
  async function played(printed: string, failOn: string, canned = 'canned\n') {
    const talk = talkOf([
      ['cat data', canned],
      ['echo real', 'second\n'],
    ]);
    const stage = await liveShow(talk, { files: { data: printed }, failOn: [failOn], grid: { columns: 99, rows: 9 } });
    await stage.step();
    await stage.step();
    return { text: await stage.text(), ...stage.live.status };
  }
  const CANNED = '$ cat data\ncanned\n$ echo real\nsecond\n$';

  test('with a repeat inside a repeat passes the lines that it does not match', async () => {
    expect(await played(`${WORDS}\n`, NESTED)).toMatchObject({
      text: `$ cat data\n${WORDS}\n$ echo real\nreal\n$`,
      isLive: true,
    });
  });

  test.each([
    [NESTED, `${WORDS}, and it failed`],
    ['(?<!not )(\\w+) \\1(?= up)', 'gave gave up'],
  ])('%s stops the line %j', async (pattern, line) => {
    expect(await played(`${line}\n`, pattern)).toMatchObject({ text: CANNED, reason: `"cat data" failed: ${line}` });
  });

  test('that cannot be run in time lets the canned answer take over, and tells only the speaker', async () => {
    expect(await played(`${WORDS}\n`, HOPELESS)).toMatchObject({
      text: CANNED,
      reason: `"cat data" printed something that could not be checked. ${tooSlow('--fail-on')}`,
    });
  });

  test('is bounded on the canned answer too', async () => {
    const { text, reason } = await played('a a failed\n', HOPELESS, `${WORDS}\n`);
    expect(text).toBe(`$ cat data\n${WORDS}\n$ echo real\nsecond\n$`);
    expect(reason).toContain(tooSlow('--fail-on'));
  });

  test('is refused at once if even an empty line takes too long', () => {
    const { status, stderr } = standin(['play', '.', '--live', '--fail-on', `${'(|)'.repeat(50)}(?!)`, '--', 'sh']);
    expect(status).toBe(2);
    expect(stderr).toContain('takes too long to match');
  });
});

describe('--ignore', () => {
  function verify(canned: string, data: string, pattern: string) {
    const cwd = folderWith({ ...talkOf([['cat data', canned]], '@prompt=box$ \n'), data });
    return standin(['verify', '.', '--ignore', pattern, ...BASH], { cwd, env: SHELL });
  }

  test.each([
    [`${WORDS}\n2 tests failed.\n`, `${WORDS}\nthe build failed.\n`, NESTED, 0],
    [`${WORDS}\n2 tests failed.\n`, `${WORDS}\nthe build failed!\n`, NESTED, 1],
    ['id=aa n=1\n', 'id=bb n=1\n', '(?<=id=)(.)\\1', 0],
    ['id=aa n=1\n', 'id=bc n=1\n', '(?<=id=)(.)\\1', 1],
  ])('compares %j and %j without %s', (canned, data, pattern, status) => {
    expect(verify(canned, data, pattern)).toMatchObject({ status, stderr: '' });
  });

  test('that cannot be run in time is named', () => {
    expect(verify('a\n', `${WORDS}\n`, HOPELESS)).toMatchObject({
      status: 1,
      stderr: `standin: ${tooSlow('--ignore')}\n`,
    });
  });
});

describe('--prompt', () => {
  const LOG = `my app> go\n${WORDS}\nmy app> stop\n`;
  const WORDY_PROMPT = { ...SHELL, PS1: `${WORDS}$ ` };

  test.each([
    ['a.log', LOG],
    ['a.md', `\`\`\`console\n${LOG}\`\`\`\n\n`.repeat(100)],
  ])('with a repeat inside a repeat finds the prompts in %s', (name, text) => {
    const cwd = folderWith({ [name]: text });
    expect(standin(['import', name, '-o', 'out', '--prompt', '(\\w+ ?)+> '], { cwd }).status).toBe(0);
    expect(readText(cwd, 'out/script.txt')).toMatch(/^(?:go\nstop\n)+$/);
    expect(readText(cwd, 'out/rules.txt')).toContain('@prompt=my app> \n');
  });

  test('that cannot be run in time is named by import, which writes nothing', () => {
    const cwd = folderWith({ 'a.log': LOG });
    expect(standin(['import', 'a.log', '-o', 'out', '--prompt', HOPELESS], { cwd })).toMatchObject({
      status: 1,
      stderr: `standin: ${tooSlow('--prompt')}\n`,
    });
    expect(fs.readdirSync(cwd)).toEqual(['a.log']);
  });

  test('that cannot be run in time is named by verify', () => {
    const cwd = folderWith(talkOf([['true', '']]));
    expect(standin(['verify', '.', '--prompt', HOPELESS, ...BASH], { cwd, env: WORDY_PROMPT })).toMatchObject({
      status: 1,
      stderr: `standin: ${tooSlow('--prompt')}\n`,
    });
  });

  test('that cannot be run in time ends a piped recording, which is kept', () => {
    const cwd = folderWith();
    const input = `PS1='${WORDS}$ '\ntouch later\n`;
    const { status, stderr } = standin(['record', '-o', 'out', '--prompt', HOPELESS, ...BASH], {
      cwd,
      env: SHELL,
      input,
    });
    expect(status).toBe(1);
    expect(stderr).toContain(`${tooSlow('--prompt')} The rest of the input was not typed.`);
    expect(fs.readdirSync(cwd)).toEqual(['out']);
    expect(fs.readdirSync(path.join(cwd, 'out'))).toEqual([expect.stringMatching(/\.cast$/)]);
  });

  test.each([
    ['at the start', LIVE_BASH.with(1, `PS1=${WORDS}$ `)],
    ['during a step', LIVE_BASH],
  ])('that cannot be run in time %s leaves a live show to its canned answers', async (_, program) => {
    const files = { step: `printf '${WORDS}'; sleep 600` };
    const stage = await liveShow(talkOf([['sh step', 'canned\n']]), { files, program, prompt: HOPELESS });
    await stage.step();
    expect(await stage.text()).toBe('$ sh step\ncanned\n$');
    expect(stage.live.status.reason).toContain(tooSlow('--prompt'));
  });
});
