import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { cast } from '../support/casts';
import { BASH, CLI, SHELL, standin, standinInTerminal } from '../support/cli';
import { folderWith, readText } from '../support/files';

const CTRL_C = '\x03';

const allText = (folder: string) =>
  fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => fs.statSync(path.join(folder, name)).isFile())
    .map((name) => readText(folder, name))
    .join('');
const transcript = (demo: string) => standin(['export', demo, '--to', 'text']).stdout;

/** Records in a real terminal. Each turn types some keys, then waits until the screen ends as expected. */
async function record(program: string[], first: RegExp, turns: [string, RegExp][]) {
  const demo = path.join(folderWith(), 'demo');
  const terminal = standinInTerminal(['record', '-o', demo, ...program], { env: SHELL });
  await expect.poll(terminal.text).toMatch(first);
  for (const [keys, expected] of turns) {
    const turn = (timeout?: number) => {
      terminal.send(keys);
      return expect.poll(terminal.text, timeout ? { timeout } : {}).toMatch(expected);
    };
    // Bash gives no new prompt for an interrupt that comes in the instant after its echo. A person presses again.
    await (keys === CTRL_C ? vi.waitFor(() => turn(3000), 20_000) : turn());
  }
  return { demo, ...terminal };
}

describe('record', () => {
  test('bash: the line as it stood at Enter, and never a password', async () => {
    const long = `echo ${'wrap '.repeat(14)}end`;
    const { demo, send, exited } = await record(BASH, /box\$$/, [
      ['ecoh\x7f\x7fho $((++n))\r', /1\nbox\$$/],
      ['\x1b[A', /n\)\)$/],
      ['\r', /2\nbox\$$/],
      ['given up', /up$/],
      [CTRL_C, /\nbox\$$/],
      ['ls -d /et\t', /etc\/$/],
      ['\r', /etc\/\nbox\$$/],
      [long.slice(1), /end$/],
      ['\x01e', /\$ echo wrap/],
      ['\r', /end\nbox\$$/],
      ['read -sp "Password: " p; echo\r', /\nPassword:$/],
      ['hunter2\r', /Password:\nbox\$$/],
      ['printf open\r', /openbox\$$/],
      ['printf "a\\tb\\n"\r', /b\nbox\$$/],
    ]);
    expect(allText(demo)).not.toContain('hunter2');
    send('\x04');
    expect(await exited).toBe(0);
    expect(transcript(demo)).toBe(
      `box$ echo $((++n))\n1\nbox$ echo $((++n))\n2\nbox$ ls -d /etc/\n/etc/\nbox$ ${long}\n${long.slice(5)}\nbox$ read -sp "Password: " p; echo\nPassword: \nbox$ printf open\nopenbox$ printf "a\\tb\\n"\na\tb\nbox$ `,
    );
    expect(allText(demo)).not.toContain('hunter2');
    expect(standin(['check', '--strict', demo]).status).toBe(0);
  });

  test('keys typed ahead of a slow command count once', async () => {
    const { demo, send, exited } = await record(BASH, /box\$$/, [
      ['sleep 1\r', /sleep 1$/],
      ['echo ahead\r', /\nahead\nbox\$$/],
      ['echo a\recho b\r', /\nb\nbox\$$/],
    ]);
    send('exit\r');
    await exited;
    expect(readText(demo, 'script.txt')).toBe('sleep 1\necho ahead\necho a\necho b\nexit\n');
  });

  test.each([
    [
      ['gdb', '-q', '-nx'],
      'set $n = 1\nprint $n++\nprint $n++\n\n',
      '(gdb) set $n = 1\n(gdb) print $n++\n$1 = 1\n(gdb) print $n++\n$2 = 2\n(gdb) \n$3 = 3\n(gdb) quit\n',
    ],
    [
      ['python3', '-q'],
      'for n in 1, 2:\n  print("@", n)\n\nexit()\n',
      '>>> for n in 1, 2:\n...   print("@", n)\n... \n@ 1\n@ 2\n>>> exit()\n',
    ],
  ])('%j from piped lines replays, and verifies against itself', (program, input, expected) => {
    const demo = path.join(folderWith(), 'demo');
    const env = { PYTHON_BASIC_REPL: '1', HOME: folderWith() };
    expect(standin(['record', '-o', demo, '--', ...program], { input, env }).status).toBe(0);
    expect(transcript(demo)).toBe(expected);
    expect(standin(['verify', demo, '--', ...program], { env })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('No drift'),
    });
  });

  test('piped lines wait for a slow command, and a pager is left with q', () => {
    const demo = path.join(folderWith(), 'demo');
    const script = "sleep 3; echo late\nprintf '\\e[?1049hpage'; read -sn1; printf '\\e[?1049l'\n";
    standin(['record', '-o', demo, ...BASH], { input: `${script}q\nexit\n`, env: SHELL });
    expect(readText(demo, 'script.txt')).toBe(`${script}exit\n`);
    expect(standin(['verify', demo, ...BASH], { env: SHELL }).stdout).toContain('No drift');
  });

  test('what was recorded survives a kill', async () => {
    const { demo, kill, exited } = await record(BASH, /box\$$/, [['echo kept\r', /kept\nbox\$$/]]);
    kill('SIGKILL');
    await exited;
    expect(standin(['play', demo]).stderr).toContain('standin import');
    expect(standin(['import', path.join(demo, 'recording.cast'), '-o', demo]).status).toBe(0);
    expect([transcript(demo), fs.existsSync(path.join(demo, 'recording.cast'))]).toEqual([
      'box$ echo kept\nkept\nbox$ ',
      false,
    ]);
  });

  test.each([
    ['no-such-program', 'there is no such program'],
    ['true', 'No command was entered'],
  ])('%s leaves nothing behind', (program, message) => {
    const demo = path.join(folderWith(), 'demo');
    expect(standin(['record', '-o', demo, '--', program])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    });
    expect(fs.existsSync(demo)).toBe(false);
  });

  test.each([
    ['a mistyped prompt', ['--prompt', 'bax$'], '', 'follows the prompt "bax$"'],
    ['a folder that fills meanwhile', [], 'touch "my demo/x"\n', 'is not empty'],
    ['a folder that is removed and made a file', [], 'rm -r "my demo"; touch "my demo"\n', 'Cannot use my demo'],
  ])('after %s the recording is kept, and the command that is given finishes it', (_name, flags, lines, cause) => {
    const cwd = folderWith();
    const env = { ...SHELL, TMPDIR: cwd };
    const input = `echo ops1\n${lines}exit\n`;
    const failed = standin(['record', '-o', 'my demo', '--replace', 'ops1=dev', ...flags, ...BASH], {
      cwd,
      env,
      input,
    });
    expect(failed).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
    const command = /^ {2}standin (.*)$/m.exec(failed.stderr)[1];
    execSync(`"${process.execPath}" "${CLI}" ${command}`, { cwd });
    const demo = path.join(cwd, lines === '' ? 'my demo' : 'NEW-FOLDER');
    expect(transcript(demo)).toMatch(/^box\$ echo dev\ndev\n/);
  });

  test('without node-pty it says what is missing, and import still works', () => {
    const copy = folderWith({ 'package.json': '{}', 'a.log': '$ ls\na\n' });
    fs.cpSync(path.dirname(CLI), path.join(copy, 'node'), { recursive: true });
    const run = (...args: string[]) => standin(args, { cwd: copy, cli: path.join(copy, 'node/standin.cjs') });
    expect(run('record', '-o', 'x')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('needs the package node-pty'),
    });
    expect(run('import', 'a.log', '-o', 'x').status).toBe(0);
  });
});

