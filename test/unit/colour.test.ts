import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { printsColourVariable } from '../../shared/colour/colour-variables';
import { editOutput, paintOutput } from '../../shared/colour/coloured-output';
import { editFolded, excerptOf } from '../../shared/colour/edit-folded';
import { inferEdits } from '../../shared/colour/infer-edits';
import { inkOf } from '../../shared/colour/ink';
import { paintResponse } from '../../shared/colour/paint-response';
import { excerptOfOutput, isOutput } from '../../shared/colour/pasted';
import { foldCodes, foldedColumn, styleBefore } from '../../shared/colour/read-line';
import { styleAfter } from '../../shared/colour/style';
import { THEMES } from '../../shared/terminal/themes';
import { cellsOf, printed } from '../support/colours';
import '../support/seed';
import { demoOf } from '../support/show';

const r = String.raw;

function pointAt(text: string, offset: number) {
  const above = text.slice(0, offset).split('\n');
  return { line: above.length - 1, column: above.at(-1).length };
}

/** Takes the selections, written «so», out of a response. */
function selected(marked: string) {
  const text = marked.replace(/[«»]/g, '');
  const edges = [...marked.matchAll(/[«»]/g)].map(({ index }, count) => {
    const { line, column } = pointAt(text, index - count);
    return { line, column: foldedColumn(text.split('\n')[line], column) };
  });
  const stretches = edges.flatMap((start, index) => (index % 2 ? [] : [{ start, end: edges[index + 1] }]));
  return { lines: text.split('\n'), stretches };
}

/** Replaces each selection by the first key, and types the others at the carets, as the editor does. */
function typed(marked: string, ...keys: (string | object)[]) {
  let { lines, stretches } = selected(marked);
  for (const content of keys) {
    const edits = stretches.map((stretch) => ({ ...stretch, content }));
    const { text, carets } = editFolded({ lines }, edits);
    lines = text.split('\n');
    stretches = carets.map((caret) => ({ start: caret, end: caret, typingStyle: caret.style }));
  }
  return lines.join('\n');
}

function painted(marked: string, paint: string, keepsResets = false) {
  const { lines, stretches } = selected(marked);
  return paintResponse({ lines, keepsResets }, stretches, paint)?.text;
}

describe('folding', () => {
  test.each([
    [r`@print \e[1;31mred\e[0m \x1b[38;5;208mx\x1B[m`, '@print red x'],
    ['old \x1b[32mraw\x1b[0m', 'old raw'],
    [r`@print \e[01;31m\e[Kgrep\e[m\e[K \e[1mtput\e(B\e[m`, '@print grep tput'],
    [r`@write \r\e[32m\e[K50%`, r`@write \r\e[K50%`],
    [r`@note @print \e[31mout\e[0m`, '@note @print out'],
  ])('%j shows as %j', (line, shown) => expect(foldCodes(line)).toBe(shown));

  test.each([
    r`plain \e[31m`,
    r`@text \e[31m`,
    r`@print \\e[31m`,
    r`@set prompt=\e[32m>\e[0m`,
    r`@note uses \e[31m`,
    r`@print $\e[1m{v}`,
  ])('%j hides nothing', (line) => expect(foldCodes(line)).toBe(line));

  test('a colour runs on over lines, but not into the other branch', () => {
    const lines = [r`@write \e[1m`, '@if v=1', r`@write \e[31m`, 'a', '@else', 'b', '@endif', r`@write \e[m`, 'c'];
    expect([3, 5, 8].map((index) => styleBefore(lines, index))).toEqual([
      { bold: '1', foreground: '31' },
      { bold: '1' },
      {},
    ]);
  });
});

