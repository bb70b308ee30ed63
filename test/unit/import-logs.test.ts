import { describe, expect, test } from 'vitest';
import { captureLog } from '../../main/capture/capture';
import { demoFilesOf } from '../../shared/capture/write-demo';
import { checkDemo } from '../../shared/check/check';
import { playScript, textOfTurn } from '../../shared/engine/play-script';
import { cast as castOf, typed } from '../support/casts';
import { demoOf } from '../support/show';

const sessionIn = async (log: string) => (await captureLog('log', log)).session;
const withoutPadding = (text: string) => text.replace(/ +$/gm, '');

/** Each log has its commands between ‹ and ›. */
const LOGS = {
  'WinDbg with no thread': '?:???> ‹.restart›\nok\nNoTarget> ‹.opendump a.dmp›\nok\n0:000> ‹k›\nx\n',
  'WinDbg with no space': '0:000>‹k›\nframes\n0:000>‹!peb›\nPEB\n',
  'cdb with prompts in mid-line':
    '0:000> ‹.printf "a"›\na0:000> ‹k›\nframes\n0:000> ‹.printf "%d", 12›\n120:000> ‹r›\neax=0\n0:000> ‹q›\n',
  'cdb with a first command': "0:000> cdb: Reading initial command 'k'\nframes\n0:000> ‹r›\neax=0\n",
  'WinDbg with output like prompts': '0:000> ‹dt x›\n   +0x000 a : 1\nList> entry\nList> entry\n0:000> ‹k›\nx\n',
  'an indented session': '    0:000> ‹k›\n    frames\n    0:000> ‹r›\n    eax=0\n',
  'gdb after open output': '(gdb) ‹call puts_raw("a")›\nabc(gdb) ‹bt›\n#0 main\n(gdb) ‹q›\n',
  'gdb with its own prompts': 'gdb$ ‹bt›\n#0 main\ngdb$ ‹c›\n',
  gef: 'gef➤  ‹b main›\nBreakpoint 1\n$rax   : 0x1\n$rbx   : 0x2\ngef➤  ‹c›\n',
  pdb: '$ ‹python a.py›\n> /src/a.py(3)<module>()\n-> x = 1\n(Pdb) ‹n›\n> /src/a.py(4)<module>()\n-> y = 2\n(Pdb) ‹c›\n',
  'pdb alone': '> /src/a.py(3)<module>()\n-> x = 1\n(Pdb) ‹n›\n> /src/a.py(4)<module>()\n-> y = 2\n(Pdb) ‹c›\n',
  'gdb with a program that talks': '(gdb) ‹run›\n$ 5 due\n% done\n(gdb) ‹bt›\n#0 main\n(gdb) ‹q›\n',
  IDLE: '>>> ‹def f():›\n‹\treturn 1›\n\n>>> ‹f()›\n1\n>>> ‹print("\\tx")›\n\tx\n>>> \n== RESTART: a.py ==\nhi\n',
  'Python after open output': '>>> ‹print(1, end="")›\n1>>> ‹x = 2›\n>>> ‹x›\n2\n',
  sqlcmd: 'C:\\>‹sqlcmd›\n1> ‹SELECT name›\n2> ‹FROM t›\n3> ‹GO›\nname\n----\n1> ‹EXIT›\n',
  'sqlcmd alone': '1> ‹SELECT name›\n2> ‹FROM t›\n3> ‹GO›\nname\n----\n1> ‹EXIT›\n',
  'psql with a plain user':
    'shop=> ‹select 1›\nshop-> ‹from t;›\n 1\nshop=> ‹CREATE TABLE t (›\nshop(> ‹a int);›\nCREATE TABLE\n',
  'psql with an odd name': 'My-Shop=# ‹select 1›\nMy-Shop-# ‹;›\n 1\nMy-Shop=# ‹\\q›\n',
  'psql with a function': 'db=# ‹do $$ begin›\ndb$# ‹end $$;›\nDO\ndb=# ‹select 1;›\n1\n',
  'SQL*Plus listing its buffer':
    'SQL> ‹select 1›\n  2  ‹from dual;›\n         1\nSQL> ‹l›\n  1  select 1\n  2* from dual\nSQL> ‹ed›\n',
  'SQL*Plus with a block': 'SQL> ‹declare n number;›\n  2  ‹begin null; end;›\n  3  ‹/›\n\nDone.\nSQL> ‹exit›\n',
  'mysql with a delimiter': 'mysql> ‹create procedure p() begin select 1;›\n    -> ‹end //›\nQuery OK\nmysql> ‹quit›\n',
  'PowerShell with its own remarks':
    'PS C:\\> ‹a.ps1›\nPS C:\\> TerminatingError(a): "no"\nPS>TerminatingError(): "no"\n>> TerminatingError(): "no"\nPS>CommandInvocation(Out-String): "Out-String"\n>> ParameterBinding(Out-String): name="a"\nPS>$global:?\nTrue\nPS C:\\> ‹dir›\nx\n',
  'PowerShell with short prompts': 'PS>‹Get-Date›\nMonday\nPS>‹exit›\n',
  'PowerShell with prefixes':
    '[PS] C:\\>‹Get-Mailbox›\nx\n[DBG]: PS C:\\>> ‹k›\nx\n[srv]: PS C:\\> ‹dir›\nx\nPS Cert:\\> ‹dir›\nx\nPS ~> ‹dir›\nx\n',
  'PowerShell with a list': 'PS C:\\> ‹$a = 1,›\n>> ‹2›\nPS C:\\> ‹$a›\n1\n2\n',
  'cmd with a console': 'C:\\>‹diskpart›\n\nDISKPART> ‹list disk›\n\nDisk 0\n\nDISKPART> ‹exit›\n\nC:\\>‹ver›\n10\n',
  'cisco with capitals': 'SW1#‹Show vlan›\nVLAN Name\nSW1#‹conf t›\nSW1(config)#‹Vlan 10›\nSW1(config-vlan)#‹end›\n',
  'cisco with one command in a mode':
    'R1>‹en›\nR1#‹conf t›\nR1(config)#‹hostname Edge›\nEdge(config)#‹end›\nEdge#\n% Invalid input detected\nEdge#‹wr›\n[OK]\n',
  'cisco with errors': 'R1#‹shw›\n% invalid input\nR1#‹sh x›\n% incomplete command\nR1#‹exit›\n',
  'a firewall with contexts': 'asa/pri/act# ‹show ver›\nx\nasa/pri/act(config)# ‹exit›\n',
  fortigate:
    'FG60 # ‹config system interface›\n\nFG60 (interface) # ‹edit port1›\n\nFG60 (port1) # ‹end›\n\nFG60 # ‹get system status›\nVersion: 7\n',
  'a wireless controller': '(Core Controller) >‹show ap›\nnone\n(Core Controller) >‹logout›\n',
  aruba: '(wlc) #‹show ap›\nnone\n(wlc) (config) #‹exit›\n(wlc) #‹show ver›\n8\n',
  mikrotik:
    '[ops@Edge] > ‹/ip address›\n[ops@Edge] /ip address> ‹print›\n # ADDRESS\n 0 10.0.0.1\n[ops@Edge] /ip address> ‹..›\n[ops@Edge] /ip> ‹add a=1›\n',
  'junos in a cluster':
    '{master:0}\nops@sw> ‹configure›\n\n{master:0}[edit]\nops@sw# ‹show | compare›\n[edit system]\n+  x;\n\n{master:0}[edit]\nops@sw# ‹exit›\n',
  'huawei with a dashed name': '<SW-1>‹sys›\n[SW-1]‹vlan 10›\n[SW-1-vlan10]‹quit›\n[SW-1]‹quit›\n<SW-1>‹save›\n',
  'a shell with the time': '[10:02:11] u@h:~$ ‹ls›\na\n[10:02:15] u@h:~$ ‹pwd›\n/\n[11:00:00] u@h:~$ ‹id›\n0\n',
  'a shell with no space': 'u@h:~$‹ls›\na\nu@h:~$‹pwd›\n/\n',
  'a shell with a history number': '[1] ~ % ‹ls›\na\n[2] ~ % ‹pwd›\n/\n',
  'tcsh with a count': 'box{u}41: ‹ls›\na\nbox{u}42: ‹pwd›\n/\nbox{u}43: ‹exit›\n',
  'a shell after open output': 'u@h:~$ ‹./a.out›\nSum: 3, done u@h:~$ ‹./a.out›\nhellou@h:~$ ‹ls›\na\nu@h:~$ ‹exit›\n',
  'a shell and a diff': 'u@h:~$ ‹./compare "it\'s"›\n> new\nu@h:~$ ‹cat <<E›\n> ‹a›\n> ‹E›\n> a\nu@h:~$ ‹exit›\n',
  'a typescript without its control characters':
    '0;u@h:~/a[u@h a]$ ‹ls›\nb\n]0;u@h: ~[01;32mu@h[00m:[01;34m~[00m$ ‹pwd›\n/\n',
  suse: 'box:~ # ‹ls›\na\nbox:/etc # ‹pwd›\n/etc\nu@box:~> ‹id›\n0\n',
  R: '> ‹f <- function(x) {›\n+ ‹x }›\n> ‹f(1)›\n[1] 1\n> ‹q()›\n',
  ghci: 'Prelude> ‹:l a›\nOk.\n*Main> ‹main›\nhi\n*Main> ‹:q›\n',
};

