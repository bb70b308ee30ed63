import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { captureLog } from '../../main/capture/capture';
import { readLogFile } from '../../main/capture/formats/log-file';
import { loadDemo } from '../../main/files/load';
import { demoFilesOf } from '../../shared/capture/write-demo';
import { checkDemo } from '../../shared/check/check';
import { applyChanges, replaceAt } from '../../shared/edit/change';
import { folderWith } from '../support/files';
import { demoOf } from '../support/show';

type Files = Record<string, string>;

const withDefaults = (files: Files) => ({ 'rules.txt': 'a=a.txt\n', 'a.txt': '', ...files });
const problemsOf = (files: Files) => checkDemo(demoOf(withDefaults(files)));
const summary = ({ file, line, severity, code, message }) => `${file}:${line} ${severity} ${code} ${message}`;
const onDisk = (files: Record<string, string | Buffer>) =>
  checkDemo(loadDemo(folderWith(files)).demo, Object.keys(files)).map(summary);

function afterFix(files: Files, code: string, choice = 0) {
  const all = withDefaults(files);
  const problem = problemsOf(files).find((each) => each.code === code);
  const editable = { demo: demoOf(all), files: new Map(Object.entries(all)) };
  return applyChanges(editable.files, replaceAt(editable, [problem], problem.fixes[choice].text)).get(problem.file);
}

describe('a directive that does not start its line', () => {
  test.each([
    ['a.txt', 'x\n  @note private\n', 'is indented', 'x\n@note private\n'],
    ['a.txt', 'x\r\n\t@sleep 500\r\n', 'is indented', 'x\n@sleep 500\n'],
    ['a.txt', '@if command=a\n  @let x=1\n@endif\n', 'is indented', '@if command=a\n@let x=1\n@endif\n'],
    ['a.txt', '@if command=a\n @else\n@endif\n', 'is indented', '@if command=a\n@else\n@endif\n'],
    ['a.txt', 'x\n @include b.txt\n', 'is indented', 'x\n@include b.txt\n'],
    ['a.txt', 'x\n\u00a0@note private\n', 'a no-break space (U+00A0)', 'x\n@note private\n'],
    ['a.txt', 'x\n\ufeff@note private\n', 'an invisible character (U+FEFF)', 'x\n@note private\n'],
    ['a.txt', 'x\n＠note private\n', 'a full-width character (U+FF20)', 'x\n@note private\n'],
    ['script.txt', 'a\n  @note private\n', 'typed in view', 'a\n@note private\n'],
    ['script.txt', 'a\n  @answer hunter2\n', 'typed in view', 'a\n@answer hunter2\n'],
    ['rules.txt', 'a=a.txt\n @startup=a.txt\n', 'taken for a command', 'a=a.txt\n@startup=a.txt\n'],
  ])('in %s, %j gets a warning and a fix', (file, text, cause, mended) => {
    const found = problemsOf({ [file]: text }).filter(({ code }) => code === 'indented-directive');
    expect(found).toMatchObject([{ file, line: 2, severity: 'warning', message: expect.stringContaining(cause) }]);
    expect(afterFix({ [file]: text }, 'indented-directive')).toBe(mended);
  });

  test('can be kept as output, which ends the warning', () => {
    const kept = afterFix({ 'a.txt': '  @note x\n' }, 'indented-directive', 1);
    expect([kept, problemsOf({ 'a.txt': kept })]).toEqual(['@text   @note x\n', []]);
  });

  const SOURCE = [
    '    @property',
    '    @param name the name',
    '  @Override',
    '  @include border-radius(4px);',
    '  @if $a == 1 {',
    '  @else {',
    '  @if ($user)',
    '  @else',
    '  @endif',
    '  @let total = 1;',
    '    @note = Note.new',
    '    @text ||= []',
    '  mail me@note x',
  ];

  test('is not seen in the source of other languages', () =>
    expect(problemsOf({ 'a.txt': SOURCE.join('\n') })).toEqual([]));

  test('is not seen in a capture, whatever that printed', async () => {
    const printed = ['{\\rtf1 x}', ...SOURCE, '  @note Doxygen has this word too', '  @sleep 5'];
    const { session } = await captureLog('log', `u@h:~$ cat a\n${printed.join('\n')}\nu@h:~$ `);
    const files = Object.fromEntries(demoFilesOf(session));
    expect(onDisk(files)).toEqual([]);
    expect(files['cat-a.txt'].replaceAll(/^@text /gm, '')).toBe(`${printed.join('\n')}\n`);
  });
});