describe('typing', () => {
  test.each([
    ['a retyped word', r`@print a \e[01;31m«red»\e[0m b`, [...'new one'], r`@print a \e[01;31mnew one\e[0m b`],
    ['a deleted word', r`@print a \e[31m«red»\e[0m b`, [''], '@print a  b'],
    ['a word deleted and typed again', r`@print a \e[31m«red»\e[0m`, ['', ...'new'], r`@print a \e[31mnew\e[0m`],
    ['raw escapes', 'a \x1b[31m«red»\x1b[0m', [...'new'], 'a \x1b[31mnew\x1b[0m'],
    ['a letter before a word', r`@print a «»\e[31mred\e[0m`, ['x'], r`@print a \e[31mxred\e[0m`],
    ['a word after one', r`@print \e[31mred\e[0m«»`, [...' ok'], r`@print \e[31mred\e[0m ok`],
    ['a deletion over a reset', r`@print \e[31mr«ed\e[0m pl»ain`, [''], r`@print \e[31mr\e[0main`],
    ['backslashes before a reset', r`@print \e[31mC«»\e[0m`, [...r`:\\x`], r`@print \e[31mC:\\x\e[0m`],
    ['a lone backslash', r`@print \e[31ma«»\e[0m`, ['\\'], '@print \\e[31ma\\e[0m\\'],
    ['codes typed out', '@print «»', [...r`\e[31mred\e[0mplain`], r`@print \e[31mred\e[0mplain`],
    ['Enter at the end', r`@print \e[31mred\e[0m«»`, ['\n', 'x'], '@print \\e[31mred\\e[0m\nx'],
    ['Enter in a word', r`@print \e[31mre«»d\e[0m C:\\`, ['\n', 'x'], '@print \\e[31mre\n@print xd\\e[0m C:\\\\'],
    ['Enter before plain text', r`@print \e[31ma\e[0m «»@b\\n`, ['\n'], '@print \\e[31ma\\e[0m \n@text @b\\n'],
    ['joined lines', 'C:\\new«\n»@print \\e[31mred\\e[0m', [''], r`@print C:\\new\e[31mred\e[0m`],
    ['another directive', r`@«print» \e[31mred\e[0m`, [...'write'], r`@write \e[31mred\e[0m`],
    ['a line commented out', r`«»@print \e[31mred\e[0m`, ['@note '], r`@note @print \e[31mred\e[0m`],
    ['and in again', r`«@note »@print \e[31mred\e[0m`, [''], r`@print \e[31mred\e[0m`],
    ['a whole line', '«@print \\e[31mred\\e[0m\n»next', [''], 'next'],
    ['the line with the reset', '@print \\e[31ma\n«@print b\\e[0m\n»@sleep 1', [''], '@print \\e[31ma\\e[0m\n@sleep 1'],
    [
      'the last line',
      '@print \\e[31ma\n@sleep 1\n«@print b\\e[0m\n»',
      [''],
      '@print \\e[31ma\n@sleep 1\n@write \\e[0m\n',
    ],
    ['two carets', r`@print \e[31m«a»\e[0m \e[32m«a»\e[0m`, [...'xy'], r`@print \e[31mxy\e[0m \e[32mxy\e[0m`],
    ['a line with no colour', '«@print »${v}', [''], '${v}'],
  ])('%s', (_name, marked, keys, expected) => expect(typed(marked, ...keys)).toBe(expected));

  test('a moved line, a duplicated one and a replacement of everything keep their colours', () => {
    const lines = [r`@print \e[01;34mdir\e[0m old`, 'plain', ''];
    const after = (...edits: [number, number, number, number, string][]) => {
      const reported = edits.map(([line, column, endLine, endColumn, content]) => ({
        start: { line, column },
        end: { line: endLine, column: endColumn },
        content,
      }));
      return editFolded({ lines }, inferEdits(lines, reported)).text.split('\n');
    };
    expect(after([0, 0, 1, 0, ''], [1, 5, 1, 5, '\n@print dir old'])).toEqual(['plain', lines[0], '']);
    expect(after([0, 0, 0, 0, '@print dir old\n'])).toEqual([lines[0], ...lines]);
    expect(after([0, 0, 2, 0, '@print bin new\nplain\n'])).toEqual([r`@print \e[01;34mbin\e[0m new`, 'plain', '']);
  });

  test('text from the middle of a colour takes that colour along', () => {
    const { lines, stretches } = selected('@write \\e[7m\nab«c\\n»d');
    expect(typed('x «» y', excerptOf(lines, stretches[0]))).toBe(r`@print x \e[7mc\\n\e[0m y`);
  });
});