describe.each(Object.entries(LOGS))('a log of %s', (_name, marked) => {
  const log = marked.replace(/[‹›]/g, '');
  test('gives its commands, passes the check, and replays', async () => {
    const session = await sessionIn(log);
    expect(session.steps.map(({ command }) => command).filter(Boolean)).toEqual(
      [...marked.matchAll(/‹(.*)›/g)].map(([, command]) => command),
    );
    const files = Object.fromEntries(demoFilesOf(session));
    expect(checkDemo(demoOf(files), Object.keys(files))).toEqual([]);
    expect(withoutPadding([...playScript(demoOf(files))].map(textOfTurn).join(''))).toBe(withoutPadding(log));
  });
});

const stepsIn = async (log: string) =>
  (await sessionIn(log)).steps.map(({ command, output }) =>
    [command, ...output.map((printed) => (printed.kind === 'line' ? printed.text.trimEnd() : printed.kind))].join('|'),
  );
const cast = (...events: [code: string, data: string][]) =>
  [{ version: 2, width: 40, height: 5 }, ...events.map((event, index) => [index / 20, ...event])]
    .map((line) => `${JSON.stringify(line)}\n`)
    .join('');

describe('what a line editor draws', () => {
  const READ = '\r\n\x1b[?2004l\r';
  const FILLER = `\x1b[7m%\x1b[0m${' '.repeat(59)}\r \r\x1b[J`;

  test.each([
    ['a list of completions', 'u@h:~$ ls a\x07\r\na1  a2\r\nu@h:~$ ls a1\r\na1\r\n', ['ls a1|a1']],
    ['a command that only grows', 'u@h:~$ \x07ls\r\na\r\nu@h:~$ ls a\r\na\r\n', ['ls|a', 'ls a|a']],
    ['a line that was never read', `u@h:~$ ls a\r\na1  a2\r\nu@h:~$ ls a1${READ}a1\r\n`, ['ls a1|a1']],
    ['Ctrl+L', 'u@h:~$ pw\x1b[H\x1b[2Ju@h:~$ pwd\r\n/\r\n', ['pwd|/']],
    ['a pasted block', `u@h:~$ echo 1\r\necho 2${READ}1\r\n2\r\n`, ['echo 1', 'echo 2|1|2']],
    ['a right-hand prompt', `${FILLER}u@h ~ % \x1b[46C10:02\x1b[51Dls\r\na\r\n`, ['ls|a']],
    [
      'the mark after open output',
      `${FILLER}u@h ~ % printf a\r\na${FILLER}u@h ~ % ls\r\n`,
      ['printf a|a\x1b[7m%\x1b[0m', 'ls'],
    ],
    [
      'an edit at the start of a wrapped command',
      `u@h:~$ ls\r\na\r\nu@h:~$ ${'x'.repeat(63)}\x1b[A\b\b\by\r\n\r\nb\r\n`,
      ['ls|a', `y${'x'.repeat(62)}|b`],
    ],
  ])('%s', async (_name, log, steps) => expect(await stepsIn(log)).toEqual(steps));

  test('a narrower window loses no line', async () => {
    const wide = 'x'.repeat(38);
    const turn = (command: string): [string, string][] => [
      ['i', '\r'],
      ['o', `${command}\r\n${wide}\r\n$ `],
    ];
    const log = cast(['o', '$ '], ...turn('a'), ...turn('b'), ['r', '10x5'], ...turn('c'));
    expect(await stepsIn(log)).toEqual([`a|${wide}`, `b|${wide}`, `c|${wide}`]);
  });

  test('a line picked from the history is no part of the prompt', async () => {
    const log = cast(['o', '$ '], ['i', '\r'], ['o', 'ls\r\na\r\n$ ls'], ['i', '\r'], ['o', '\r\nb\r\n$ ']);
    expect(await stepsIn(log)).toEqual(['ls|a', 'ls|b']);
  });
});

