import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { readLogFile } from '../../main/capture/formats/log-file';
import { readSource } from '../../main/capture/read/log';
import { Failure } from '../../main/files/failure';
import { folderWith } from '../support/files';

/** Each of these starts a file of its format. What follows is on line 5. */
const MARKDOWN = '```console\n$ ls\n```\n\n';
const TERMINALIZER = 'records:\n  - delay: 1\n    content: &first "$ ls"\n  - delay: 1\n';
const DEMO_MAGIC = '#!/bin/bash\n. demo-magic.sh\npe ls\na=x\n';
const TAPE = '# A tape\n\nType "ls"\nEnter\n';
const CAST = '{"version": 2, "width": 80, "height": 24}\n';

const MB = 2 ** 20;
const NESTED = 'quotations or lists are nested too deeply here.';
const DAMAGED = 'this Terminalizer recording is damaged:';
const FILLED = 'with its variables filled in, the script passes 4 MB here.';
const REPEATS = 'the tape types or repeats too much by here. Cut it down.';
const BEYOND = 'by here it scrolls, repeats or resizes far beyond any screen.';

const laughs = Array.from({ length: 12 }, (_, level) => `&a${level + 1} [${`*a${level},`.repeat(9)}]`);

describe('a file past a limit is refused with its line', () => {
  test.each([
    ['quotations', `${MARKDOWN}${'>'.repeat(5000)} x`, `a.md:5: ${NESTED}`],
    ['bullets', `${MARKDOWN}${'- '.repeat(5000)}x`, `a.md:5: ${NESTED}`],
    ['numbers', `${MARKDOWN}${'1. '.repeat(5000)}x`, `a.md:5: ${NESTED}`],
    // The item on line 105 is the first to start beyond column 200.
    [
      'a staircase',
      MARKDOWN + Array.from({ length: 500 }, (_, depth) => `${'  '.repeat(depth)}- x\n`).join(''),
      `a.md:105: ${NESTED}`,
    ],
    ['a handout', `<!-- standin handout -->\n\n${'>'.repeat(5000)} x`, `a.md:3: ${NESTED}`],
    [
      'an alias of nothing',
      `${TERMINALIZER}    content: *bold\n`,
      `a.yml:5: ${DAMAGED} "*bold" names no anchor. If it is text, put it in quotes.`,
    ],
    [
      'aliases of aliases',
      `${TERMINALIZER}    content: [&a0 x, ${laughs.join(', ')}]\n`,
      `a.yml:5: ${DAMAGED} its aliases repeat too much.`,
    ],
    [
      'aliases of a long text',
      `${TERMINALIZER}    content: &a ${'x'.repeat(MB)}\n${'  - { delay: 1, content: *a }\n'.repeat(90)}`,
      `a.yml:10: ${DAMAGED} its aliases repeat too much.`,
    ],
    [
      'brackets',
      `${TERMINALIZER}    content: ${'['.repeat(20_000)}${']'.repeat(20_000)}\n`,
      `a.yml:5: ${DAMAGED} it is nested too deeply.`,
    ],
    // The first 21 doublings make 2 + 4 + … + 2 ** 21 characters, which is 4 MB but for 2.
    ['a variable that doubles', `${DEMO_MAGIC}${'a="$a$a"\n'.repeat(40)}pe "$a"`, `a.sh:25: ${FILLED}`],
    ['a variable used often', `${DEMO_MAGIC}a=${'x'.repeat(MB)}\npe "${'$a'.repeat(5000)}"`, `a.sh:6: ${FILLED}`],
    ['a long word', `${DEMO_MAGIC}pe "${'x'.repeat(12 * MB)}"`, `a.sh:5: ${FILLED}`],
    [
      'a long Python block',
      `#doitlive speed: 1\n\`\`\`python\n${'x\n'.repeat(3_000_000)}`,
      'a.sh:250001: a script can have 250,000 lines at most.',
    ],
    ['keys', `${TAPE}${'Enter 999999999 '.repeat(2000)}`, `a.tape:5: ${REPEATS}`],
    ['pasting', `${TAPE}Copy "${'x'.repeat(100_000)}"\n${'Paste '.repeat(5000)}`, `a.tape:6: ${REPEATS}`],
    ['history', `${TAPE}Type "${'x'.repeat(50_000)}" Enter\n${'Up Down '.repeat(5000)}`, `a.tape:6: ${REPEATS}`],
    ['an open quote', `${TAPE}Type "echo '"\nEnter 10000`, `a.tape:6: ${REPEATS}`],
    // Each goes 499 beyond the widest screen, so the 201st passes 100,000.
    ['scrolling', CAST + '[1, "o", "\\u001b[999S"]\n'.repeat(20_000), `a.cast:202: ${BEYOND}`],
    ['repeating', `$ ls\n${'x\x1b[999b\n'.repeat(20_000)}`, `a.log:202: ${BEYOND}`],
    ['resizing', CAST + '[1, "r", "2000x2000"]\n[1, "r", "80x24"]\n'.repeat(100), `a.cast:6: ${BEYOND}`],
    ['a long line', `$ ls\n${'x'.repeat(12 * MB)}\n$ `, 'a.log:2: this line is longer than 4 MB. Shorten it.'],
  ])('%s', async (_, text, message) => {
    const thrown = await readSource(message.split(':')[0], text).catch((failure) => failure);
    expect(thrown).toBeInstanceOf(Failure);
    expect(thrown.message).toBe(message);
  });

  test.each([
    ['COLUMNS="99999" LINES="24"', '0.1 5\n', 'log:1: a screen can have 2000 columns or rows at most.'],
    ['', 'O 0.1 5\nH 0 LINES 99999\n', 'timing:2: a screen can have 2000 columns or rows at most.'],
    ['', `0.1 2\n${'9'.repeat(400)} 3\n`, 'timing:2: this pause is too long.'],
  ])('the timing of script: %#', (header, timing, message) => {
    const folder = folderWith({ log: `Script started on Monday [${header}]\n$ ls\n`, timing });
    expect(() => readLogFile(path.join(folder, 'log'), path.join(folder, 'timing'))).toThrow(message);
  });
});

