import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { restoreLineEnds } from '../../main/files/line-ends';
import { checkDemo } from '../../shared/check/check';
import { answerDifferently } from '../../shared/edit/branch';
import { applyChanges } from '../../shared/edit/change';
import { addCommand, deleteCommand, duplicateCommand, renameCommand, setSetting } from '../../shared/edit/commands';
import { completionsFor } from '../../shared/edit/completions';
import { assertPortable, fileNamer } from '../../shared/edit/file-names';
import { addStep, moveItem, setNotes } from '../../shared/edit/script';
import { responseText } from '../../shared/edit/spelling';
import { renameFile, renameVariable } from '../../shared/edit/symbols';
import { textOf } from '../../shared/engine/output';
import { playScript } from '../../shared/engine/play-script';
import { withLineFeeds } from '../../shared/format/lines';
import { demoOf } from '../support/show';

const FILES = {
  'rules.txt': '; keep me \n@prompt=> \n\nr= R.txt \ng=g.txt',
  'script.txt': '@chapter One\n@note  look \nr\n\ng\nr\n',
  'r.txt': '@if at=end\nend ${at}\n@print ${at}\n@else\nstart\n@endif\n',
  'g.txt': '@let at=end\n',
};
const projectOf = (files = FILES) => ({ demo: demoOf(files), files: new Map(Object.entries(files)) });

function after(edit, files = FILES) {
  const result = edit(projectOf(files));
  return Object.fromEntries(applyChanges(projectOf(files).files, [result.changes ?? result].flat()));
}
const answers = (files) => [...playScript(demoOf(files))].slice(1).map(({ reply }) => textOf(reply.output));

describe('visual edits change only what they must', () => {
  test.each([
    [
      'a setting',
      (p) => setSetting(p, 'prompt', 'a=b  '),
      { 'rules.txt': '; keep me \n@prompt=a=b  \n\nr= R.txt \ng=g.txt' },
    ],
    [
      'a new setting',
      (p) => setSetting(p, 'theme', 'cmd'),
      { 'rules.txt': '; keep me \n@prompt=> \n@theme=cmd\n\nr= R.txt \ng=g.txt' },
    ],
    [
      'a removed setting',
      (p) => setSetting(p, 'prompt', undefined),
      { 'rules.txt': '; keep me \n\nr= R.txt \ng=g.txt' },
    ],
    [
      'a renamed command',
      (p) => renameCommand(p, p.demo.rules[0], '@r'),
      {
        'rules.txt': '; keep me \n@prompt=> \n\n@command @r= R.txt \ng=g.txt',
        'script.txt': '@chapter One\n@note  look \n@text @r\n\ng\n@text @r\n',
      },
    ],
    [
      'a duplicate',
      (p) => duplicateCommand(p, p.demo.rules[1], 'G'),
      { 'rules.txt': `${FILES['rules.txt']}\nG=g-2.txt`, 'g-2.txt': FILES['g.txt'] },
    ],
    [
      'a deletion',
      (p) => deleteCommand(p, p.demo.rules[0]),
      { 'rules.txt': '; keep me \n@prompt=> \n\ng=g.txt', 'script.txt': '@chapter One\n\ng\n', 'r.txt': undefined },
    ],
    ['a step moved down', (p) => moveItem(p, 1, 2), { 'script.txt': '@chapter One\n\ng\n@note  look \nr\nr\n' }],
    ['a step moved up', (p) => moveItem(p, 2, 0), { 'script.txt': 'g\n@chapter One\n@note  look \nr\n\nr\n' }],
    [
      'notes',
      (p) => setNotes(p, p.demo.script.steps[0], 'look\n@more'),
      { 'script.txt': '@chapter One\n@note  look \n@note @more\nr\n\ng\nr\n' },
    ],
    [
      'a renamed variable',
      (p) => renameVariable(p, 'at', 'where'),
      { 'r.txt': '@if where=end\nend ${at}\n@print ${where}\n@else\nstart\n@endif\n', 'g.txt': '@let where=end\n' },
    ],
    [
      'a renamed file',
      (p) => renameFile(p, 'r.txt', 'out/regs.txt'),
      {
        'rules.txt': '; keep me \n@prompt=> \n\nr= out/regs.txt \ng=g.txt',
        'r.txt': undefined,
        'out/regs.txt': FILES['r.txt'],
      },
    ],
    [
      'a renamed script',
      (p) => renameFile(p, 'script.txt', 'talk.txt'),
      {
        'rules.txt': `${FILES['rules.txt']}\n@script=talk.txt`,
        'script.txt': undefined,
        'talk.txt': FILES['script.txt'],
      },
    ],
  ])('%s', (_name, edit, changed) => expect(after(edit)).toEqual({ ...FILES, ...changed }));

  test.each([
    [(p) => addCommand(p, 'g', ''), 'already has a response'],
    [(p) => addCommand(p, 'a\n@startup', ''), 'single line'],
    [(p) => renameFile(p, 'r.txt', '../r.txt'), 'would not work'],
    [(p) => renameFile(p, 'r.txt', 'G.TXT'), 'already a file'],
    [(p) => renameVariable(p, 'at', 'prompt'), 'already a variable'],
  ])('a harmful edit is refused: %#', (edit, message) => expect(() => after(edit)).toThrow(message));
});

