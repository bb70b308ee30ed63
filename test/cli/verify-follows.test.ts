import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { BASH, SHELL, standin } from '../support/cli';
import { folderWith, readText } from '../support/files';

const DASH = ['--', 'dash', '-i'];
const ZSH = ['--', 'zsh', '-f'];
const GDB = ['--', 'gdb', '-q', '-nx'];
const numbers = (last: number, first = 1) =>
  Array.from({ length: last - first + 1 }, (_, at) => `${first + at}\n`).join('');

type Step = [command: string, response: string, ...answers: string[]];

/** A demo whose step N plays `N.txt`, and which ends in a step that shows whether the program is still in step. */
function demoOf(steps: Step[], { prompt = 'box$ ', files = {}, last = ['echo end', 'end\n'] as Step } = {}) {
  const all = [...steps, last];
  const cwd = folderWith({
    'rules.txt': `@prompt=${prompt}\n@size=80x24\n${all.map(([command], at) => `${command}=${at + 1}.txt\n`).join('')}`,
    'script.txt': all.map(([command, , ...answers]) => `${[command, ...answers].join('\n@answer ')}\n`).join(''),
    ...Object.fromEntries(all.map(([, response], at) => [`${at + 1}.txt`, response])),
    ...files,
  });
  const env = { ...SHELL, HOME: folderWith(), LESS: '', PAGER: 'less', GIT_PAGER: 'less -FRX', GIT_EDITOR: 'vim' };
  return {
    cwd,
    verify: (program = BASH, ...flags: string[]) => standin(['verify', '.', ...flags, ...program], { cwd, env }),
  };
}

const clean = (steps: number) => ({ status: 0, stdout: `No drift in ${steps} steps.\n` });

describe('pagers', () => {
  test.each([[BASH], [DASH], [ZSH]])('in %j, less on either screen, and more', (shell) => {
    const { verify } = demoOf([
      ['seq 99 | less', '@write \\e[?1049h1\\r\\n:\n@wait\n@write \\e[?1049l\n'],
      ['seq 200 | less -FRX', numbers(50)],
      ['seq 60 | less -FRX', numbers(60)],
      ['seq 300 | less -FRX; echo after', `${numbers(23)}after\n`],
      ['seq 3 | less -X', numbers(3)],
      ['seq 200 | more', numbers(46)],
    ]);
    expect(verify(shell)).toMatchObject(clean(7));
  });

  test('man, and programs that watch', () => {
    const files = { 'page.1': `.TH PAGE 1\n${'.PP\nwords\n'.repeat(60)}` };
    const steps: Step[] = [
      ['man ./page.1', ''],
      ['htop', ''],
      ['watch -n 0.1 date +%N', ''],
      ['watch date', '@write \\e[?1049hnow\n@wait-interrupt 200\n@write \\e[?1049l\n'],
    ];
    expect(demoOf(steps, { files }).verify()).toMatchObject(clean(5));
  });

  test('drift on a later page is found, and --update writes no more than the demo shows', () => {
    const { cwd, verify } = demoOf([['seq 200 | less -FRX', numbers(50).replace('40', 'old')]]);
    expect(verify(BASH, '--update').stdout).toContain(' 39\n-old\n+40\n 41\n');
    expect(readText(cwd, '1.txt')).toBe(numbers(50));
  });

  test('gdb’s question after a screenful is no output, and its answer is no command', () => {
    const print = 'python for n in range(1, 61): print(n)';
    const last: Step = ['print 1', '$1 = 1\n'];
    expect(demoOf([[print, numbers(60)]], { prompt: '(gdb) ', last }).verify(GDB)).toMatchObject(clean(2));
    const asks = '@let prompt=--Type <RET> for more, q to quit, c to continue without paging--\n';
    const steps: Step[] = [
      ['echo a\\n', `a\n${asks}`],
      ['c', '@let prompt=(gdb) \n'],
    ];
    expect(demoOf(steps, { prompt: '(gdb) ', last }).verify(GDB).stdout).toBe(
      'script.txt:2: step 2, "c", is skipped: it answers a pager, and none is showing.\n\nNo drift in 2 steps. Skipped 1 step.\n',
    );
  });

  test('a full screen that ends by itself is given no key', () => {
    const files = {
      show: "printf '\\033[?1049h'; sleep 2; printf '\\033[?1049l'; read -t 0.3 -n1 key; echo key=$key\n",
    };
    expect(demoOf([['bash show', 'key=\n']], { files }).verify()).toMatchObject(clean(2));
  });

  test.each([[BASH], [DASH], [ZSH]])('in %j, a key that comes too late is no part of the next command', (shell) => {
    const files = {
      'show.py': `import select, termios, tty
before = termios.tcgetattr(0)
tty.setcbreak(0)
print('\\033[?1049h', end='', flush=True)
select.select([0], [], [])
print('\\033[?1049l', end='', flush=True)
termios.tcsetattr(0, termios.TCSANOW, before)
`,
    };
    const { cwd, verify } = demoOf([['python3 show.py', '']], { files, last: ['touch ran', ''] });
    expect(verify(shell)).toMatchObject(clean(2));
    expect(fs.existsSync(path.join(cwd, 'ran'))).toBe(true);
  });

  test.each(['top', 'top -d 0.1'])('%s is named, and casts no doubt on later steps', (command) => {
    const { cwd, verify } = demoOf([[command, '@clear\ntop - 10:00\n']], { last: ['echo end', 'old\n'] });
    expect(verify(BASH, '--update')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`step 1, "${command}", is skipped: it leaves a live display`),
    });
    expect([readText(cwd, '1.txt'), readText(cwd, '2.txt')]).toEqual(['@clear\ntop - 10:00\n', 'end\n']);
  });
});

