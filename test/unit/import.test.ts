import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { captureLog } from '../../main/capture/capture';
import { appendSession } from '../../shared/capture/append';
import { replaceInSession } from '../../shared/capture/replace';
import { mergeStep, splitStep } from '../../shared/capture/review';
import { demoFilesOf } from '../../shared/capture/write-demo';
import { checkDemo } from '../../shared/check/check';
import { applyChanges } from '../../shared/edit/change';
import { playScript, textOfTurn } from '../../shared/engine/play-script';
import { cast, typed } from '../support/casts';
import { demoOf } from '../support/show';

const sessionIn = async (log: string, options = {}) => (await captureLog('log', log, options)).session;
const filesOf = async (log: string) => Object.fromEntries(demoFilesOf(await sessionIn(log)));
const replayOf = (files) => [...playScript(demoOf(files))].map(textOfTurn).join('');

/** Each log has its commands between ‹ and ›. */
const LOGS = {
  lldb: '$ ‹lldb ./a.out›\n(lldb) ‹bt›\n* thread #1, name = main\n  * frame #0: 0x1 a.out`main\n(lldb) ‹quit›\n$ ‹ls›\na.out\n',
  'gdb with a command list':
    '(gdb) ‹bt›\n#0  main () at a.c:3\n#1  0x01 in start ()\n(gdb) ‹commands›\nType commands, one per line.\n>‹print x›\n>‹end›\n(gdb) ‹p $1›\n$1 = 4\n',
  mysql:
    'mysql> ‹SELECT id›\n    -> ‹FROM t;›\n+----+\n| id |\n+----+\n1 row in set (0.00 sec)\n\nmysql> ‹exit›\nBye\n',
  psql: 'shop=# ‹select 1›\nshop-# ‹;›\n ?column? \n----------\n        1\n\nshop=# ‹\\c other›\nother=> ‹\\dt›\nDid not find any relations.\nother=> ‹\\q›\n',
  sqlite: 'SQLite version 3.40\nsqlite> ‹create table t(›\n   ...> ‹a);›\nsqlite> ‹.tables›\nt\n',
  'SQL*Plus': 'SQL> ‹select *›\n  2  ‹from dual;›\n\nD\n-\nX\n',
  cisco:
    'Router>‹enable›\nRouter#‹conf t›\nEnter configuration commands, one per line.\nRouter(config)#‹hostname R1›\nR1(config)#‹int g0/1›\nR1(config-if)#‹end›\nR1#‹show ip route›\nC    10.0.0.0/8 is directly connected\n',
  huawei:
    '<core>‹system-view›\nEnter system view.\n[core]‹interface g0/0/1›\n[core-GigabitEthernet0/0/1]‹quit›\n[core]‹display this›\n#\nreturn\n',
  junos:
    'ops@edge> ‹configure›\nEntering configuration mode\n\n[edit]\nops@edge# ‹commit›\ncommit complete\n\n[edit]\nops@edge# ‹exit›\n',
  redis: '127.0.0.1:6379> ‹SET a 1›\nOK\n127.0.0.1:6379> ‹select 1›\nOK\n127.0.0.1:6379[1]> ‹KEYS *›\n(empty array)\n',
  irb: 'irb(main):001:0> ‹1 + 1›\n=> 2\nirb(main):002:0> ‹{a: 1}›\n=> {:a=>1}\n',
  ipython: 'In [1]: ‹def f():›\n   ...: ‹    return 1›\n   ...: \n\nIn [2]: ‹f()›\nOut[2]: 1\n',
  'an unheard-of console': 'Welcome.\nfrob[0]> ‹load x›\nloaded\nfrob[1]> ‹run›\nkey => value\nother => thing\n',
  'a console in brackets': '(Cmd) ‹greet›\nhello\n(Cmd) ‹quit›\n',
  'a prompt that ends in a colon': 'dbg: ‹regs›\npc 0\ndbg: ‹step›\npc 4\ndbg: ',
  node: 'Welcome to Node.js.\n> ‹[1].map(x => x)›\n[ 1 ]\n> ‹process.pid›\n7\n',
  zsh: 'ops1@mac src % ‹ls›\na\nops1@mac src % ‹cd ..›\nops1@mac ~ % ‹df›\ndisk 10% used\n',
  'oh-my-zsh': '➜  shop git:(main) ✗ ‹git status›\nclean\n➜  ~ ‹ls›\na\n',
  'a changing folder': '~/a $ ‹cd /usr›\n/usr $ ‹ls›\nbin\n/usr $ ‹cd›\n',
  'a file that holds prompts':
    'u@h:~$ ‹cat README›\n# install it\n$ npm install\n>>> import x\n> a quote\nu@h:~$ ‹diff a b›\n< old\n> new\nu@h:~$ ‹ls›\n',
  'a here-document and a loop':
    '[u@h ~]$ ‹cat <<END›\n> ‹hi›\n> ‹END›\nhi\n[u@h ~]$ ‹for i in 1; do›\n> ‹echo $i; done›\n1\n',
  'a virtual environment':
    'u@h:~$ ‹. v/bin/activate›\n(v) u@h:~$ ‹python›\n>>> ‹if 1:›\n... ‹  2›\n...\n2\n>>> ‹exit()›\n(v) u@h:~$ ‹deactivate›\nu@h:~$ ‹ls›\n',
  'git bash': 'ops1@PC MINGW64 ~/shop (main)\n$ ‹ls›\na\n\nops1@PC MINGW64 ~/shop (main)\n$ ‹pwd›\n/c/shop\n',
  'a root shell': '# ‹uname›\nLinux\n# ‹id -u›\n0\n',
  cmd: 'C:\\>‹cd Program Files›\n\nC:\\Program Files>‹dir >out.txt›\n\nC:\\Program Files>‹type out.txt›\n01/02/2024  <DIR>  .\n',
  powershell: 'PS C:\\> ‹foreach ($i in 1) {›\n>> ‹$i }›\n1\nPS C:\\> ‹Get-Date›\n\nMonday\n',
  'odd commands and output':
    '0:000> ‹r eax=1›\n@@ -1 +1 @@\n0:000> ‹;x›\n; not a comment\n0:000> ‹@$t0›\n@let x=1\n0:000> ‹$$ note›\n0:000> ‹k›\n\tkept\ttabs \n',
};

