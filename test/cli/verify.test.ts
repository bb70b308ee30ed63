import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BASH, SHELL, standin } from '../support/cli';
import { folderWith, readText } from '../support/files';

const isRunning = (pid: string) => fs.existsSync(`/proc/${pid}`) && !/\) Z /.test(readText(`/proc/${pid}/stat`));

describe('verify', () => {
  const demoWith = (files) =>
    folderWith({
      'rules.txt': '@prompt=box$ \ncat data=cat.txt\n',
      'script.txt': '@note mine\n$$ a comment\ncat data\n',
      ...files,
    });
  const verify = (cwd: string, ...flags: string[]) => standin(['verify', '.', ...flags, ...BASH], { cwd, env: SHELL });

  test('shows a diff, and --update keeps notes, directives, encoding and ignored text', () => {
    const before =
      '\ufeff@note keep\r\n@sleep 5\r\nat 0x1f\r\n@if x=\r\nold\r\n@else\r\nother\r\n@endif\r\n@let x=1\r\nlast\r\n';
    const cwd = demoWith({ 'cat.txt': before, data: 'at 0x2e\n@new\nmore\nlast\n' });
    expect(verify(cwd, '--ignore', 'addresses')).toMatchObject({
      status: 1,
      stdout:
        'script.txt:3: step 2, "cat data", has drifted:\n at 0x1f\n-old\n+@new\n+more\n last\n\n1 of 1 step drifted.\n',
    });
    expect(readText(cwd, 'cat.txt')).toBe(before);
    expect(verify(cwd, '--ignore', '0x\\w+', '--update').status).toBe(0);
    expect(readText(cwd, 'cat.txt')).toBe(before.replace('old', '@text @new\r\nmore'));
    expect([verify(cwd, '--ignore', 'addresses').status, verify(cwd).status]).toEqual([0, 1]);
  });

  test.each([
    ['process 12 exited\n', 'process 99 exited\n', 'Only pids differ. To pass over them, add --ignore pids.'],
    [
      'at 0x1f in 3 ms\n',
      'at 0x2e in 40 ms\n',
      'Only addresses and times differ. To pass over them, add --ignore addresses --ignore times.',
    ],
  ])('names the flags that would pass over the drift in %j', (canned, data, advice) => {
    const { status, stdout } = verify(demoWith({ 'cat.txt': canned, data }));
    expect([status, stdout.split('\n').at(-4)]).toEqual([1, advice]);
  });

  test.each([
    [{ 'cat.txt': '@print ${command}\n', data: 'new\n' }, 'cat.txt:1 builds that line from variables'],
    [
      { 'cat.txt': 'old\n', data: 'old\n', 'script.txt': 'cat data\necho new >data\ncat data\n' },
      'the same lines answer step 1',
    ],
    [{ 'cat.txt': '', 'script.txt': 'echo hi\n' }, 'no file answers it'],
  ])('--update says why it cannot: %#', (files, reason) => {
    const cwd = demoWith(files);
    expect(verify(cwd, '--update')).toMatchObject({ status: 1, stdout: expect.stringContaining(reason) });
    expect(readText(cwd, 'cat.txt')).toBe(files['cat.txt']);
  });

  test('a hang names its step, and leaves no child', async () => {
    const hang =
      'nohup sleep 600 >/dev/null 2>&1 & echo $! >pids; (trap "" HUP TERM; echo $BASHPID >>pids; exec sleep 600)';
    const cwd = demoWith({ 'cat.txt': '', 'script.txt': `true\n${hang}\n` });
    expect(verify(cwd, '--timeout', '2')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Timed out at step 2, "nohup'),
    });
    const pids = readText(cwd, 'pids').trim().split('\n');
    await expect.poll(() => pids.map(isRunning)).toEqual([false, false]);
  });

  test.each(['\\w\\n$ ', '\\w :: '])('the real prompt may be %j, unlike the demo’s', (PS1) => {
    const cwd = demoWith({
      'rules.txt': '@prompt=box$ \ncd /=cd.txt\npwd=pwd.txt\n',
      'cd.txt': '',
      'pwd.txt': '/\n',
      'script.txt': 'cd /\npwd\n',
    });
    expect(standin(['verify', '.', ...BASH], { cwd, env: { ...SHELL, PS1 } }).stdout).toContain('No drift');
  });

  test('the program must come from the command line', () => expect(standin(['verify', demoWith({})]).status).toBe(2));
});

