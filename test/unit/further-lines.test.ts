import { expect, test } from 'vitest';
import { checkDemo } from '../../shared/check/check';
import { applyChanges } from '../../shared/edit/change';
import { setFurtherLines } from '../../shared/edit/further-lines';
import { playScript, textOfTurn } from '../../shared/engine/play-script';
import { demoOf } from '../support/show';

const ASK = '@write ... \n@ask line\n';
const LOOP = 'for n in ns:\n@more   a\n@more\n';

function withLines(response: string, texts: string[], script = LOOP) {
  const files = { 'rules.txt': '@prompt=>>> \nfor n in ns:=loop.txt\n', 'script.txt': script, 'loop.txt': response };
  const editable = { demo: demoOf(files), files: new Map(Object.entries(files)) };
  const lines = texts.map((text) => ({ text, goesStraightOn: true }));
  const changes = setFurtherLines(editable, editable.demo.script.steps[0], lines);
  return Object.fromEntries(applyChanges(editable.files, changes));
}
const replayOf = (files) => [...playScript(demoOf(files))].map(textOfTurn).join('');

test.each([
  [['  a', '  b', '  c', ''], '>>> for n in ns:\n...   a\n...   b\n...   c\n... \ndone\n'],
  [['  b', ''], '>>> for n in ns:\n...   b\n... \ndone\n'],
  [[''], '>>> for n in ns:\n... \ndone\n'],
])('the response follows the lines %j', (texts, shown) => {
  const files = withLines(`${ASK}${ASK}done\n`, texts);
  expect(replayOf(files)).toBe(shown);
  expect(checkDemo(demoOf(files))).toEqual([]);
});

test('lines that have no prompt get none', () =>
  expect(withLines('@ask line\n@ask line\n', ['a', 'b', 'c'])['loop.txt']).toBe('@ask line\n@ask line\n@ask line\n'));

test('a command that the script runs twice changes only in this step’s branch', () => {
  const response = `@if time-in-script=1\n${ASK}${ASK}one\n@else\n${ASK}${ASK}two\n@endif\n`;
  expect(replayOf(withLines(response, ['  a', '  b', ''], LOOP + LOOP))).toBe(
    '>>> for n in ns:\n...   a\n...   b\n... \none\n>>> for n in ns:\n...   a\n... \ntwo\n',
  );
});

test.each([
  ['another step asks there too', `${ASK}${ASK}`, ['a', 'b', ''], LOOP + LOOP],
  ['the last line is printed', `${ASK}${ASK}@print \${line}\n`, ['a', 'b', ''], LOOP],
  ['fewer lines would lose a prompt of its own', `@write Name: \n@ask line\n${ASK}`, ['a'], LOOP],
  ['it asks nothing', 'done\n', ['a', 'b', ''], LOOP],
])('the response stays as it is if %s', (_name, response, texts, script) =>
  expect(withLines(response, texts, script)['loop.txt']).toBe(response),
);
