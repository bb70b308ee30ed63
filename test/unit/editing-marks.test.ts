import { expect, test } from 'vitest';
import { appendSession } from '../../shared/capture/append';
import { applyChanges } from '../../shared/edit/change';
import { deleteCommand } from '../../shared/edit/commands';
import * as script from '../../shared/edit/script';
import { demoOf } from '../support/show';

const [A, B] = ['@note n\na\n@mark one\n@answer y\n@mark two\n', 'b\n@mark three\n'];
const FILES = { 'rules.txt': 'a=a.txt\nb=a.txt\n', 'script.txt': A + B, 'a.txt': '@ask q\none two three\n' };
const editable = { demo: demoOf(FILES), files: new Map(Object.entries(FILES)) };
const [a, b] = editable.demo.script.steps;
const [first] = script.scriptItemsOf(editable.demo.script);
const session = { opening: [], steps: [{ prompt: '', command: 'c', output: [] }] };

test.each([
  ['moving down', () => script.moveItem(editable, 0, 1), B + A],
  ['moving up', () => script.moveItem(editable, 1, 0), B + A],
  ['removing', () => script.removeItem(editable, first), B],
  ['deleting a command', () => deleteCommand(editable, editable.demo.rules[1]), A],
  ['adding a step', () => script.addStep(editable, 'c', 0), `${A}c\n${B}`],
  ['adding a chapter', () => script.addChapter(editable, 'C', 0), `${A}@chapter C\n${B}`],
  ['appending a session', () => appendSession(editable, session), `${A}${B}c\n`],
  ['writing notes', () => script.setNotes(editable, b, 'm'), `${A}@note m\n${B}`],
  ['taking answers away', () => script.setAnswers(editable, a, []), `@note n\na\n@mark one\n@mark two\n${B}`],
  ['adding a mark', () => script.addMark(editable, a, ' @x '), `${A}@mark @x\n${B}`],
  ['removing a mark', () => script.removeMark(editable, a.marks[1]), `@note n\na\n@mark one\n@answer y\n${B}`],
])('marks stay with their step when %s', (_, edit, text) => {
  expect(applyChanges(editable.files, [edit()].flat()).get('script.txt')).toBe(text);
});

test.each(['', ' ', 'one\ntwo'])('%j is refused as a mark', (text) => {
  expect(() => script.addMark(editable, a, text)).toThrow(/needs some text|single line/);
});
