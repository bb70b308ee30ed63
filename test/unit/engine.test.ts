import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkDemo } from '../../shared/check/check';
import { matchGlob } from '../../shared/engine/glob';
import { findRule } from '../../shared/engine/match';
import { textOf } from '../../shared/engine/output';
import { respond } from '../../shared/engine/respond';
import { start } from '../../shared/engine/run-command';
import { escapeTemplate } from '../../shared/format/template';
import { demoOf } from '../support/show';

function reply(response: string, others = {}) {
  const demo = demoOf({ 'rules.txt': 'a=a.txt\n', 'a.txt': response, ...others });
  return respond(demo, start(demo).state, { command: 'a' });
}
const output = (response: string) => textOf(reply(response).output);

describe('conditionals', () => {
  test.each([
    ['@if a=1\n@if b\nx\n@endif\n@endif\n', ''],
    ['@if a=\n1\n@elif b=\n2\n@else\n3\n@endif\n', '1\n'],
    ['@if a=1\n1\n@elif b=1\n2\n@else\n3\n@endif\n', '3\n'],
    ['@if a=1\n1\n@elif b=\n2\n@else\n3\n', '2\n'],
    ['@if a=1\n@if b=\n1\n@else\n2\n@endif\n@nope\n@endif\n', 'Internal debugger error 3\n'],
    ['@if a=\n1\n@elif b\n2\n@endif\n', '1\nInternal debugger error 2\n2\n'],
  ])('%j prints %j', (response, expected) => expect(output(response)).toBe(expected));
});

describe('matching', () => {
  const demo = demoOf({
    'rules.txt': '@match=fuzzy\n@rewrite !ext.=!\n!heap -s=h\nstart=s\nstark=t\nframe 12=f\nlm=l\n@pattern echo *=e\n',
  });
  test.each([
    ['!EXT.Heap   -s ', 'h'],
    ['!haep s', 'h'],
    ['stars', undefined],
    ['frame 21', undefined],
    ['farme 12', 'f'],
    ['lmm', undefined],
  ])('%j plays %j', (line, file) => expect(findRule(demo, line)?.rule.file.text).toBe(file));

  test('of two rules that differ in case, stray spaces keep the right one', () => {
    expect(findRule(demoOf({ 'rules.txt': '@match=loose\nk=small\nK=big' }), 'K ')?.rule.file.text).toBe('big');
  });

  test.each([
    ['  show   A ', 'pattern'],
    ['SHOW A', undefined],
    [' s  A', 'pattern'],
    ['S A', undefined],
    [' rm  -R', 'rule'],
    ['rm -r', undefined],
  ])('with @match=spaces, %j plays %j', (line, file) => {
    const spaces = demoOf({ 'rules.txt': '@match=spaces\n@pattern show *=pattern\n@alias s=show\nrm -R=rule\n' });
    expect(findRule(spaces, line)?.rule.file.text).toBe(file);
  });

  test('a loose pattern captures the text as typed', () =>
    expect(findRule(demo, ' ECHO  Hi')?.captures).toEqual(['Hi']));

  test('globs agree with a lazy regular expression', () => {
    const text = (letters: string) => fc.string({ unit: fc.constantFrom(...letters), maxLength: 8 });
    fc.assert(
      fc.property(text('ab*'), text('ab'), (glob, line) => {
        const expected = new RegExp(`^${glob.replaceAll('*', '(.*?)')}$`).exec(line)?.slice(1);
        expect(matchGlob(glob, line)?.map(([from, to]) => line.slice(from, to))).toEqual(expected);
      }),
      { numRuns: 2000 },
    );
  });

  test('a glob built for backtracking is answered', () => {
    expect(matchGlob(`${'*a'.repeat(200)}*b*`, 'a'.repeat(10_000))).toBeUndefined();
  });
});

describe('limits', () => {
  const chain = (depth: number, copies: number, leaf: string) =>
    Object.fromEntries(
      Array.from({ length: depth }, (_, n) => [
        `${n + 1}`,
        n + 1 < depth ? `@include ${n + 2}\n`.repeat(copies) : leaf,
      ]),
    );

  test.each([
    ['16 deep', reply('@let x=1\n@include 1\n', chain(17, 1, 'x'))],
    ['2 million lines', reply('@let x=1\n@include 1\n', chain(10, 10, '@note'))],
    ['1 MB', reply(`@let x=1\n${'@set x=${x}${x}\n'.repeat(21)}`)],
    ['64 MB', reply(`@let x=1\n${'@set x=${x}${x}\n'.repeat(20)}@print ${'${x}'.repeat(1000)}\n`)],
  ])('past %s a command is refused whole', (limit, { refusal, output, state }) => {
    expect(refusal?.message).toContain(limit);
    expect(output).toEqual([]);
    expect(state.variables.has('x')).toBe(false);
  });

  test('at the limits a command runs', () => {
    expect(textOf(reply('@include 1\n', chain(16, 1, 'x')).output)).toBe('x\n');
    expect(output(`${'@if a=\n'.repeat(64)}x\n${'@endif\n'.repeat(64)}`)).toBe('x\n');
    expect(reply('@sleep 3600000\n@sleep 3600001\n').output).toEqual([{ kind: 'sleep', ms: 3_600_000 }]);
  });

  test('a file nested too deep is refused', () =>
    expect(output(`${'@if a=\n'.repeat(65)}x\n${'@endif\n'.repeat(65)}`)).toBe(''));
});

test('respond leaves its state as it was', () => {
  const demo = demoOf({ 'rules.txt': 'a=a.txt', 'a.txt': '@let x=1' });
  const { state } = start(demo);
  expect(respond(demo, state, { command: 'a' }).state.variables.get('x')).toBe('1');
  expect([...state.variables]).toEqual([['prompt', '']]);
});

test('a scripted comment does not play @unknown', () => {
  const demo = demoOf({ 'rules.txt': '@unknown=a.txt', 'a.txt': 'no' });
  expect(textOf(respond(demo, start(demo).state, { command: '$$ hi', isComment: true }).output)).toBe('\n');
});

test('any text survives escaping and @write', () => {
  fc.assert(
    fc.property(
      fc.string({
        unit: fc.oneof(fc.constantFrom(...'\\${}ex1\n\r\x1b'), fc.string({ unit: 'binary', maxLength: 1 })),
      }),
      (text) => {
        expect(output(`@write ${escapeTemplate(text)}`)).toBe(text);
      },
    ),
    { numRuns: 500 },
  );
});

test('no files crash the parsers, the checker or the engine', () => {
  const words =
    '@ @if @elif @else @endif @let @set @include @sleep @print @text @exit @rewrite @pattern @prompt @script @size @match fuzzy @chapter'.split(
      ' ',
    );
  const piece = fc.oneof(
    fc.constantFrom(...words, ...'=!*; \n\n\n\r\\/ab', '${', '}', '..', '$$'),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  const file = fc.array(piece, { maxLength: 60, size: 'max' }).map((pieces) => pieces.join(''));
  fc.assert(
    fc.property(file, file, file, file, (rules, a, b, script) => {
      const files = { 'rules.txt': `a=a\nb=b\n${rules}`, a, b, 'script.txt': `a\nb\n${script}` };
      for (const { file, line, column } of checkDemo(demoOf(files))) {
        expect(files[file].split(/\r\n|\r|\n/)[line - 1].length).toBeGreaterThanOrEqual(column - 1);
      }
    }),
    { numRuns: 1500 },
  );
});
