import fs from 'node:fs';
import { expect, test } from 'vitest';
import { BASH, SHELL, standin } from '../support/cli';
import { folderWith, readText } from '../support/files';

test.each([
  [
    'a.tape',
    'Type "touch ran" Enter\nType "# sum" Enter\nType "expr 40 + \\" Enter Type "2" Enter\nType "echo $((6 + 1))" Enter\n',
  ],
  ['a.sh', ". demo-magic.sh\npe 'touch ran'\np '# sum'\npe 'expr 40 + \\\n2'\npei 'echo $((6 + 1))'\n"],
])('%s is imported without running, and filled from bash', (name, text) => {
  const cwd = folderWith({ [name]: text });
  expect(standin(['import', name, '-o', 'demo'], { cwd }).stdout).toContain('standin verify demo --update -- bash');
  expect(fs.existsSync(`${cwd}/ran`)).toBe(false);
  expect(standin(['verify', 'demo', '--update', ...BASH], { cwd, env: SHELL })).toMatchObject({ status: 0 });
  expect(standin(['export', 'demo', '--to', 'text'], { cwd }).stdout).toContain(
    '$ touch ran\n$ # sum\n$ expr 40 + \\\n> 2\n42\n$ echo $((6 + 1))\n7\n',
  );
});

test('--timing gives a log its pauses', () => {
  const cwd = folderWith({
    log: 'Script started on Monday\n$ make\r\nbuilt\r\n$ ',
    t: '0.1 2\n1.0 6\n0.7 7\n0.01 2\n',
  });
  expect(standin(['import', 'log', '--timing', 't', '-o', 'demo'], { cwd }).status).toBe(0);
  expect(readText(cwd, 'demo', 'make.txt')).toBe('@sleep 700\nbuilt\n');
});

test('a bad byte is reported with its file and line', () => {
  const cwd = folderWith({ log: Buffer.concat([Buffer.from('$ make\n✔\n'), Buffer.from([0xe9, 0x0a])]) });
  expect(standin(['import', 'log', '-o', 'demo'], { cwd })).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^log:3:1: warning: Some bytes/),
  });
});

test('a command that recurs is filled with each of its answers', () => {
  const cwd = folderWith({ 'a.sh': 'echo a >f\ncat f\necho b >f\ncat f\necho c >f\ncat f\n' });
  standin(['import', 'a.sh', '-o', 'demo'], { cwd });
  expect(standin(['verify', 'demo', '--update', ...BASH], { cwd, env: SHELL }).status).toBe(0);
  expect(standin(['export', 'demo', '--to', 'text'], { cwd }).stdout).toContain(
    '$ cat f\na\n$ echo b >f\n$ cat f\nb\n$ echo c >f\n$ cat f\nc\n',
  );
});
