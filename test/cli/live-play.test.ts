import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { standin, standinInTerminal } from '../support/cli';
import { folderWith, readText } from '../support/files';
import { ENDLESS, isRunning, LIVE_BASH, STUBBORN, talkOf } from '../support/live';

const TALK = talkOf([
  ['echo real', 'canned\n'],
  ['echo one real; sleep 600', 'one canned\ntwo canned\n'],
  ['read -p "Name: " name; echo real $name\n@answer ada', '@write Name: \n@ask name\n@print canned ${name}\n'],
]);
const live = (patience: number, ...flags: string[]) => [
  '--live',
  '--patience',
  String(patience),
  ...flags,
  '--',
  ...LIVE_BASH,
];

describe('piped', () => {
  test('the answers are real until one hangs, and only standard error tells', () => {
    const input = 'echo real\necho one real; sleep 600\necho real\nexpr 6 + 1\n';
    expect(standin(['play', folderWith(TALK), ...live(2)], { input })).toEqual({
      status: 0,
      stdout: '$ real\n$ one real\ntwo canned\n$ canned\n$ 7\n$ ',
      stderr: `standin: LIVE: ${LIVE_BASH.join(' ')}\nstandin: CANNED: "echo one real; sleep 600" was silent for too long.\n`,
    });
  });

  test('a question takes the next line, and set-up and replacements apply', () => {
    const input = 'read -p "Name: " name; echo real $name\nbob\necho $WHERE\n';
    const flags = ['--before', 'WHERE=/home/bob', '--replace', 'bob=speaker'];
    const { stdout } = standin(['play', folderWith(TALK), ...live(ENDLESS, ...flags)], { input });
    expect(stdout).toBe('$ Name: real speaker\n$ /home/speaker\n$ ');
  });

  test('a slip is not sent, unless it comes twice', () => {
    const input = 'echo rael\necho real\necho rael\necho rael\n';
    const { stdout, stderr } = standin(['play', folderWith(TALK), ...live(ENDLESS)], { input });
    expect(stdout).toBe('$ real\n$ rael\n$ ');
    expect(stderr).toContain('"echo rael" looks like a slip for "echo real", and was not sent.');
  });

  test('a program that ends at once is reported with its last words, and the show plays canned', () => {
    const args = ['play', folderWith(TALK), '--live', '--', 'sh', '-c', 'echo no licence; exit 1'];
    const { status, stdout, stderr } = standin(args, { input: 'echo real\n' });
    expect([status, stdout]).toEqual([0, '$ canned\n$ ']);
    expect(stderr).toMatch(/CANNED: .*the program has ended\. It said: no licence\n$/);
  });

  test('a program that never gets to a prompt holds nothing up for good', () => {
    const { stdout, stderr } = standin(['play', folderWith(TALK), '--live', '--', 'sleep', '600'], {
      input: 'ls\necho real\n',
    });
    expect(stdout).toBe('$ $ canned\n$ ');
    expect(stderr).toContain('The program was not at its prompt in time, so "ls" was not sent.');
  });

  test('a flood passes whole through a small heap', () => {
    const env = { NODE_OPTIONS: '--max-old-space-size=96' };
    const { status, stdout } = standin(['play', folderWith(TALK), ...live(ENDLESS)], {
      input: 'seq -f %070.0f 200000\n',
      env,
    });
    expect([status, stdout.length]).toEqual([0, 200_000 * 71 + 4]);
  });

  test('without --live, node-pty is not loaded', () => {
    const spy = `process.on('exit', () => console.error(Object.keys(require.cache).some((file) => /node-pty/.test(file))));`;
    const env = { NODE_OPTIONS: `--require ${path.join(folderWith({ 'spy.cjs': spy }), 'spy.cjs')}` };
    const lastLine = (...flags: string[]) =>
      standin(['play', folderWith(TALK), ...flags], { env })
        .stderr.trim()
        .split('\n')
        .at(-1);
    expect([lastLine(), lastLine(...live(2))]).toEqual(['false', 'true']);
  });
});

test.each([
  [['--live'], '--live needs a program after --'],
  [['--patience', '3'], '--patience is for a live show'],
  [['--live', '--fail-on', '(', '--', 'sh'], 'It must be a regular expression.'],
  [['--live', '--fail-on', 'x*', '--', 'sh'], 'It would match every line.'],
])('%j is a usage error', (flags, message) => {
  expect(standin(['play', folderWith(TALK), ...flags])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

describe('in a terminal', () => {
  async function play() {
    const folder = folderWith({ ...TALK, ...STUBBORN });
    const terminal = standinInTerminal(['play', folder, ...live(ENDLESS, '--before', `cd ${folder}`)]);
    await expect.poll(terminal.text).toBe('$');
    return { ...terminal, folder };
  }

  test('F9 makes the canned answer take over, and why is said only after the show', async () => {
    const { send, text, exited } = await play();
    send('echo one real; sleep 600\r');
    await expect.poll(text).toContain('\none real');
    send('\x1b[20~');
    await expect.poll(text).toBe('$ echo one real; sleep 600\none real\ntwo canned\n$');
    send('\x04');
    expect(await exited).toBe(0);
    expect(await text()).toContain('CANNED: You');
  });

  test('Esc and Ctrl+D reach the real program', async () => {
    const { send, text, view, folder } = await play();
    send('vim -u NONE -n note\r');
    await expect.poll(view).toContain('~\n~');
    send('ihi\x1b:wq\r');
    await expect.poll(view).toBe('$ vim -u NONE -n note\n$');
    expect(readText(folder, 'note')).toBe('hi\n');
    send('wc -c\rabc\r\x04');
    await expect.poll(text).toContain('$ wc -c\nabc\n4\n$');
  });

  test.each(['SIGKILL', 'SIGTERM', 'SIGHUP'])('no process outlives a show that gets %s', async (signal) => {
    const { send, kill, folder } = await play();
    send('sh stubborn.sh\r');
    const pids = () => (fs.existsSync(path.join(folder, 'pids')) ? readText(folder, 'pids').trim().split('\n') : []);
    await expect.poll(() => pids().map(isRunning)).toEqual([true, true]);
    kill(signal);
    await expect.poll(() => pids().map(isRunning)).toEqual([false, false]);
  });
});