test.each([
  ['dt nt!_EPROCESS /v', 'dt-nt-eprocess-v.txt'],
  ['..', 'command.txt'],
  ['con', 'con-command.txt'],
  ['LPT1', 'lpt1-command.txt'],
  ['Rules', 'rules-2.txt'],
  ['<img src=x>', 'img-src-x.txt'],
  ['', 'enter.txt'],
])('the command %j gets the file %s', (command, file) => expect(fileNamer([])(command)).toBe(file));

test('any command and any pasted output come back as they went in', () => {
  const text = fc.string({
    unit: fc.oneof(
      fc.constantFrom(...'@;=* \\/.${}\x1b', '@prompt', '@rewrite ', '@note'),
      fc.string({ unit: 'grapheme', maxLength: 1 }),
    ),
  });
  fc.assert(
    fc.property(
      text.filter((command) => !command.startsWith('$$')),
      fc.array(text),
      (command, lines) => {
        const output = lines.map((line) => `${line}\n`).join('');
        const files = after(
          (project) => {
            const { changes, file } = addCommand(project, command, responseText(output));
            assertPortable(file);
            return [...changes, addStep(project, command)];
          },
          { 'rules.txt': '' },
        );
        expect(checkDemo(demoOf(files))).toEqual([]);
        expect(answers(files)).toEqual([output]);
      },
    ),
    { numRuns: 300 },
  );
});

describe('answering differently', () => {
  const PLAIN = {
    'rules.txt': 'r=r.txt\ng=g.txt\n',
    'script.txt': 'r\ng\nr\ng\nr\n',
    'r.txt': 'old\n@let seen=1\n',
    'g.txt': 'go\n',
  };
  const branched = (files, ...branches) =>
    branches.reduce((now, args) => after((p) => answerDifferently(p, ...args), now), files);

  test('writes the @let and the @if', () => {
    expect(branched({ ...PLAIN, 'script.txt': 'r\ng\nr\n' }, [1, 'r', 'new\n'])).toMatchObject({
      'r.txt': '@if r-answer=after-g\nnew\n@else\nold\n@endif\n@let seen=1\n',
      'g.txt': 'go\n@let r-answer=after-g\n',
    });
  });

  test.each([
    ['after the second of two equal steps', PLAIN, [[3, 'r', 'new\n']], 'old go old go new'],
    [
      'twice, added in any order',
      PLAIN,
      [
        [3, 'r', 'last\n'],
        [1, 'r', 'middle\n'],
      ],
      'old go middle go last',
    ],
    [
      'after itself',
      PLAIN,
      [
        [0, 'r', 'again\n'],
        [2, 'r', 'third\n'],
      ],
      'old go again go third',
    ],
    [
      'with flat files',
      { ...PLAIN, 'r.txt': '@if command=r\nold\n@if command=x\nno\n', 'g.txt': 'go\n@else\nhidden\n' },
      [[3, 'r', 'new\n']],
      'old go old go new',
    ],
  ])('%s', (_name, files, branches, expected) =>
    expect(
      answers(branched(files, ...branches))
        .join('')
        .trim()
        .split('\n')
        .join(' '),
    ).toBe(expected),
  );
});

test.each([
  ['rules.txt', '@the', '@theme='],
  ['rules.txt', '@theme=', 'windbg'],
  ['rules.txt', 'x=', 'g.txt'],
  ['script.txt', '', 'g'],
  ['r.txt', '@include ', 'g.txt'],
  ['r.txt', '@if ', 'at'],
  ['r.txt', '@if at!=', 'end'],
  ['r.txt', '@print a ${', 'command'],
])('in %s, %j completes to %j', (file, before, choice) => {
  expect(completionsFor(projectOf(), file, before).choices.map(({ text }) => text)).toContain(choice);
});

describe('line ends', () => {
  test('in a mixed file each untouched line keeps its own', () => {
    expect(restoreLineEnds('a\r\nb\nc\rd\n', 'a\nnew\nb\nd\n')).toBe('a\r\nnew\r\nb\nd\n');
  });
  test('restoring never changes the text, nor a byte of an unedited file', () => {
    const text = fc.string({ unit: fc.constantFrom('a', 'b', '\n', '\r', '\r\n') });
    fc.assert(
      fc.property(text, text.map(withLineFeeds), (original, edited) => {
        expect(withLineFeeds(restoreLineEnds(original, edited))).toBe(edited);
        expect(restoreLineEnds(original, withLineFeeds(original))).toBe(original);
      }),
      { numRuns: 2000 },
    );
  });
});
