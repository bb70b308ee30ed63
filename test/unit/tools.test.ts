import { describe, expect, test } from 'vitest';
import { progressReporter } from '../../main/app/stage/progress';
import { captureLog } from '../../main/capture/capture';
import { starterDemo } from '../../main/files/starter';
import { demoFilesOf } from '../../shared/capture/write-demo';
import { checkDemo } from '../../shared/check/check';
import { answerableCommands } from '../../shared/engine/answerable';
import { TOOL_NAMES } from '../../shared/format/settings';
import { demoOf, showOf } from '../support/show';

const filesWith = (rules: string, files = {}) => ({
  'rules.txt': `@prompt=> \n${rules}\n`,
  a: 'A\n',
  b: 'B\n',
  ...files,
});

/** What the last line prints, or `held` if Enter does nothing on it. */
async function answerTo(rules: string, ...lines: string[]) {
  const { run, show, text } = showOf(filesWith(rules), { grid: { columns: 200, rows: 30 } });
  run(...lines.slice(0, -1));
  const before = await text();
  run(lines.at(-1));
  return show.status.isLineHeld
    ? 'held'
    : (await text()).slice(`${before} ${lines.at(-1)}\n`.length).replace(/\n?>$/, '');
}

test.each([
  ['@alias ll=ls -l --color=auto\nls -l --color=auto x=a', 'll x', 'A'],
  ['@alias k=kubectl\n@pattern kubectl get *=a', 'k get pods', 'A'],
  ['@match=fuzzy\n@alias stat=status\nstatus=a\nstart=b', 'stat', 'A'],
  ['@tool=gdb\nbt=a', 'where', 'A'],
  ['@tool=gdb\ninfo registers rip=a', 'i r rip', 'A'],
  ['@tool=gdb\nprint/x n=a', 'p/x n', 'A'],
  ['@tool=gdb\nbacktrace=a', 'backt', 'A'],
  ['@tool=gdb\n@alias bt=frame\nbacktrace=a\nframe=b', 'bt', 'B'],
  ['@tool=lldb\nbt=a', 'thread backtrace', 'A'],
  ['@tool=powershell\nGet-ChildItem src=a', 'DIR src', 'A'],
  ['@tool=windbg\n~* k=a', '~*K', 'A'],
])('under %j, %j finds its rule', async (rules, line, answer) => expect(await answerTo(rules, line)).toBe(answer));

describe.each([
  [
    'bash',
    'echo "a  b"',
    'a  b',
    ['ls -la', 'kubectl get pods', './run.sh', 'x=1', 'echo $HOME', 'zzq | wc'],
    'bash: zzq: command not found',
  ],
  ['zsh', "echo 'a'", 'a', ['git log', 'cd ..'], 'zsh: command not found: zzq'],
  ['powershell', 'echo "a"', 'a', ['Get-AzVM', 'ls', '$x', '1 + 1'], "zzq: The term 'zzq' is not recognized"],
  [
    'powershell5',
    'echo "a"',
    'a',
    ['Get-AzVM', 'gwmi', 'wget x'],
    "zzq : The term 'zzq' is not recognized as the name",
  ],
  ['cmd', 'ECHO a b', 'a b\n', ['DIR', 'ipconfig /all', 'cd..', 'D:'], "'zzq' is not recognized as an internal"],
  ['gdb', 'echo a\\n', 'a', ['bt', 'disas', 'x/4x $sp', 're'], 'Undefined command: "zzq".  Try "help".'],
  ['lldb', '# a', '', ['bt', 'expr 1', 'po x'], "error: 'zzq' is not a valid command."],
  [
    'windbg',
    '.echo a',
    'a',
    ['r', 'kb', 'knL', 'lmvm shop', '!analyze -v', '~*k', 'reax'],
    "       ^ Syntax error in 'zzq'",
  ],
  [
    'python',
    'print("a")',
    'a',
    ['import os', 'len', '1 + 1', 'x = 1', 'ValueError'],
    'Traceback (most recent call last):',
  ],
])('%s', (tool, chore, printed, real, complaint) => {
  test('does its housekeeping', async () => expect(await answerTo(`@tool=${tool}`, chore)).toBe(printed));
  test.each(real)('holds %j, which only the real one could answer', async (line) => {
    expect(await answerTo(`@tool=${tool}\n@unknown=a`, line)).toBe('held');
  });
  test('has its own words for nonsense', async () => {
    expect((await answerTo(`@tool=${tool}`, 'zzq')).slice(0, complaint.length)).toBe(complaint);
  });
});

test('a program or a variable of the story is no nonsense', async () => {
  expect(await answerTo('@tool=bash\nshopctl status=a', 'shopctl stop')).toBe('held');
  expect(await answerTo('@tool=python\nprices.append(3)=a', 'prices')).toBe('held');
});