describe.each(Object.entries(LOGS))('a log of %s', (_name, marked) => {
  const log = marked.replace(/[‹›]/g, '');
  test('gives its commands, passes the check, and replays', async () => {
    const { steps } = await sessionIn(log);
    expect(steps.map(({ command }) => command).filter(Boolean)).toEqual(
      [...marked.matchAll(/‹(.*)›/g)].map(([, command]) => command),
    );
    const files = await filesOf(log);
    expect(checkDemo(demoOf(files), Object.keys(files))).toEqual([]);
    expect(replayOf(files).replace(/ +$/gm, '')).toBe(log.replace(/dbg: $/, '').replace(/ +$/gm, ''));
  });
});

test.each([
  'Dear all,\n\nThe build is green.\nNote: it took a while.\nNote: twice.\n',
  '# Title\n\nSome text.\n\n# Another\n\n> A quote.\n',
  '2024-01-02 INFO: started\n[info] listening\n[info] ready\n<html>\n<td>a</td>\n',
  '',
])('no prompt is found in %j', (text) => expect(captureLog('log', text)).rejects.toThrow('No prompt'));

test.each(['Enter: ', 'Enter:', String.raw`E\w+:`])('the prompt can be given as %j', async (prompt) => {
  expect((await sessionIn('Enter: Go\n$ not one\n', { prompt })).steps).toMatchObject([
    { prompt: 'Enter: ', command: 'Go' },
  ]);
});

