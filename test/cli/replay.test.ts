import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { SHELL, standin, standinInTerminal } from '../support/cli';
import { folderWith, readText } from '../support/files';
import { showOf } from '../support/show';

const GRID = { columns: 70, rows: 14 };
const BASH = ['bash', '--norc', '--noprofile'];
/** Clearing takes away what `record` itself has said. */
const IN_HOME = ['bash', '-c', 'cd; clear; exec env PS1="box$ " "$@"', '--'];
const PROMPT = /box\$$/;
/** Longer than a pause within one stretch of typing. */
const READING_MS = 900;
const numbered = (count: number) => Array.from({ length: count }, (_, index) => `line ${index + 1}\n`).join('');

/** Keys that end where the program waits again, and how the screen looks then. */
type Turn = readonly [keys: string, screen: RegExp];

/** Records the real program, and holds the demo to the screen that the person saw after each turn. */
async function expectTrueReplay(
  program: string[],
  first: RegExp,
  turns: Turn[],
  { files = {}, setUp = 'true', leave = ['\x04'], comparable = (screen: string) => screen } = {},
) {
  const [home, demo] = [folderWith(files), path.join(folderWith(), 'demo')];
  const env = {
    ...SHELL,
    HOME: home,
    XDG_CONFIG_HOME: home,
    XDG_DATA_HOME: home,
    TMUX_TMPDIR: home,
    TERM: 'xterm-256color',
    LANG: 'C.UTF-8',
    LESS: '',
  };
  execSync(setUp, { cwd: home, env: { ...process.env, ...env } });
  const real = standinInTerminal(['record', '-o', demo, '--', ...IN_HOME, ...program], { ...GRID, env });
  await expect.poll(real.view).toMatch(first);
  const screens: string[] = [];
  for (const [keys, expected] of turns) {
    await delay(100);
    const before = await real.view();
    // A person's Enter comes after the echo of the line.
    for (const piece of keys.split(/(\r)/).filter(Boolean)) {
      real.send(piece);
      await delay(60);
    }
    await expect.poll(async () => (await real.view()) !== before && expected.test(await real.view())).toBe(true);
    await delay(READING_MS);
    screens.push(await real.view());
  }
  for (const keys of leave) {
    real.send(keys);
    await delay(300);
  }
  expect(await real.exited).toBe(0);
  expect(await real.text()).not.toContain('Look at these');
  expect(standin(['check', demo]).stdout).not.toContain('error');

  const demoFiles = Object.fromEntries(fs.readdirSync(demo).map((name) => [name, readText(demo, name)]));
  const { show, cue, settle, view } = showOf(demoFiles, { grid: GRID });
  settle();
  const replayed: string[] = [];
  for (const _ of turns) {
    cue('next');
    settle();
    if (show.status.isDueTyped && (show.status.line !== '' || show.status.due?.kind === 'answer')) cue('next');
    settle();
    replayed.push(await view());
  }
  expect(replayed.map(comparable)).toEqual(screens.map(comparable));
  return demoFiles;
}

const SHELL_TURNS: Turn[] = [
  ['echo one\r', /one\nbox\$$/],
  ['seq 20\r', /20\nbox\$$/],
  ['clear\r', /^box\$$/],
  ['sh draw.sh\r', /b 3\nbox\$$/],
  ['echo two\r', /two\nbox\$$/],
];
const DRAW = { 'draw.sh': 'echo; echo; for i in 1 2 3; do printf "\\033[2Aa $i\\nb $i\\n"; sleep 0.2; done\n' };

const SHELLS = [
  ['bash', BASH, {}],
  ['zsh', ['zsh', '-d'], { '.zshrc': "PS1='box$ '\n" }],
  ['fish', ['fish', '-N', '-C', 'function fish_prompt; echo -n "box\\$ "; end; set fish_greeting'], {}],
];

test.each(SHELLS)('%s', async (_name, program, files) => {
  const demo = await expectTrueReplay(program, PROMPT, SHELL_TURNS, { files: { ...files, ...DRAW } });
  expect(demo['seq-20.txt'].replace(/^@sleep.*\n/gm, '')).toBe(numbered(20).replaceAll('line ', ''));
  expect(demo['sh-draw-sh.txt']).toMatch(/a 1\n.*b 1.*\n@sleep.*\n.*a 2\n/);
});

test('fish, with a block in its line editor', async () => {
  const [, program] = SHELLS[2];
  const demo = await expectTrueReplay(program, PROMPT, [['for n in 1 2\recho $n\rend\r', /2\nbox\$$/]]);
  expect(demo['script.txt']).toBe('for n in 1 2\n@more echo $n\n@more end\n');
});