describe('a character that is not what it looks like', () => {
  const ODD = [
    ['cat\u00a0f', 'cat f', 'a no-break space (U+00A0)'],
    ['cat\u2009f', 'cat f', 'a typographic space (U+2009)'],
    ['ls\u200b', 'ls', 'an invisible character (U+200B)'],
    ['l\u200ds', 'ls', 'an invisible joiner (U+200D)'],
    ['ls –l', 'ls -l', 'a typographic dash (U+2013)'],
    ['git push —force', 'git push --force', 'a typographic dash (U+2014)'],
    ['echo “a b”', 'echo "a b"', 'a curly quote (U+201C)'],
    ['ls\u3000-l', 'ls -l', 'a full-width character (U+3000)'],
    ['сat f', 'cat f', 'a Cyrillic or Greek letter (U+0441)'],
  ];

  test.each(ODD)('in the step %j is named, and can be mended', (odd, plain, name) => {
    const files = { 'rules.txt': `${plain}=a.txt\n`, 'script.txt': `${odd}\n` };
    expect(problemsOf(files)).toMatchObject([{ severity: 'error', message: expect.stringContaining(name) }]);
    expect(afterFix(files, 'unmatched-step')).toBe(`${plain}\n`);
  });

  test.each(ODD)('in the rule %j is named there and at its step, and can be mended', (odd, plain, name) => {
    const files = { 'rules.txt': `${odd}=a.txt\n`, 'script.txt': `${plain}\n` };
    expect(problemsOf(files)).toMatchObject([
      { file: 'rules.txt', severity: 'warning', message: expect.stringContaining(name) },
      { file: 'script.txt', message: expect.stringContaining(name) },
    ]);
    expect(afterFix(files, 'odd-character')).toBe(`${plain}=a.txt\n`);
  });

  test.each([
    [{ 'script.txt': 'no\u00a0rule' }, /^script.txt:1 error unmatched-step The step "no\\u\{a0\}rule".*no-break/],
    [{ 'rules.txt': '@match=loose\na b=a.txt', 'script.txt': 'a\u00a0b' }, /^script.txt:1 warning odd-.*no-break/],
    [{ 'a.txt': '@note\u00a0private' }, /^a.txt:1 error unknown-directive .*no-break/],
    [{ 'rules.txt': 'a=a.txt\n@alias\u00a0b=a' }, /^rules.txt:2 warning unknown-directive .*no-break/],
    [{ 'rules.txt': 'a=a.txt\n@rewrite k\u00a0=a' }, /^rules.txt:2 warning odd-character .*no-break/],
    [{ 'rules.txt': 'a=a.txt\u200b' }, /^rules.txt:1 error missing-file .*invisible.*"a.txt"/],
    [{ 'rules.txt': 'a＝a.txt' }, /^rules.txt:1 warning no-equals .*full-width/],
  ])('in %j is named', (files, expected) =>
    expect(problemsOf(files).map(summary)).toEqual([expect.stringMatching(expected)]),
  );

  test.each([
    'echo привет',
    'echo сор',
    'git commit -m "it’s done — at last"',
    'echo “你好”',
    'echo a — b',
    'echo 👩‍💻 ❤️',
  ])('is not seen in %j', (command) =>
    expect(problemsOf({ 'rules.txt': `${command}=a.txt`, 'script.txt': command })).toEqual([]),
  );
});

describe('a doubled ending is named', () => {
  test.each(['rules.txt.txt', 'Rules.txt.rtf'])('on %s', (name) => {
    const folder = folderWith({ [name]: '' });
    for (const target of [folder, path.join(folder, 'rules.txt')])
      expect(() => loadDemo(target)).toThrow(`"${name}", with one ending too many`);
  });

  test('on a response and on a colour scheme', () =>
    expect(onDisk({ 'rules.txt': 'a=out/a.txt\n@theme=t.json', 'out/a.txt.txt': '', 't.json.json': '' })).toEqual(
      expect.arrayContaining([
        expect.stringMatching(/^rules.txt:1 error missing-file .*"out\/a.txt.txt", with one ending too many/),
        expect.stringMatching(/^rules.txt:2 error missing-file .*"t.json.json", with one ending too many/),
      ]),
    ));

  test('on the script, once', () =>
    expect(onDisk({ 'rules.txt': '', 'script.txt.txt': '' })).toEqual([
      expect.stringMatching(/^script.txt.txt:1 warning unused-file The demo has no script.txt.*one ending too many/),
    ]));

  test('on a log', () =>
    expect(() => readLogFile(path.join(folderWith({ 'a.log.txt': '' }), 'a.log'))).toThrow('"a.log.txt", with one'));
});

describe('a word processor’s file is named', () => {
  const zipOf = (firstEntry: string) => `PK\x03\x04${'\0'.repeat(26)}${firstEntry}`;

  test.each([
    ['an RTF document', '{\\rtf1\\ansi\\ansicpg1252\n\\f0 hello}'],
    ['an Office document', zipOf('[Content_Types].xml')],
    ['an Office document', zipOf('word/numbering.xml')],
    ['an Office document', '\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1'],
    ['an OpenDocument file', zipOf('mimetypeapplication/vnd.oasis.opendocument.text')],
  ])('as %s', (kind, content) => {
    for (const file of ['rules.txt', 'script.txt', 'a.txt'])
      expect(onDisk({ 'rules.txt': 'a=a.txt', 'a.txt': '', [file]: Buffer.from(content, 'latin1') })).toContainEqual(
        expect.stringContaining(`${file}:1 warning encoding This file is ${kind}`),
      );
  });
});