describe('escapes', () => {
  test('a command is what stood there at Enter, unwrapped', async () => {
    const long = `echo ${'x'.repeat(33)} \ryz`;
    const log = `Script started on 2024 [TERM="xterm" TTY="/dev/pts/0" COLUMNS="40" LINES="10"]\n$ lx\b\x1b[Ks\r\na\r\n$ ${long}\r\nok\r\n$ half^C\r\n$ \nScript done on 2024\n`;
    expect((await filesOf(log))['script.txt']).toBe(`ls\necho ${'x'.repeat(33)}yz\n`);
    expect((await filesOf(log.replace(/ \[TERM.*\]/, '')))['script.txt']).toBe(`ls\necho ${'x'.repeat(33)}yz\n`);
  });

  test('colours, progress, clearing and capped pauses become directives', async () => {
    const files = await filesOf(
      cast([
        [0, 'o', '\x1b]0;ops1@secret\x07\x1b]7;file://secret/home\x07\x1b[32mλ\x1b[0m '],
        ...typed(1, 'get'),
        [2, 'o', '\r\n'],
        [62, 'o', '1%'],
        [62.5, 'o', '\r\x1b[3'],
        [62.5, 'o', '1m99%\x1b[m\r\n'],
        [62.5, 'o', '\x1b[32mλ\x1b[0m '],
        ...typed(64, 'clear'),
        [65, 'o', '\r\n\x1b[H\x1b[2J\x1b[3J\x1b[32mλ\x1b[0m '],
      ]),
    );
    expect(files).toMatchObject({
      'startup.txt': '@set prompt=\\e[32mλ\\e[0m \n',
      'get.txt': '@sleep 2000\n@write 1%\n@sleep 500\n@print \\r\\e[K\\e[31m99%\\e[0m\n',
      'clear.txt': '@clear\n',
    });
    expect(JSON.stringify(files)).not.toContain('secret');
  });

  test('all three versions of asciicast read alike', async () => {
    const events = [
      [0.5, 'o', '$ '],
      [1, 'o', 'ls\r\n'],
      [1, 'o', 'a\r\n$ '],
    ];
    const v1 = JSON.stringify(
      { version: 1, width: 40, height: 10, stdout: events.map(([time, , text]) => [time, text]) },
      undefined,
      2,
    );
    const v2 = `${cast([
      [0.5, 'o', '$ '],
      [1.5, 'o', 'ls\r\n'],
      [2, 'z', 7],
      [2.5, 'o', 'a\r\n$ '],
    ])}[3, "o", "cut o`;
    const v3 = `${cast(events, { version: 3, term: { cols: 40, rows: 10 } })}# a comment\n`;
    for (const log of [v1, v2, v3])
      expect(await filesOf(log)).toMatchObject({ 'ls.txt': '@sleep 1000\na\n', 'script.txt': 'ls\n' });
  });

  test('a broken asciicast is refused with its line', () =>
    expect(captureLog('a.cast', `${cast([[0, 'o', '$ ']])}oops\n[1, "o", ""]\n`)).rejects.toThrow('a.cast:3:'));
});

describe('privacy', () => {
  const TOKEN = `ghp_${'a1B2'.repeat(9)}`;

  test.each([
    [`export GH=${TOKEN}`, TOKEN.slice(4)],
    [`id AKIA${'IOSF0DNN'.repeat(2)}`, 'IOSF0DNN'],
    ['curl -H "Authorization: Bearer abc123def456"', 'abc123def456'],
    ['postgres://ops1:hunter22@db/shop', 'hunter22'],
    ['DB_PASSWORD=swordfish', 'swordfish'],
    ['"api_key": "9f8e7d6c5b4a"', '9f8e7d6c5b4a'],
    [`-----BEGIN RSA PRIVATE KEY-----\n${'MIIEow1B'.repeat(8)}\nAbCd12==\n-----END RSA PRIVATE KEY-----`, 'MIIEow1B'],
  ])('%j is masked, and listed', async (line, secret) => {
    const capture = await captureLog('log', `$ show\n${line}\n$ `);
    expect(capture.masked).toHaveLength(1);
    expect(JSON.stringify(capture)).not.toContain(secret);
  });

  test('a debugger’s tokens and a program’s variables are no secrets', async () => {
    const log =
      'kd> !process\n    Token                             e1a2b3c4\ntoken = 0x55550000a0\npassword = input()\npassword=getpass()\nkd> ';
    expect((await captureLog('log', log)).masked).toEqual([]);
  });

  test('a token is masked across chunks, colours, wrapped rows and a full-screen program', async () => {
    const [head, tail] = [TOKEN.slice(0, 20), TOKEN.slice(20)];
    const log = cast([
      [0, 'o', '$ '],
      ...typed(1, 'env'),
      [2, 'o', `\r\nGH ${head}`],
      [3, 'o', `\x1b[31m${tail}\x1b[0m\r\n\x1b[?1049h${head}`],
      [4, 'o', `${tail}\x1b[?1049l$ `],
    ]);
    expect(JSON.stringify(await filesOf(log))).not.toContain('a1B2');
  });

  test('a transcript’s header goes, names are pointed out, and a replacement reaches file names too', async () => {
    const stars = '*'.repeat(22);
    const log = `${stars}\nWindows PowerShell transcript start\nUsername: LAB7\\ops2\nMachine: LAB7 (Windows)\n${stars}\nPS C:\\Users\\ops2> net user ops2\nUser accounts for \\\\LAB7\n${stars}\nWindows PowerShell transcript end\nEnd time: 20240102030405\n${stars}\n`;
    const { session, findings } = await captureLog('log', log);
    expect(findings.map(({ kind, from }) => `${kind} ${from}`).sort()).toEqual([
      'home path C:\\Users\\ops2',
      'host name LAB7',
      'user name ops2',
    ]);
    expect(JSON.stringify([...demoFilesOf(replaceInSession(session, findings))])).not.toMatch(/ops2|LAB7|transcript/);
  });
});

