import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { installed } from '../../main/installation';
import { standin } from '../support/cli';
import { folderWith, readText } from '../support/files';
import { FLOOD, MEMORY_CAP } from '../support/heavy-demos';

const capped = (args: string[], input = '') => standin(args, { input, env: { NODE_OPTIONS: MEMORY_CAP } });

test('a script that prints gigabytes is reported, and is not exported as text', () => {
  const demo = folderWith(FLOOD);
  expect(capped(['check', '--strict', demo])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/script.txt:4:1: warning: The script has printed or stored more than 64 MB/),
  });
  for (const format of ['text', 'cast']) {
    expect(capped(['export', demo, '--to', format])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('script.txt:9: by this step the script has printed or stored more than 256 MB'),
    });
  }
  expect(capped(['export', demo, '--to', 'html']).status).toBe(0);
});

describe('under a cap on memory, a show', () => {
  test.each([
    ['jumps to the end of a flood, and goes back', 'flood', 'step 299\n>'],
    ['runs 10,000 commands that each print and store much', 'commands', 'done 9999\n>'],
    ['loops in a booth for a week', 'booth', 'the end\n>'],
  ])('%s', (_name, scenario, ending) => {
    const script = installed('test', 'support', 'endurance.ts');
    const run = spawnSync(process.execPath, [MEMORY_CAP, '--import', 'tsx', script, scenario], { encoding: 'utf8' });
    expect([run.status, run.stderr, run.stdout.slice(-ending.length)]).toEqual([0, '', ending]);
  });
});

test.each(['S', 'T', 'L', 'M', 'I', 'Z', 'b'])(
  'a huge count before %s hangs neither an export nor an import',
  (final) => {
    const escapes = `x\x1b[2147483647${final}`.repeat(3);
    const cwd = folderWith({
      'demo/rules.txt': '@prompt=> \na=a.txt\n',
      'demo/script.txt': 'a\n',
      'demo/a.txt': `@print ${escapes}\n@write \\e[21474\n@print 83647${final}\nlast\n`,
      'a.log': `u@h:~$ a\n${'row\n'.repeat(60)}u@h:~$ b\n${escapes}\nlast\nu@h:~$ `,
    });
    expect(standin(['export', 'demo', '--to', 'text'], { cwd }).stdout).toMatch(/last\n> $/);
    expect(standin(['export', 'demo', '--to', 'cast'], { cwd }).stdout).toContain(`[1000${final}`);
    expect(standin(['check', 'demo'], { cwd }).stdout).toContain('a.txt:1:11: warning: A terminal repeats');
    expect(standin(['import', 'a.log', '-o', 'imported'], { cwd }).status).toBe(0);
    expect(readText(cwd, 'imported', 'script.txt')).toMatch(/^a\n/);
  },
);

test('the text of a million redrawn lines is exported under the cap', () => {
  const demo = folderWith({
    'rules.txt': '@startup=a.txt\n',
    'a.txt': `@print old\\rnew\n${'line\n'.repeat(1_000_000)}`,
  });
  const { status, stdout } = capped(['export', demo, '--to', 'text']);
  expect([status, stdout === `new\n${'line\n'.repeat(1_000_000)}`]).toEqual([0, true]);
});

test('of 500,000 bad directives a thousand are listed, and the rest counted', () => {
  const demo = folderWith({ 'rules.txt': '@prompt=> \na=a.txt\n', 'a.txt': '@bad\n'.repeat(500_000) });
  const { status, stdout, stderr } = capped(['play', demo]);
  const problems = stderr.trimEnd().split('\n');
  expect([status, stdout, problems.length]).toEqual([0, '> ', 1001]);
  expect(problems.at(-1)).toContain(`${path.basename(demo)}/a.txt:1000:1: warning: 499,000 more problems of this kind`);
});

test.each([
  ['missing-file', (n) => `@include gone-${n}.txt\n`],
  ['unset-value', (n) => `@set a=\${command}-${n}\n@if a=never ${n}\n@endif\n`],
])('100,000 problems of the kind %s, all different, do not keep play from starting', (code, lines) => {
  const response = Array.from({ length: 100_000 }, (_, n) => lines(n)).join('');
  const { status, stdout, stderr } = standin([
    'play',
    folderWith({ 'rules.txt': '@prompt=> \na=a.txt\n', 'a.txt': response }),
  ]);
  expect([status, stdout]).toEqual([0, '> ']);
  expect(stderr).toMatch(new RegExp(`99,000 more problems of this kind \\(\\w+ ${code}\\)`));
});

test.each([
  [
    { 'rules.txt': 'a=a.txt\n;\n'.padEnd(500_020, ';\n') },
    'rules.txt:250001:1: error: This file has more than 250,000 lines',
  ],
  [{ 'a.txt': '@\n'.repeat(4_000_001) }, 'a.txt:1:1: error: This file takes the demo past 4 million directives'],
  [
    { 'a.txt': `${FLOOD['start.txt']}${Array.from({ length: 40 }, (_, n) => `@set v${n}=\${big}\n`).join('')}` },
    'takes all variables together past 32 MB',
  ],
  [
    { 'a.txt': '@include b.txt\n'.repeat(10_000), 'b.txt': `@write ${'${x}'.repeat(10_000)}\n@let x=` },
    'expands or compares millions of values',
  ],
])('past a limit, check says so and play goes on: %#', (files, message) => {
  const demo = folderWith({ 'rules.txt': 'a=a.txt\n', 'a.txt': '', 'script.txt': 'a\n', ...files });
  expect(capped(['check', demo])).toMatchObject({ status: 1, stdout: expect.stringContaining(message) });
  expect(capped(['play', demo], 'a\n').status).toBe(0);
});