describe('import', () => {
  test('lists what it masked and what is personal, and replaces on request', () => {
    const cwd = folderWith({ 'a.log': `ops1@lab7:~$ env\nTOKEN=ghp_${'a1B2'.repeat(9)}\nHOME=/home/ops1\n` });
    const { stdout } = standin(['import', 'a.log', '-o', 'demo', '--replace', 'ops1=dev'], { cwd });
    expect(stdout).toMatch(/Masked:\n {2}github token: ghp_\*+\n.*\n {2}host name: lab7\n$/);
    expect(allText(path.join(cwd, 'demo'))).not.toMatch(/ops1|a1B2/);
  });

  test('keeps a recording.cast that is not ours, also in the demo’s own folder', () => {
    const mine = cast([[0, 'o', '$ ls\r\na\r\n$ ']]);
    const cwd = folderWith({ 'recording.cast': mine });
    expect(standin(['import', 'recording.cast', '-o', '.'], { cwd }).stdout).toContain('is kept, and is not masked');
    expect([readText(cwd, 'recording.cast'), readText(cwd, 'ls.txt')]).toEqual([mine, 'a\n']);
  });

  test('writes nothing without a prompt, and never over a demo', () => {
    const cwd = folderWith({ 'prose.txt': 'Just words.\n', 'a.log': '$ ls\n', 'mine/rules.txt': 'mine' });
    expect(standin(['import', 'prose.txt', '-o', 'demo'], { cwd })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('--prompt'),
    });
    expect(standin(['import', 'a.log', '-o', 'mine'], { cwd }).status).toBe(1);
    expect([fs.existsSync(path.join(cwd, 'demo')), allText(path.join(cwd, 'mine'))]).toEqual([false, 'mine']);
  });
});