describe('editors', () => {
  test.each(['vim', 'nano'])('%s is left without saving, and none of its keys is run', (editor) => {
    const last: Step = ['history', `    1  ${editor} notes\n    2  history\n`];
    const { cwd, verify } = demoOf([[`${editor} notes`, '']], { files: { notes: 'mine\n' }, last });
    expect(verify()).toMatchObject({
      status: 0,
      stdout: `script.txt:1: step 1, "${editor} notes", is skipped: it opens an editor, which was left without saving.\n\nNo drift in 1 step. Skipped 1 step.\n`,
    });
    expect(readText(cwd, 'notes')).toBe('mine\n');
  });

  test('a commit is aborted, and only the steps before it are updated', () => {
    const steps: Step[] = [
      ['echo new', 'old\n'],
      ['git commit --amend --allow-empty', '[main 1234567] Better\n'],
    ];
    const { cwd, verify } = demoOf(steps, { last: ['git log --format=%s', 'Better\n'] });
    const git = (words: string) => execSync(`git ${words}`, { cwd, encoding: 'utf8' });
    git(
      'init -q && git config user.name A && git config user.email a@example.com && git commit -q --allow-empty -m First',
    );
    const { status, stdout } = verify(BASH, '--update');
    expect(stdout).toContain('-Better\n+First\nCannot update it: it may be due to step 2, which was skipped.');
    expect([status, readText(cwd, '1.txt'), readText(cwd, '3.txt')]).toEqual([1, 'new\n', 'Better\n']);
    expect(git('reflog')).not.toContain('amend');
  });
});