test('a translated transcript loses its header, and its user is pointed out', async () => {
  const stars = '*'.repeat(22);
  const header = `${stars}\nStart der PowerShell-Aufzeichnung\nStartzeit: 20240102030405\nBenutzername: LAB7\\ops1\nPSVersion: 5.1\n${stars}\nDie Ausgabedatei ist "C:\\a.txt".\n`;
  const { session, findings } = await captureLog('log', `${header}PS C:\\> whoami\nops1\n`);
  expect([session.opening, findings.map(({ from }) => from)]).toEqual([[], ['ops1']]);
});

// A search that started over at each piece would not end within the time that a test has.
test.each(['\n', ' \n', '\r', 'eyJ-', 'sk-', 'mysql ', 'curl ', 'password=', 'token=a', '[TERM="" TTY="', '\x1b[m\ta'])(
  'a long run of %j is read to its end',
  async (piece) => {
    const { steps } = await sessionIn(`u@h:~$ ls\n${piece.repeat(400_000 / piece.length)}x\nu@h:~$ pwd\n`);
    expect(steps.map(({ command }) => command)).toEqual(['ls', 'pwd']);
  },
);

test('a command that is typed below a background job’s line is a step, and the prompt is no output', async () => {
  const line = (at: number, text: string) => [
    [at, 'i', text],
    ...typed(at, text),
    [at + 1, 'i', '\r'],
    [at + 1, 'o', '\r\n'],
  ];
  const events = [
    [0, 'o', 'u@h:~$ '],
    ...line(1, 'serve &'),
    [2.1, 'o', 'u@h:~$ listening\r\n'],
    ...line(4, 'curl'),
    [5.1, 'o', 'hello\r\nu@h:~$ '],
  ];
  const { steps } = await sessionIn(castOf(events));
  const linesOf = ({ output }) => output.filter(({ kind }) => kind === 'line').map(({ text }) => text);
  expect(steps.map((step) => [step.prompt, step.command, step.inside, linesOf(step)])).toEqual([
    ['u@h:~$ ', 'serve &', undefined, ['listening']],
    ['u@h:~$ ', 'curl', undefined, ['hello']],
  ]);
});