describe('what only looks like too much is read', () => {
  const stepsOf = async (name: string, text: string) => (await readSource(name, text)).session.steps;

  test('marks inside a code block, and a block in 50 quotations', async () => {
    const marks = '>'.repeat(5000);
    const quoted = ['```console', '$ pwd', '```'].map((line) => `${'> '.repeat(50)}${line}\n`).join('');
    expect(await stepsOf('a.md', `\`\`\`console\n$ ls\na${marks}\n${marks}\n\`\`\`\n\n${quoted}`)).toMatchObject([
      { command: 'ls', output: [{ text: `a${marks}` }, { text: marks }] },
      { command: 'pwd' },
    ]);
  });

  test.each([
    ['stars', `${'*'.repeat(20_000)}x${'*'.repeat(20_000)}`],
    ['emphasis', `${'*a '.repeat(10_000)}x${' a*'.repeat(10_000)}`],
    ['images', `${'!['.repeat(10_000)}x${'](a)'.repeat(10_000)}`],
  ])('a paragraph of nested %s stays as it is written, and the next is read as usual', async (_, paragraph) => {
    const [{ notes }] = await stepsOf('a.md', `${MARKDOWN}${paragraph}\n\nSee *this* [page](x).`);
    expect(notes).toEqual([paragraph, 'See this page.']);
  });

  test('a long table', async () => {
    const table = `| a |\n| - |\n${'| [`a_b`](x) |\n'.repeat(2000)}`;
    expect(await stepsOf('a.md', `${table}\n${MARKDOWN}`)).toEqual([
      expect.not.objectContaining({ notes: expect.anything() }),
    ]);
  });

  test('an alias with its anchor', async () => {
    const { recording } = await readSource('a.yml', `${TERMINALIZER}    content: *first\n`);
    expect(recording.events.map(({ text }) => text)).toEqual(['$ ls', '$ ls']);
  });

  test.each([
    ['a pattern that is never closed', `Wait /${'\\d'.repeat(60)}`],
    ['a pattern with a slash and a quote', 'Wait /a\\/ "b Enter/'],
    ['a theme that is never closed', `Set Theme ${'{ '.repeat(200_000)}`],
    ['a large count', 'Type "oops" Backspace 999999999'],
  ])('a tape with %s', async (_, line) => {
    expect(await stepsOf('a.tape', `${TAPE}${line}\nType "pwd" Enter\n`)).toMatchObject([
      { command: 'ls' },
      { command: 'pwd' },
    ]);
  });
});