describe('keys and interrupts', () => {
  test('a @wait gives a key only to a program that waits for one', () => {
    const { verify } = demoOf([
      ['read -sn1 -p "Any key..."; echo " on"', '@write Any key...\n@wait\n on\n'],
      ['read -p "Press Enter"; echo on', '@write Press Enter\n@wait\n\non\n'],
      ['sleep 1; read -t 0.1 -n1 k; echo "[$k]"', '@wait\n[]\n'],
      ['read -p "Name? " n; echo "[$n]"', '@wait\n@write Name?\\x20\n@ask n\n[Ann]\n', 'Ann'],
    ]);
    expect(verify()).toMatchObject(clean(5));
  });

  test('Ctrl+C comes when the demo’s lines are there, and not after the command has ended', () => {
    const files = { serve: 'sleep 2; echo up; sleep 60\n', tick: 'for n in 1 2 3 4 5 6; do echo $n; sleep 1; done\n' };
    const steps: Step[] = [
      ['sh serve', 'up\n@wait-interrupt 100\n^C\n'],
      ['sh tick', '1\n@sleep 1000\n2\n@sleep 500\n@wait-interrupt\n^C\n'],
      ['echo done', 'done\n@wait-interrupt\n'],
    ];
    expect(demoOf(steps, { files }).verify()).toMatchObject(clean(4));
  });

  test.each([
    [BASH, 'rm -i notes', 'it asks "rm: remove regular file'],
    [DASH, 'rm -i notes', 'it asks "rm: remove regular file'],
    [BASH, 'read -e -p "Sure? " && rm notes', 'it asks "Sure? "'],
    [BASH, 'cat >>notes', 'no prompt came in'],
    [DASH, 'printf "Building: "; sleep 60', 'no prompt came in'],
  ])('in %j, %s is interrupted, and the rest is checked', (shell, command, reason) => {
    const { cwd, verify } = demoOf([[command, '']], { files: { notes: 'mine\n' } });
    const { status, stdout } = verify(shell, '--timeout', '3');
    expect(stdout).toContain(`is skipped: ${reason}`);
    expect(stdout).toMatch(/\nNo drift in 1 step\. Skipped 1 step\.\n$/);
    expect([status, readText(cwd, 'notes')]).toEqual([1, 'mine\n']);
  });

  test('nothing more is typed if no prompt comes back, and what was sure is still written', () => {
    const { cwd, verify } = demoOf([
      ['echo new', 'old\n'],
      ['(trap "" INT; cat >typed)', ''],
    ]);
    expect(verify(BASH, '--timeout', '2', '--update')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('the run ended before step 3'),
    });
    expect([readText(cwd, '1.txt'), readText(cwd, 'typed')]).toEqual(['new\n', '']);
  });
});

describe('--update', () => {
  const FRAMES = '@write \\e[?7l10%\\r\\nwait\n@sleep 5\n@write \\e[A\\r90%\\r\\n\n@wait\n@write \\e[A\\e[J\\e[?7h\n';

  test.each(['old\n', ''])('leaves frames alone, before %j', (lines) => {
    const { cwd, verify } = demoOf([['echo new', FRAMES + lines]]);
    expect(verify(BASH, '--update').status).toBe(0);
    expect(readText(cwd, '1.txt')).toBe(`${FRAMES}new\n`);
  });

  test.each([[BASH], [DASH], [ZSH]])('in %j, fills empty responses, also of a command that recurs', (shell) => {
    const cwd = folderWith({
      'rules.txt': '@prompt=$ \n@state=script\ncat data=cat.txt\necho x >>data=add.txt\n',
      'script.txt': 'cat data\necho x >>data\ncat data\necho x >>data\ncat data\ncat data\n',
      'cat.txt': '',
      'add.txt': '',
      data: '',
    });
    expect(standin(['verify', '.', '--update', ...shell], { cwd, env: SHELL }).status).toBe(0);
    expect([readText(cwd, 'cat.txt'), readText(cwd, 'add.txt')]).toEqual([
      '@if time-in-script=1\n@elif time-in-script=2\nx\n@else\nx\nx\n@endif\n',
      '',
    ]);
  });
});

describe('verify --before', () => {
  test.each([[BASH], [DASH]])('in %j, each is typed once, in order, and is not compared', (shell) => {
    const { cwd, verify } = demoOf([['echo $WHO', 'Ann\n']]);
    expect(verify(shell, '--before', 'WHO=Ann; echo noise', '--before', 'echo $WHO >>log')).toMatchObject(clean(2));
    expect(readText(cwd, 'log')).toBe('Ann\n');
  });

  test.each([
    ['read -p "Sure? "', 'asks "Sure? "'],
    ['sleep 60', 'did not come back to a prompt'],
    ['exit', 'the program has ended'],
  ])('after %s no step is run', (command, message) => {
    const { cwd, verify } = demoOf([['touch ran', '']]);
    expect(verify(BASH, '--timeout', '3', '--before', command)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    });
    expect(fs.existsSync(path.join(cwd, 'ran'))).toBe(false);
  });
});