describe('choosing a colour', () => {
  test.each([
    ['red', 'C:\\new «x» ${v}', '@print C:\\\\new \\e[31mx\\e[0m \\${v}'],
    ['green', '@text «@@» x', r`@print \e[32m@@\e[0m x`],
    ['bold', r`@print \e[31ma«b»c\e[0m`, r`@print \e[31ma\e[1mb\e[0;31mc\e[0m`],
    ['bold', r`@print \e[1m«ab»\e[0m`, 'ab'],
    ['blue', r`@print \e[1;31m«a»\e[m \e[01;32mb\e[m`, r`@print \e[1;34ma\e[m \e[01;32mb\e[m`],
    ['red', '@print at ${«v}!»', '@print at \\e[31m${v}!\\e[0m'],
    ['red', r`@print «C:\»Users`, r`@print \e[31mC:\\\e[0mUsers`],
    ['red', r`@write \e[2«Kx»`, r`@write \e[31m\e[2Kx\e[0m`],
    ['grey', '«a\n@sleep 5\n\n@if v=1\nb\n»c', '@print \\e[90ma\\e[0m\n@sleep 5\n\n@if v=1\n@print \\e[90mb\\e[0m\nc'],
    ['none', r`«@print \e[31m@C:\\new\e[0m»`, r`@text @C:\new`],
    ['none', '«@print \\e[31m${v}\\e[0m»', '@print ${v}'],
    ['none', r`«@write \e[31mx\e[0m»`, '@write x'],
    ['none', '«\x1b[31mx\x1b[0m»', 'x'],
    ['none', '«@print \\e[31ma\n@sleep 1\nb\n@print c\\e[0m»', 'a\n@sleep 1\nb\nc'],
    ['none', '@print \\e[31ma\n«b»\n@print c\\e[0m', '@print \\e[31ma\n@print \\e[0mb\\e[31m\n@print c\\e[0m'],
    ['red', '@sleep «5»', undefined],
  ])('%s on %j', (paint, marked, expected) => expect(painted(marked, paint)).toBe(expected));

  test('the reset after a variable that holds a colour is kept', () => {
    const demo = demoOf({
      'rules.txt': 'a=a.txt\nb=b.txt',
      'a.txt': '@set c=\\e[31m\n@print ${c}',
      'b.txt': '@print ${d}',
    });
    expect(['a.txt', 'b.txt'].map((file) => printsColourVariable(demo, file))).toEqual([true, false]);
    expect(painted('@print ${c}a\\e[1m«b»\\e[0m', 'none', true)).toBe('@print ${c}ab\\e[0m');
  });
});

describe('pasting output', () => {
  test('its colours are kept, its text stays text, and other escapes go', () => {
    const output = '\x1b]0;title\x07\x1b[36m@@ -1 +1 @@\x1b[m\r\n@exit\r\n10%\r\x1b[K\x1b[1m${v} C:\\new\x1b[0m\r\n';
    expect(typed('«»', excerptOfOutput(output))).toBe(
      '@print \\e[36m@@ -1 +1 @@\\e[m\n@text @exit\n@print \\e[1m\\${v} C:\\\\new\\e[0m\n',
    );
  });

  test('a colour that it leaves on does not reach the text after it', () => {
    expect(typed('«» b', excerptOfOutput('\x1b[31ma'))).toBe(r`@print \e[31ma\e[0m b`);
  });

  test('a diff is output, and a part of a response is not', () => {
    expect(['@@ -1 +1 @@\n-a\n', '@if a=1\n@@ x\n@endif', 'a\nb', '@pri'].map(isOutput)).toEqual([
      true,
      false,
      false,
      false,
    ]);
  });
});

