import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { BASH, SHELL, standin } from '../support/cli';
import { folderWith, readText } from '../support/files';

const ECHOES = ['echo', 'echo hi there', 'echo "two  spaces"', "echo 'a $b'"];

// The demos have no rules, so all that they print comes from the preset, and verify holds that against the real program.
test.each([
  ['bash', 'box$ ', BASH, ['zzq now', '# a remark', ...ECHOES, 'history']],
  ['zsh', 'box$ ', ['--', 'zsh', '-f', '-o', 'interactivecomments'], ['zzq now', '# a remark', ...ECHOES, 'history']],
  [
    'gdb',
    '(gdb) ',
    ['--', 'gdb', '-q', '-nx'],
    ['zzq now', '# a remark', 'echo hi\\n', 'set pagination off', 'show commands'],
  ],
  ['python', '>>> ', ['--', 'python3', '-q'], ['zzq', 'zzq()', 'print("hi")', 'print()', '42', "'text'", 'pass']],
])('the preset for %s answers as the real one does', (tool, prompt, program, lines) => {
  const demo = folderWith({ 'rules.txt': `@tool=${tool}\n@prompt=${prompt}\n`, 'script.txt': `${lines.join('\n')}\n` });
  const env = { ...SHELL, HOME: folderWith(), PYTHON_BASIC_REPL: '1' };
  expect(standin(['verify', demo, ...program], { env })).toMatchObject({
    status: 0,
    stdout: `No drift in ${lines.length} steps.\n`,
  });
});

test('a recording of powershell.exe passes for Windows PowerShell 5.1, with no banner to go by', () => {
  const cwd = folderWith({
    'powershell.exe': '#!/bin/sh\nwhile printf "PS C:/> " && read -r line; do echo ok; done\n',
  });
  fs.chmodSync(path.join(cwd, 'powershell.exe'), 0o755);
  standin(['record', '-o', 'demo', '--', './powershell.exe'], { input: 'a\nb\n', cwd });
  expect(readText(cwd, 'demo', 'rules.txt')).toContain('@tool=powershell5\n');
});
