import { expect, test } from 'vitest';
import { checkDemo } from '../../shared/check/check';
import { applyChanges, replaceAt } from '../../shared/edit/change';
import { demoOf } from '../support/show';

function problems(files: Record<string, string>) {
  const all = { 'rules.txt': 'a=a.txt\n', 'a.txt': '', ...files };
  return checkDemo(demoOf(all), Object.keys(all)).map(
    ({ file, line, column, code, message }) => `${file}:${line}:${column} ${code} ${message}`,
  );
}

test.each([
  [{ 'rules.txt': 'a=a.txt\na=a.txt' }, /^rules.txt:2:1 repeated-rule .*line 1/],
  [{ 'rules.txt': 'a=a.txt\n@prompt=1\n@prompt=2' }, /^rules.txt:3:9 repeated-setting/],
  [{ 'rules.txt': '@rewrite k=kb\nk=a.txt' }, /^rules.txt:2:1 unreachable-rule .*@rewrite on line 1/],
  [{ 'rules.txt': '@pattern d*=a.txt\n@pattern dd *=a.txt' }, /^rules.txt:2:10 unreachable-rule .*pattern on line 1/],
  [{ 'rules.txt': 'a=a.txt\n@promt=> ' }, /^rules.txt:2:1 unknown-directive .*"@prompt"/],
  [{ 'rules.txt': 'a=a.txt\n@theme=windgb' }, /^rules.txt:2:8 bad-argument .*Did you mean "windbg"/],
  [{ 'rules.txt': 'a=a.txt\n@size=big' }, /^rules.txt:2:7 bad-argument/],
  [{ 'rules.txt': 'a=a.txt\nMy demo' }, /^rules.txt:2:1 no-equals/],
  [{ 'rules.txt': 'a=a.txt\nb=' }, /^rules.txt:2:3 missing-file/],
  [{ 'rules.txt': 'a=a.txt\nb=B', b: '' }, undefined],
  [{ 'rules.txt': 'a=a.txt\nb=bb', Bb: '', bB: '' }, /^rules.txt:2:3 ambiguous-file/],
  [{ 'a.txt': 'x\n@slep 5' }, /^a.txt:2:1 unknown-directive .*"@sleep"/],
  [{ 'a.txt': '@@ -1 +1 @@' }, /^a.txt:1:1 unknown-directive .*"@text "/],
  [{ 'a.txt': '@sleep soon' }, /^a.txt:1:8 bad-argument/],
  [{ 'a.txt': '@let x = 1' }, /^a.txt:1:6 stray-spaces .*"x=1"/],
  [{ 'a.txt': '@let prompt= > ' }, undefined],
  [{ 'a.txt': 'x\n@if command=a' }, /^a.txt:2:1 open-conditional .*flat/],
  [{ 'a.txt': 'x\n@else' }, /^a.txt:2:1 flat-conditionals/],
  [{ 'a.txt': '@let state=1\n@if stat=1\n@endif' }, /^a.txt:2:5 unset-variable .*"state"/],
  [{ 'rules.txt': '@pattern a *=a.txt', 'a.txt': '@print ${1}${2}' }, /^a.txt:1:14 unset-variable/],
  [{ 'a.txt': '@include b.txt', 'b.txt': '@include a.txt' }, /^b.txt:1:10 include-cycle .*a.txt -> b.txt -> a.txt/],
  [{ 'spare.txt': '' }, /^spare.txt:1:1 unused-file/],
  [{ 'rules.txt': '!locks=a.txt', 'script.txt': '!locks\n!lokcs' }, /^script.txt:2:1 unmatched-step .*"!locks"/],
  [{ 'script.txt': '$$ hello\n@text\na' }, undefined],
  [{ 'a.txt': '@exit', 'script.txt': 'a\na' }, /^script.txt:2:1 unreachable-step/],
  [{ 'rules.txt': '@rewrite k=kb\nkb=a.txt' }, undefined],
  [{ 'rules.txt': 'a=a.txt\ntype=script.txt', 'script.txt': 'some output' }, undefined],
])('%j', (files, expected) => {
  expect(problems(files)).toEqual(expected ? [expect.stringMatching(expected)] : []);
});