test('history lists what was entered, less what Back took away', async () => {
  const { run, cue, text } = showOf(filesWith('@tool=bash\none=a\ntwo=b'));
  run('one', 'two');
  cue('back');
  run('clear', 'history');
  expect(await text()).toBe('> history\n    1  one\n    2  clear\n    3  history\n>');
});

describe('the guard', () => {
  const files = filesWith('@guard=on\n@unknown=b\nstatus=a\nstop=a\nlog=a', { 'script.txt': 'oops\nlog\n' });

  test('leaves a line with no answer as it is, and tells the presenter console', async () => {
    const { run, type, press, settle, show, text } = showOf(files);
    const progress = () => progressReporter(demoOf(files))(show.status);
    type('st');
    expect(progress().answerable).toEqual({ commands: ['status', 'stop', 'log'], fitting: 2, chosen: undefined });
    run('x', 'typed ahead');
    expect([await text(), progress().trouble]).toEqual([
      '> stxtyped ahead',
      expect.stringContaining('Enter did nothing'),
    ]);
    press('erase-to-start');
    type('stop');
    expect([progress().trouble, progress().answerable.chosen]).toEqual([undefined, 'stop']);
    press('enter');
    settle();
    expect(await text()).toBe('> stop\nA\n>');
  });

  test('lets an empty line and the script’s own steps through', async () => {
    const { run, text } = showOf(files);
    run('', 'oops');
    expect(await text()).toBe('>\n> oops\nB\n>');
  });
});

test.each([
  ['u@h:~$ ', 'bash'],
  ['root@h:/# ', 'bash'],
  ['u@mac ~ % ', 'zsh'],
  ['PS C:\\src> ', 'powershell'],
  ['C:\\src>', 'cmd'],
  ['(gdb) ', 'gdb'],
  ['(lldb) ', 'lldb'],
  ['0: kd> ', 'windbg'],
  ['>>> ', 'python'],
  ['shop=# ', undefined],
])('a session at %j is captured with the tool %s', async (prompt, tool) => {
  const { session } = await captureLog('log', `${prompt}one\n1\n${prompt}two\n2\n${prompt}`);
  expect(demoOf(Object.fromEntries(demoFilesOf(session))).settings.tool).toBe(tool);
});

describe('Windows PowerShell 5.1', () => {
  const talk = 'PS C:\\> one\r\n1\r\nPS C:\\> two\r\n2\r\nPS C:\\> ';
  const stars = '*'.repeat(22);
  const transcript = (edition: string) =>
    `${stars}\nPowerShell transcript start\nPSEdition: ${edition}\n${stars}\n${talk}`;
  const cast = (SHELL: string) =>
    `${JSON.stringify({ version: 2, width: 80, height: 24, env: { SHELL } })}\n${JSON.stringify([0, 'o', talk])}\n`;

  test.each([
    ['powershell5', `Windows PowerShell\r\nCopyright (C) Microsoft Corporation. All rights reserved.\r\n\r\n${talk}`],
    ['powershell5', transcript('Desktop')],
    ['powershell5', cast('powershell.exe')],
    ['powershell5', `${talk}x\r\n    + CategoryInfo          : ObjectNotFound: (x:String) []\r\nPS C:\\> `],
    ['powershell', `PowerShell 7.5.0\r\n${talk}`],
    ['powershell', transcript('Core')],
    ['powershell', cast('pwsh.exe')],
    ['bash', 'u@h:~$ cat error.txt\n    + CategoryInfo          : x\nu@h:~$ ls\nu@h:~$ '],
  ])('is told from 7: %s for %j', async (tool, log) => {
    const { session } = await captureLog('log', log);
    expect(demoOf(Object.fromEntries(demoFilesOf(session))).settings.tool).toBe(tool);
  });

  test('underlines the word that it does not know', async () => {
    expect(await answerTo('@tool=powershell5', 'zzqx -a')).toContain('\nAt line:1 char:1\n+ zzqx -a\n+ ~~~~\n');
  });
});

test.each(TOOL_NAMES)('a new demo for %s names it, and has no problems', (tool) => {
  const demo = demoOf(Object.fromEntries(starterDemo('New', tool)));
  expect([demo.settings.tool, checkDemo(demo)]).toEqual([tool, []]);
});

test.each(['@alias two words=x', '@alias a=', '@alias a=b\n@alias a=c', '@tool=fish'])('%j is an error', (rules) => {
  expect(checkDemo(demoOf(filesWith(rules))).map(({ severity }) => severity)).toEqual(['error']);
});

test('each response is offered once before any is offered in another spelling', () => {
  const demo = demoOf({ 'rules.txt': 'ls -l=a.txt\nls -lh=a.txt\nls -a=b.txt\n', 'a.txt': '', 'b.txt': '' });
  expect(answerableCommands(demo, 'ls').commands).toEqual(['ls -l', 'ls -a', 'ls -lh']);
});