test('less, with a wait for each page', async () => {
  const demo = await expectTrueReplay(
    BASH,
    PROMPT,
    [
      ['less text\r', /line 13\ntext$/],
      [' ', /line 26\n:$/],
      ['j', /line 27\n:$/],
      ['k', /line 26\n:$/],
      ['q', PROMPT],
    ],
    { files: { text: numbered(60) } },
  );
  expect(demo['less-text.txt'].match(/^@wait/gm)).toHaveLength(4);
});

test('vim, with a wait for each pause', () =>
  expectTrueReplay(BASH, PROMPT, [
    ['vim -u NONE -N new\r', /New/],
    ['ifirst\rsecond', /second/],
    ['\x1b:wq\r', PROMPT],
    ['cat new\r', /second\nbox\$$/],
  ]));

test('top, which keeps its last screen until the key that leaves it', async () => {
  const demo = await expectTrueReplay(BASH, PROMPT, [
    ['top -d 100 -p 1\r', /PID/],
    ['q', PROMPT],
    ['echo after\r', /after\nbox\$$/],
  ]);
  expect(demo['script.txt']).toBe('top -d 100 -p 1\necho after\n');
});

test('a server, until Ctrl+C', async () => {
  const demo = await expectTrueReplay(BASH, PROMPT, [
    ['echo listening; sleep 100\r', /\nlistening$/],
    ['\x03', PROMPT],
  ]);
  // If bash is slow to end the line after the terminal's echo, that pause is recorded too.
  expect(Object.values(demo).join('')).toMatch(/^listening\n@wait-interrupt \d+\n(?:@(?:write|sleep) .*\n)*\^C\n/m);
});

test('a shell inside tmux', async () => {
  // The status row is left out, and tmux never sends the lines that would scroll away at once.
  const lastRowsOfPane = (screen: string) =>
    screen
      .replace(/\n*status$/, '')
      .split('\n')
      .slice(-12)
      .join('\n');
  const demo = await expectTrueReplay(
    ['tmux', '-f', 'tmux.conf', 'new', `env 'PS1=box$ ' ${BASH.join(' ')}`],
    /box\$\n/,
    SHELL_TURNS.map(([keys, screen]) => [keys, new RegExp(screen.source.replace(/\$$/, '\\n+status$'))]),
    { files: { ...DRAW, 'tmux.conf': 'set -g status-format[0] status\n' }, comparable: lastRowsOfPane },
  );
  expect(demo['script.txt']).toMatch(/^echo one\nseq 20\nclear\nsh draw.sh\necho two\n/);
});

test('Python, with a question', () =>
  expectTrueReplay(['python3', '-q'], />>>$/, [
    ['name = input("Name: ")\r', /\nName:$/],
    ['shop\r', /shop\n>>>$/],
    ['print(name * 2)\r', /shopshop\n>>>$/],
  ]));

test('gdb, broken into and asked to quit', () =>
  expectTrueReplay(['gdb', '-q', '-nx', '-ex', 'set pagination off', '--args', 'sleep', '100'], /\(gdb\)$/, [
    ['run\r', /Starting program/],
    ['\x03', /SIGINT[\s\S]*\(gdb\)$/],
    ['kill\r', /\(y or n\)$/],
    ['y\r', /killed\]\n\(gdb\)$/],
  ]));

const REPOSITORY = [
  'git init -q',
  'git config --global user.name Shop',
  'git config --global user.email shop@example.com',
  'git config --global core.editor "vim -u NONE -N"',
  'git config --global core.pager "less -FRX"',
  'for n in 1 2 3 4 5; do echo $n >> a; git add a; git commit -qm "Change $n"; done',
  'echo 6 >> a',
].join(' && ');

test('git: add -p, a commit through the editor, and log through the pager', async () => {
  const demo = await expectTrueReplay(
    BASH,
    PROMPT,
    [
      ['git add -p\r', /Stage this hunk.*\?$/],
      ['y\r', PROMPT],
      ['git commit\r', /# Please enter/],
      ['iAdd six', /Add six/],
      ['\x1b:wq\r', /insertion.*\nbox\$$/],
      ['git log\r', /\n:$/],
      [' ', /Change 3[\s\S]*\n:$/],
      ['q', PROMPT],
      ['echo done\r', /done\nbox\$$/],
    ],
    { setUp: REPOSITORY },
  );
  expect(demo['script.txt']).toBe('git add -p\n@answer y\ngit commit\ngit log\necho done\n');
});