test.each([
  ['@let thread=0\n@if thread=0 \n@endif', '2:12 unset-value', '@let thread=0\n@if thread=0\n@endif'],
  ['@let thread=0 \n@if thread!=0\n@endif', '2:13 unset-value', '@let thread=0\n@if thread!=0\n@endif'],
  ['@let at=checkout\n@if at=chekout\n@endif', '2:8 unset-value', '@let at=checkout\n@if at=checkout\n@endif'],
  ['@let n=1\n@if n=1\n@elif n=2\n@endif', '3:9 unset-value', '@let n=1\n@if n=1\n@elif n=1\n@endif'],
  ['@set n=${n}I\n@let n=\n@if n=2\n@endif', '3:7 unset-value', '@set n=${n}I\n@let n=\n@if n=\n@endif'],
  ['@if command=a \n@endif', '1:13 stray-spaces', '@if command=a\n@endif'],
  ['ok\n\\e[31mC:\\new\\033[0m', '2:1 literal-escape', 'ok\n@print \\e[31mC:\\\\new\\e[0m'],
  ['@let red=\\x1b[31m', '1:1 literal-escape', '@set red=\\e[31m'],
  ['@print \\033[1mbold', '1:8 literal-escape', '@print \\e[1mbold'],
  ['@print C:\\new\\tools', '1:8 path-escape', '@print C:\\\\new\\\\tools'],
  [
    '@write \\e[1mC:\\Program Files\\nodejs\\x64\\e[0m\\n',
    '1:8 path-escape',
    '@write \\e[1mC:\\Program Files\\\\nodejs\\\\x64\\e[0m\\n',
  ],
  ['@set dir=src\\tests\\Main.cs', '1:6 path-escape', '@set dir=src\\\\tests\\Main.cs'],
  ['@print a ${command and ${command}', '1:10 open-variable', '@print a ${command} and ${command}'],
  ['@print \\e[99999S', '1:11 limit', '@print \\e[1000S'],
])('the silent mistake in %j is found, and its first fix mends it', (text, expected, mended) => {
  const files = { 'rules.txt': 'a=a.txt\n', 'a.txt': text };
  const project = { demo: demoOf(files), files: new Map(Object.entries(files)) };
  const found = checkDemo(project.demo);
  expect(found.map(({ line, column, code }) => `${line}:${column} ${code}`)).toEqual([expected]);
  const [fix] = found[0].fixes;
  expect(applyChanges(project.files, replaceAt(project, [fix.place ?? found[0]], fix.text)).get('a.txt')).toBe(mended);
  expect(problems({ 'a.txt': mended })).toEqual([]);
});

test.each([
  '@set n=${n}I\n@if n=II\n@elif n=\n@endif',
  '@if command=anything\n@endif',
  '@let prompt=> \n@if prompt=> \n@endif',
  'C:\\new\\tools and ${HOME',
  '@text PS1="\\e[32m$ "',
  '@print name:\\tvalue\\nnext',
  '@print C:\\Windows\\System32\\n',
  '@print C:\\\\new\\tsize \\${open \\\\033[1m',
])('%j is no mistake', (text) => expect(problems({ 'a.txt': text })).toEqual([]));

test('all problems come at once, in order', () => {
  const found = problems({ 'rules.txt': 'a=a.txt\nb=gone\noops', 'a.txt': '@let\n@if' });
  expect(found.map((problem) => problem.split(' ')[0])).toEqual([
    'a.txt:1:1',
    'a.txt:2:1',
    'a.txt:2:1',
    'rules.txt:2:3',
    'rules.txt:3:1',
  ]);
});

test('a script that is too much work is checked as far as is quick, and says so', () => {
  const bomb = Object.fromEntries(
    Array.from({ length: 8 }, (_, n) => [`${n}`, n < 7 ? `@include ${n + 1}\n`.repeat(10) : '']),
  );
  expect(problems({ ...bomb, 'a.txt': '@include 0', 'script.txt': 'a\n'.repeat(500) })).toEqual([
    expect.stringContaining('more than 2 million lines'),
    expect.stringMatching(/^script.txt:3:1 limit .*not checked/),
  ]);
});
