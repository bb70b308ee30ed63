import { expect, test } from 'vitest';
import { highlightDifferences } from '../../shared/preview/differences';
import { outcomesOf } from '../../shared/preview/outcomes';
import { THEMES } from '../../shared/terminal/themes';
import { demoOf } from '../support/show';

function outcomes(response: string, others = {}) {
  const demo = demoOf({
    'rules.txt': 'r=r\ng=g\n',
    'script.txt': 'r\ng\nr\nr\n',
    g: '@let at=hit\n',
    r: response,
    ...others,
  });
  return outcomesOf(demo, demo.responses.get('r'));
}
const summary = (...args) => outcomes(...args).all.map(({ text, states, steps }) => [text, states.join('|'), steps]);

test('each distinct outcome has its states and steps, and unreached branches are found', () => {
  expect(summary('@if at=hit\nB\n@elif at=never\n@if deep=1\nC\n@else\nD\n@endif\n@else\nA\n@endif\n')).toEqual([
    ['A\n', 'at unset', [0]],
    ['B\n', 'at=hit', [2, 3]],
    ['C\n', 'at=never, deep=1', []],
    ['D\n', 'at=never, deep unset', []],
  ]);
});

test('a response that ignores the state has one outcome', () =>
  expect(summary('x\n')).toEqual([['x\n', '', [0, 2, 3]]]));

test('included files and printed variables count', () => {
  expect(summary('@include part\n', { part: '@print ${at}\n' })).toEqual([
    ['\n', 'at unset', [0]],
    ['hit\n', 'at=hit', [2, 3]],
  ]);
});

test('a variable that the response sets itself is no state', () => {
  expect(summary('@let x=1\n@if x=1\nyes\n@else\nno\n@endif\n')).toEqual([['yes\n', '', [0, 2, 3]]]);
});

test('an explosion of states is cut short, and says so', () => {
  const { all, isPartial } = outcomes(Array.from({ length: 40 }, (_, n) => `@if v${n}=1\n${n}\n@endif\n`).join(''));
  expect([all.length > 6, all.length < 700, isPartial]).toEqual([true, true, true]);
});

test('differing words are highlighted, and colours are left alone', () => {
  expect(highlightDifferences('eax=01 \x1b[31mok', 'eax=02 \x1b[32mok', THEMES.light)).toEqual([
    'eax=\x1b[48;2;255;224;138m01\x1b[49m \x1b[31mok',
    'eax=\x1b[48;2;255;224;138m02\x1b[49m \x1b[32mok',
  ]);
});

test('a branch that a step reaches is not listed again with another step’s answers', () => {
  const response = '@ask line\n@if time-in-script=1\nA\n@else\nB\n@endif\n';
  expect(summary(response, { 'script.txt': 'r\n@more one\nr\n@more two\n' })).toEqual([
    ['one\nA\n', '', [0]],
    ['two\nB\n', '', [1]],
  ]);
});