describe('verify --update never makes a demo worse', () => {
  const DASH = ['--', 'dash', '-i'];
  function update(files: Record<string, string>, { shell = BASH, flags = [], PS1 = 'box$ ' } = {}) {
    const cwd = folderWith(files);
    const result = standin(['verify', '.', '--update', ...flags, ...shell], { cwd, env: { ...SHELL, PS1 } });
    const now = Object.fromEntries(Object.keys(files).map((name) => [name, readText(cwd, name)]));
    return { ...result, now };
  }

  test.each([
    [BASH, 'Building: '],
    [DASH, 'Building: '],
    [BASH, 'box$ '],
    [DASH, '[3/4] '],
  ])('in %j, output that pauses after %j is no prompt', (shell, label) => {
    const files = {
      'rules.txt': '@prompt=box$ \nsh build=build.txt\necho next=next.txt\n',
      'script.txt': 'sh build\necho next\n',
      build: `printf '${label}'; sleep 2; echo done\n`,
      'build.txt': `${label}done\n`,
      'next.txt': 'next\n',
    };
    expect(update(files, { shell })).toMatchObject({ status: 0, stdout: 'No drift in 2 steps.\n', now: files });
  });

  test('nothing is written from a guessed prompt on, until --prompt names it', () => {
    const files = {
      'rules.txt': '@prompt=box$ \necho a=a.txt\nPS1="new> "; echo b=b.txt\necho c=c.txt\n',
      'script.txt': 'echo a\nPS1="new> "; echo b\necho c\n',
      'a.txt': 'old\n',
      'b.txt': 'old\n',
      'c.txt': 'old\n',
    };
    expect(update(files, { shell: DASH, PS1: 'app> ' })).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('step 2 ended at "new> ", which is only guessed'),
      now: { ...files, 'a.txt': 'a\n' },
    });
    expect(update(files, { shell: DASH, flags: ['--prompt', 'new>'] })).toMatchObject({
      status: 0,
      now: { 'a.txt': 'a\n', 'b.txt': 'b\n', 'c.txt': 'c\n' },
    });
  });

  test.each([
    ['the file for unknown commands', '@unknown=a.txt', 'no file answers it'],
    ['a pattern’s file', '@pattern echo *=a.txt', 'its answer is that of "echo *"'],
    ['the file of a command that it is a slip for', '@match=fuzzy\necho now=a.txt', 'its answer is that of "echo now"'],
    ['a file that another command shares', 'echo new=a.txt\nother=a.txt', 'a.txt is played elsewhere too'],
    ['an include that another command shares', 'echo new=b.txt\nother=a.txt', 'those lines come from a.txt'],
  ])('%s is not the step’s own', (_name, rules, reason) => {
    const files = {
      'rules.txt': `@prompt=box$ \n${rules}\n`,
      'script.txt': 'echo new\n',
      'a.txt': 'old\n',
      'b.txt': '@include a.txt\n',
    };
    expect(update(files)).toMatchObject({ status: 1, stdout: expect.stringContaining(reason), now: files });
  });

  test('the last words of a program that dies are not written', () => {
    const files = { 'rules.txt': '@prompt=box$ \nkill -9 $$=a.txt\n', 'script.txt': 'kill -9 $$\n', 'a.txt': 'fine\n' };
    expect(update(files)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('program ended there'),
      now: files,
    });
  });

  test('an edit that is saved while the script runs survives', () => {
    const command = 'echo mine >>a.txt; echo new';
    const files = { 'rules.txt': `@prompt=box$ \n${command}=a.txt\n`, 'script.txt': `${command}\n`, 'a.txt': 'old\n' };
    expect(update(files)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('a.txt changed while the script ran'),
      now: { 'a.txt': 'old\nmine\n' },
    });
  });

  test('it masks and reports as import does', () => {
    const files = {
      'rules.txt': '@prompt=box$ \ncat data=a.txt\n',
      'script.txt': 'cat data\n',
      'a.txt': 'old\n',
      data: 'DB_PASSWORD=swordfish\nin with swordfish at /home/ops1\n',
    };
    const { stdout, now } = update(files);
    expect(now['a.txt']).toBe('DB_PASSWORD=*********\nin with ********* at /home/ops1\n');
    expect(stdout).toMatch(/Masked:\n {2}password: \*{9}\nThe audience will see.*\n {2}home path: \/home\/ops1\n/);
    expect(stdout).not.toContain('swordfish');
  });

  test('a program may address rows that earlier steps left, as a Windows console does', () => {
    const files = {
      'rules.txt': '@prompt=box$ \necho one=a.txt\nsh two=b.txt\n',
      'script.txt': 'echo one\nsh two\n',
      two: "printf 'top\\033[6;1Hbelow\\n'\n",
      'a.txt': 'one\n',
      'b.txt': 'top\n\nbelow\n',
    };
    expect(update(files)).toMatchObject({ status: 0, stdout: 'No drift in 2 steps.\n' });
  });

  test('neither a longer real prompt nor its upper line is taken for output', () => {
    const files = { 'rules.txt': '@prompt=$ \ncd /=a.txt\n', 'script.txt': 'cd /\n', 'a.txt': '' };
    for (const PS1 of ['me in \\w$ ', 'anything at all\\n$ '])
      expect(update(files, { PS1 })).toMatchObject({ status: 0, stdout: 'No drift in 1 step.\n', now: files });
  });
});