test('a field of output is edited and coloured in the same way', () => {
  expect(editOutput('a \x1b[31mred\x1b[0m\n', [2, 5], { content: 'x' }).output).toBe('a \x1b[31mx\x1b[0m\n');
  expect(editOutput('\x1b[31ma\nb\x1b[0m\n', [2, 4], { content: '' }).output).toBe('\x1b[31ma\x1b[0m\n');
  expect(paintOutput('a\nb\n', [0, 4], 'green')).toBe('\x1b[32ma\x1b[0m\n\x1b[32mb\x1b[0m\n');
});

test('colours are drawn as they are, unless they could not be read', () => {
  const white = { background: '#ffffff', foreground: '#000000', palette: THEMES.light.palette };
  const ink = (codes: string) => inkOf(styleAfter({}, codes), white);
  expect(['[38;5;19m', '[38;2;1;2;3m', '[38:2::1:2:3m', '[38;5;232m'].map((codes) => ink(codes).colour)).toEqual([
    '#0000af',
    '#010203',
    '#010203',
    '#080808',
  ]);
  expect(ink('[7m')).toEqual({ colour: '#ffffff', background: '#000000' });
  // #767676 is the lightest grey that WCAG allows on white.
  expect(ink('[38;5;231m').colour).toMatch(/^#(6.|7[0-6])\1\1$/);
});

describe('through the engine and a terminal', () => {
  const awkward = fc.constantFrom(...'ab @$\\{}ntex1[m'.split(''), '${v}', '\\e[31m', '@text ', '\\x41', '日', '😀');
  const lineOf = (atom: fc.Arbitrary<string>) => fc.array(atom, { minLength: 1, maxLength: 10 });
  const paints = fc.constantFrom('red', 'cyan', 'grey', 'bold', 'none');
  const lookOf = {
    red: (cell) => ({ ...cell, colour: 1 }),
    cyan: (cell) => ({ ...cell, colour: 6 }),
    grey: (cell) => ({ ...cell, colour: 8 }),
    none: ({ text }) => ({ text, colour: -1, paper: -1, bold: false, inverse: false, line: false }),
  };

  test('a plain line prints the same text once coloured, with just the selection red, and none undoes it', async () => {
    await fc.assert(
      fc.asyncProperty(lineOf(awkward), fc.nat(), fc.nat(), fc.boolean(), async (atoms, one, other, isMarked) => {
        const characters = [...atoms.join('')];
        const head = isMarked || characters[0] === '@' ? '@text ' : '';
        const from = one % characters.length;
        const to = from + 1 + (other % (characters.length - from));
        const point = (count: number) => ({
          line: 0,
          column: head.length + characters.slice(0, count).join('').length,
        });
        const red = paintResponse(
          { lines: [head + characters.join('')] },
          [{ start: point(from), end: point(to) }],
          'red',
        );
        const cells = await cellsOf(printed(red.text));
        expect(cells.slice(0, -1).map(({ text, colour }) => [text, colour])).toEqual(
          characters.map((character, index) => [character, index >= from && index < to ? 1 : -1]),
        );
        const plain = paintResponse({ lines: [red.text] }, red.selections, 'none').text;
        expect([plain.startsWith('@print'), printed(plain)]).toEqual([false, `${characters.join('')}\n`]);
      }),
      { numRuns: 300 },
    );
  });

  /** A response as units: each has its spelling in the file, what the editor shows, and how many cells it prints. */
  const code = fc.constantFrom('31', '0', '', '1;32', '22', '7', '38;5;208', '48;2;1;2;3', '39', '4');
  const letter = fc.constantFrom(...'abn $').map((text) => ({ file: text, shown: text, cells: 1 }));
  const hidden = (start: string) => code.map((list) => ({ file: `${start}[${list}m`, shown: '', cells: 0 }));
  const silent = (text: string) => ({ file: text, shown: text, cells: 0 });
  const lineEnd = { file: '\n', shown: '\n', cells: 1 };
  const backslash = (text: string) => fc.constant({ file: text, shown: text, cells: 1 });
  const responses = fc
    .array(
      fc.oneof(
        lineOf(fc.oneof(letter, hidden('\\e'), backslash('\\\\'))).map((units) => [
          silent('@print '),
          ...units,
          lineEnd,
        ]),
        lineOf(fc.oneof(letter, letter, backslash('\\'))).map((units) => [...units, lineEnd]),
        lineOf(fc.oneof(letter, hidden('\x1b'))).map((units) => [...units, lineEnd]),
        fc.constant([{ ...silent('@sleep 1\n'), isDirective: true }]),
      ),
      { minLength: 1, maxLength: 5 },
    )
    .map((lines) => [...lines.flat(), { file: 'Z', shown: 'Z', cells: 1 }, lineEnd]);

  /** Selects from one unit to another, but never the last line, which shows the colour that is left on. */
  async function choose(units, one: number, other: number) {
    const [from, to] = [one % (units.length - 1), other % (units.length - 1)].sort((a, b) => a - b);
    const join = (key: string, end = units.length) =>
      units
        .slice(0, end)
        .map((unit) => unit[key])
        .join('');
    const cellsBefore = (end: number) => units.slice(0, end).reduce((sum, { cells }) => sum + cells, 0);
    expect(foldCodes(join('file'))).toBe(join('shown'));
    const [start, end] = [from, to].map((index) => pointAt(join('shown'), join('shown', index).length));
    const cells = await cellsOf(printed(join('file')));
    const next = units.slice(to).find(({ shown }) => shown !== '');
    return {
      lines: join('file').split('\n'),
      start,
      end,
      cells,
      first: cellsBefore(from),
      last: cellsBefore(to),
      next,
    };
  }

  test('a colour changes what is selected, and nothing else', async () => {
    await fc.assert(
      fc.asyncProperty(responses, fc.nat(), fc.nat(), paints, async (units, one, other, paint) => {
        const { lines, start, end, cells, first, last } = await choose(units, one, other);
        const isChosen = (cell, index: number) => index >= first && index < last && cell.text !== '\n';
        const bold = !cells.filter(isChosen).every((cell) => cell.bold);
        const restyle = lookOf[paint] ?? ((cell) => ({ ...cell, bold }));
        const text = paintResponse({ lines }, [{ start, end }], paint)?.text ?? lines.join('\n');
        expect(await cellsOf(printed(text))).toEqual(
          cells.map((cell, index) => (isChosen(cell, index) ? restyle(cell) : cell)),
        );
      }),
      { numRuns: 400 },
    );
  });

  test('whatever is deleted, typed or pasted, all other text keeps its look', async () => {
    const contents = fc.constantFrom('', 'Q', '\n', '\x1b[35m@Q\\n\n${v}');
    await fc.assert(
      fc.asyncProperty(responses, fc.nat(), fc.nat(), contents, async (units, one, other, content) => {
        const { lines, start, end, cells, first, last, next } = await choose(units, one, other);
        // Typing against a directive changes the directive, and with no colour near, a `@print` is only text.
        fc.pre(!next.isDirective || (content === '' && start.column === 0));
        fc.pre(lines.slice(start.line, end.line + 1).some((line) => /\[[\d;]*m/.test(line)));
        const isPaste = content.length > 1;
        const edit = { start, end, content: isPaste ? excerptOfOutput(content) : content };
        const after = await cellsOf(printed(editFolded({ lines }, [edit]).text));
        const added = isPaste ? content.slice(5) : content;
        expect(after.splice(first, added.length).map(({ text }) => text)).toEqual([...added]);
        expect(after).toEqual(cells.toSpliced(first, last - first));
      }),
      { numRuns: 600 },
    );
  });
});