const sessionOf = (...steps: [string, string][]) => ({
  opening: [],
  finalPrompt: '> ',
  steps: steps.map(([command, text]) => ({ prompt: '> ', command, output: [{ kind: 'line', text }] })),
});

const piece = fc.oneof(
  fc.constantFrom(...'@;=* \\$.', '${x}', '@if a=1', '@@', 'R', 'r', '$$'),
  fc.string({ unit: 'grapheme', maxLength: 1 }),
);
const word = fc.string({ unit: piece, maxLength: 3 });
const steps = fc.array(
  fc.tuple(
    fc.constantFrom('> ', '> ', 'a=# ', '\x1b[1m$\x1b[0m '),
    fc.oneof(fc.constantFrom('r', 'g', ''), word),
    fc.array(fc.oneof(fc.constant('same'), word), { maxLength: 3 }),
  ),
  { minLength: 1, maxLength: 25 },
);
const transcriptOf = (rows) =>
  rows.map(([prompt, command, lines]) => `${prompt}${command}\n${lines.map((line) => `${line}\n`).join('')}`).join('');

test('whatever is recorded passes the check and replays as recorded', async () => {
  await fc.assert(
    fc.asyncProperty(steps, async (generated) => {
      const rows = [['> ', 'start', []], ...generated].map(([prompt, command, lines]) => [
        prompt,
        command
          .normalize()
          .trimEnd()
          .replace(/^\p{M}/u, 'x'),
        lines,
      ]);
      const events = rows.flatMap(([prompt, command, lines], n) => [
        [n, 'o', prompt],
        [n + 0.1, 'i', 'keys'],
        [n + 0.2, 'o', command],
        [n + 0.3, 'i', '\r'],
        [n + 0.3, 'o', ['', ...lines, ''].join('\r\n')],
      ]);
      const files = await filesOf(cast([...events, [rows.length, 'o', '> ']], { width: 12 }));
      expect(checkDemo(demoOf(files), Object.keys(files))).toEqual([]);
      expect(replayOf(files)).toBe(transcriptOf(rows));
    }),
    { numRuns: 100 },
  );
});

test('no text crashes the importer', async () => {
  const noise = fc.string({
    unit: fc.oneof(
      fc.constantFrom(
        '$ ls\n',
        '\n',
        '\r',
        '\b',
        '\t',
        '\x1b',
        '\x1b[2J',
        '\x1b[?1049h',
        '\x1b[?1049l',
        '\x1b[5A',
        '\x1b[2;3r',
        '\x1bc',
        '0:000> ',
        '...',
      ),
      piece,
    ),
    size: 'large',
  });
  await fc.assert(
    fc.asyncProperty(noise, async (text) => {
      const files = await filesOf(`0:000> k\n${text}`).catch(
        (thrown) => void expect(thrown.message).toContain('No prompt'),
      );
      if (files) expect(checkDemo(demoOf(files)).filter(({ severity }) => severity === 'error')).toEqual([]);
    }),
    { numRuns: 100 },
  );
});

test('steps added to a demo replay as recorded, and leave its own steps as they were', () => {
  const before = { 'rules.txt': '@prompt=> \nr=r.txt\n', 'r.txt': 'mine\n', 'script.txt': 'r\n' };
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.constantFrom('r', 'g', 'k'), fc.constantFrom('1', '2', '3')), { maxLength: 12 }),
      (rows) => {
        const project = { demo: demoOf(before), files: new Map(Object.entries(before)) };
        const files = Object.fromEntries(applyChanges(project.files, appendSession(project, sessionOf(...rows))));
        expect(replayOf(files)).toBe(`> r\nmine\n${rows.map(([command, text]) => `> ${command}\n${text}\n`).join('')}`);
        expect(checkDemo(demoOf(files))).toEqual([]);
      },
    ),
  );
});

test('steps added under a pattern or a shared file change no earlier step', () => {
  const before = {
    'rules.txt': '@prompt=> \n@unknown=u.txt\n@pattern echo *=echo.txt\na=same.txt\nb=same.txt\n',
    'echo.txt': '@print ${1}\n',
    'same.txt': 'same\n',
    'u.txt': 'what?\n',
    'script.txt': 'echo one\necho two\na\nb\nodd\n',
  };
  const editable = { demo: demoOf(before), files: new Map(Object.entries(before)) };
  const session = sessionOf(['echo one', 'uno'], ['a', 'new'], ['odd', 'known'], ['echo two', 'two'], ['b', 'same']);
  expect(replayOf(Object.fromEntries(applyChanges(editable.files, appendSession(editable, session))))).toBe(
    '> echo one\none\n> echo two\ntwo\n> a\nsame\n> b\nsame\n> odd\nwhat?\n' +
      '> echo one\nuno\n> a\nnew\n> odd\nknown\n> echo two\ntwo\n> b\nsame\n',
  );
});

test.each([
  [
    'a heredoc',
    LOGS['a here-document and a loop'],
    'cat <<END\n@more hi\n@more END\nfor i in 1; do\n@more echo $i; done\n',
  ],
  ['a function', '>>> def f():\n...     return 1\n... \n>>> f()\n1\n', 'def f():\n@more     return 1\n@more\nf()\n'],
  ['a statement', LOGS.mysql, 'SELECT id\n@more FROM t;\nexit\n'],
])('%s is one step', async (_name, log, script) =>
  expect((await filesOf(log.replace(/[‹›]/g, '')))['script.txt']).toBe(script),
);

test('splitting undoes merging', () => {
  const session = sessionOf(['a', '1'], ['b', '2']);
  expect(mergeStep(session, 1).steps).toHaveLength(1);
  expect(splitStep(mergeStep(session, 1), 0, 1, 'b')).toEqual(session);
});

test('appended steps bring their chapters and notes', async () => {
  const before = { 'rules.txt': '@prompt=$ \na=a.txt\n', 'a.txt': '1\n', 'script.txt': 'a\n' };
  const editable = { demo: demoOf(before), files: new Map(Object.entries(before)) };
  const { session } = await captureLog('guide.md', '# Next\n\nSay this.\n\n```console\n$ b\n2\n```\n');
  expect(applyChanges(editable.files, appendSession(editable, session)).get('script.txt')).toBe(
    'a\n@chapter Next\n@note Say this.\nb\n',
  );
});

describe('a line that is entered at no prompt', () => {
  /** Each turn is a line, and what the program prints after it. */
  const recorded = (prompt: string, turns: string[][]) =>
    cast([
      [0, 'o', prompt],
      ...turns.flatMap(([line, printed], at) => [
        [at * 2 + 1, 'i', line],
        [at * 2 + 1, 'o', line],
        [at * 2 + 2, 'i', '\r'],
        [at * 2 + 2, 'o', `\r\n${printed}`],
      ]),
    ]);

  test.each([
    [
      '>>> ',
      [
        ['name = input()', ''],
        ['Ada', '>>> '],
      ],
      'name = input()\n@answer Ada\n',
    ],
    [
      'me@box:~$ ',
      [
        ['read name', ''],
        ['Ada', 'me@box:~$ '],
      ],
      'read name\n@answer Ada\n',
    ],
    [
      'me@box:~$ ',
      [
        ['rev', ''],
        ['ab', 'ba\r\n'],
        ['cd', 'dc\r\nme@box:~$ '],
      ],
      'rev\n@answer ab\n@answer cd\n',
    ],
    [
      'me@box:~$ ',
      [
        ['cat > list', ''],
        ['a', ''],
        ['b', 'me@box:~$ '],
      ],
      'cat > list\n@more a\n@more b\n',
    ],
    [
      'me@box:~$ ',
      [
        ['echo a \\', ''],
        ['b', 'a b\r\nme@box:~$ '],
      ],
      'echo a \\\n@more b\n',
    ],
    [
      '>>> ',
      [
        ['max(1,', ''],
        ['2)', '2\r\n>>> '],
      ],
      'max(1,\n@more 2)\n',
    ],
  ])('is an answer if it stands alone after a whole command: %j %j', async (prompt, turns, script) =>
    expect((await filesOf(recorded(prompt, turns)))['script.txt']).toBe(script),
  );
});
