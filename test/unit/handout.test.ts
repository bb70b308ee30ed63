import fs from 'node:fs';
import fc from 'fast-check';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { describe, expect, test } from 'vitest';
import { captureLog } from '../../main/capture/capture';
import { handoutOf } from '../../main/export/handout';
import { transcriptOf } from '../../main/export/text';
import { loadDemo } from '../../main/files/load';
import { demoFilesOf } from '../../shared/capture/write-demo';
import { buildDemo, type Demo } from '../../shared/format/demo';
import { memoryFolder } from '../../shared/format/folder';

const demoOf = (files: Iterable<[string, string]>) => buildDemo(memoryFolder(new Map(files)), 'rules.txt');
const demoWith = (files: Record<string, string>) => demoOf(Object.entries(files));
const imported = async (handout: string, name = 'handout.md') =>
  demoOf(demoFilesOf((await captureLog(name, handout)).session));
const roundTrip = async (demo: Demo) => imported(await handoutOf(demo, 'Talk'));

const scriptOf = ({ script }: Demo) => ({
  steps: script.steps.map(({ command, answers }) => [
    command,
    ...answers.map(({ text, goesStraightOn }) => `${goesStraightOn ? 'more' : 'answer'} ${text}`),
  ]),
  chapters: script.chapters.map(({ firstStep, text }) => [firstStep, text]),
});

const TALK = demoWith({
  'rules.txt': '@prompt=$ \n@startup=start.txt\nls=ls.txt\nrm a=rm.txt\n',
  'script.txt': '@chapter Look\n@note Private\nls\n@chapter Tidy *up*\nrm a\n@answer y\n',
  'start.txt': 'Welcome\n',
  'ls.txt': '@note Private too\n@print \\e[34ma\\e[m\n',
  'rm.txt': '@write Remove a?\\x20\n@ask sure\ngone\n',
});

const TALK_HANDOUT = `<!-- standin handout -->
# A talk

<!-- standin {"isStartup":true} -->
~~~text
Welcome
~~~

## Look

<!-- standin {"prompt":"$ "} -->
~~~console
$ ls
a
~~~

## Tidy \\*up\\*

<!-- standin {"questions":[{"line":2,"text":"Remove a? ","takes":"answer"}]} -->
~~~console
$ rm a
Remove a? y
gone
~~~

<!-- standin {"prompt":"$ "} -->
`.replaceAll('~', '`');
const TALK_TEXT = 'Welcome\n$ ls\na\n$ rm a\nRemove a? y\ngone\n$ ';

test('a handout has the title, a heading for each chapter and a block for each step, and no notes', async () => {
  expect(await handoutOf(TALK, 'A talk')).toBe(TALK_HANDOUT);
});

test.each(fs.readdirSync('demos'))('the handout of %s imports back', async (name) => {
  const { demo } = loadDemo(`demos/${name}`);
  const back = await roundTrip(demo);
  expect(scriptOf(back)).toEqual(scriptOf(demo));
  expect(await transcriptOf(back)).toBe(await transcriptOf(demo));
});

test.each([
  ['fences', '```\n$ rm x\n````console\n~~~\n', '```\n$ rm x\n````console\n~~~\n$ '],
  ['blank lines at either end', '\n\n  a \n\n\n', '\n\n  a \n\n\n$ '],
  ['no line end', '@write a', 'a$ '],
  ['nothing', '', '$ '],
  ['a progress bar', '@write 10%\n@sleep 50\n@print \\r\\e[K100%\n', '100%\n$ '],
  ['waits', 'a\n@wait\n@wait-interrupt\nb\n', 'a\nb\n$ '],
  ['a cleared screen', 'a\n@clear\nb\n', 'a\n\x1b[H\x1b[2J\x1b[3Jb\n$ '],
  ['only a cleared screen', '@clear\n', '\x1b[H\x1b[2J\x1b[3J$ '],
  ['a full-screen program', '@write \\e[?1049h\n@clear\nmenu\n@write \\e[?1049l\nbye\n', 'bye\n$ '],
  ['a prompt that redraws itself', '@write \\e[1F\\e[J> ${command}\\n\na\n', 'a\n$ '],
  ['a coloured prompt of two lines', '@set prompt=\\e[32m~/a\\e[m\\n-->\\x20\n', '~/a\n--> '],
  ['the end of the show', 'bye\n@exit\n', 'bye\n'],
])('a response with %s imports back', async (_, response, expected) => {
  const demo = demoWith({ 'rules.txt': '@prompt=$ \ngo=go.txt\n', 'script.txt': 'go\n', 'go.txt': response });
  expect(await transcriptOf(await roundTrip(demo), true)).toBe(`$ go\n${expected}`);
});

test('a hidden answer is never written, and is still asked for', async () => {
  const handout = await handoutOf(
    demoWith({
      'rules.txt': '@prompt=$ \n@startup=su.txt\nsu=su.txt\n',
      'script.txt': '@answer hunter1\nsu\n@answer hunter2\n',
      'su.txt': '@write Word:\n@ask-hidden word\nin\n',
    }),
    'Talk',
  );
  expect(handout).not.toContain('hunter');
  expect((await imported(handout)).texts.get('su.txt')).toContain('@ask-hidden');
});

test('a chapter with no title is numbered, and one with no step is left out', async () => {
  const demo = demoWith({ 'rules.txt': '', 'script.txt': '@chapter Empty\n@chapter\na\n@chapter Last\n' });
  expect((await handoutOf(demo, 'T')).match(/^##.*/gm)).toEqual(['## Chapter 2']);
});

describe('a handout that has been edited', () => {
  test.each([
    ['saved on Windows', TALK_HANDOUT.replaceAll('\n', '\r\n')],
    ['given front matter', `---\ntitle: Talk\n---\n${TALK_HANDOUT}`],
    ['spaced out by a formatter', TALK_HANDOUT.replaceAll('-->\n', '-->\n\n')],
  ])('imports the same when %s, under any name', async (_, handout) => {
    expect(await transcriptOf(await imported(handout, 'notes.txt'))).toBe(TALK_TEXT);
  });

  test('gives its prose as notes, and its other blocks as any Markdown does', async () => {
    const added = '## Look\n\nSay *this*.\n\n```js\nlet a;\n```\n\n```sh\npwd\n```\n';
    const { texts } = await imported(TALK_HANDOUT.replace('## Look\n', added));
    expect(texts.get('script.txt')).toBe(
      '@chapter Look\n@note Say this.\npwd\nls\n@chapter Tidy *up*\nrm a\n@answer y\n',
    );
  });

  test.each([
    ['"line":2', '"line":3', /^handout.md:20: .* line 3 asks "Remove a\? ", but it does not/],
    ['"line":2', '"line":"two"', /^handout.md:19: this comment is damaged: .*number/],
    ['{"isStartup":true}', '{"isStartup"}', /^handout.md:4: this comment is damaged/],
    [/^#.*/ms, '', /^handout.md: this handout has no command/],
  ])('is refused with its line when %s becomes %s', async (from, to, message) => {
    await expect(imported(TALK_HANDOUT.replace(from, to))).rejects.toThrow(message);
  });
});

describe('any demo', () => {
  const PIECES = [
    ...[
      '```',
      '````',
      '~~~',
      '`',
      '$ ',
      '> ',
      '# ',
      '#',
      '(gdb) ',
      '>>> ',
      'C:\\>',
      '<!--',
      '-->',
      '---',
      '{#a}',
      '&amp;',
      '$$',
    ],
    ...[
      '\\',
      '\\e',
      '${x}',
      '@',
      '@if a',
      ';',
      '=',
      '"',
      '*',
      '_',
      '[a](b)',
      '<b>',
      ':+1:',
      '|',
      ' ',
      '    ',
      '\t',
      '\u00a0',
    ],
    ...['ls', 'LS', 'y', 'exit', 'é', 'e\u0301', '日本語', '🙂', 'שלום', '<!-- standin {"prompt":"x"} -->'],
  ];
  const line = fc.array(fc.constantFrom(...PIECES), { maxLength: 4 }).map((pieces) => pieces.join(''));
  const lines = fc.array(line, { maxLength: 4 }).map((each) => each.join('\n'));
  const title = line.map((text) => text.trim()).filter(Boolean);
  const question = fc.record({ before: lines, answer: line, kind: fc.constantFrom('answer', 'more', 'hidden') });
  const step = fc.record({
    chapter: fc.option(title, { nil: undefined, freq: 2 }),
    command: line,
    questions: fc.array(question, { maxLength: 2 }),
    output: lines,
    nextPrompt: fc.oneof(fc.constant('$ '), lines),
  });
  const talk = fc.record({ startup: lines, prompt: lines, steps: fc.array(step, { minLength: 1, maxLength: 5 }) });
  const spelled = (text: string) => text.replace(/[\\$]/g, '\\$&').replaceAll('\n', '\\n');

  test('comes back with the same commands, answers, output and chapters', () =>
    fc.assert(
      fc.asyncProperty(talk, title, async ({ startup, prompt, steps }, name) => {
        fc.pre(steps.some(({ command }) => command !== ''));
        const script = steps.flatMap(({ chapter, command, questions }) => [
          ...(chapter ? [`@chapter ${chapter}`] : []),
          `@text ${command}`,
          ...questions.map(({ kind, answer }) => `@${kind === 'more' ? 'more' : 'answer'} ${answer}`),
        ]);
        const branches = steps.flatMap(({ questions, output, nextPrompt }, index) => [
          `@${index === 0 ? 'if' : 'elif'} at=${index}`,
          ...questions.flatMap(({ before, kind }) => [
            `@write ${spelled(before)}`,
            `@ask${kind === 'hidden' ? '-hidden' : ''} a`,
          ]),
          `@write ${spelled(output)}`,
          `@set prompt=${spelled(nextPrompt)}`,
          `@let at=${index + 1}`,
        ]);
        const demo = demoWith({
          'rules.txt': '@startup=start.txt\n=all.txt\n@pattern *=all.txt\n',
          'script.txt': script.join('\n'),
          'start.txt': `@write ${spelled(startup)}\n@set prompt=${spelled(prompt)}\n@let at=0`,
          'all.txt': [...branches, '@endif'].join('\n'),
        });
        const shown = ({ kind, answer }) => (kind === 'hidden' ? '' : answer);
        const turns = steps.map(({ command, questions, output, nextPrompt }) =>
          [`${command}\n`, ...questions.map((each) => `${each.before}${shown(each)}\n`), output, nextPrompt].join(''),
        );

        const handout = await handoutOf(demo, name);
        const back = await imported(handout);
        expect(await transcriptOf(back, true)).toBe(startup + prompt + turns.join(''));
        expect(scriptOf(back)).toEqual({
          steps: steps.map(({ command, questions }) => [
            command,
            ...questions.map((each) => `${each.kind === 'more' ? 'more' : 'answer'} ${shown(each)}`),
          ]),
          chapters: steps.flatMap(({ chapter }, index) => (chapter ? [[index, chapter]] : [])),
        });
        // A reader sees headings of plain text and code blocks, and nothing else.
        const seen = fromMarkdown(handout).children.filter(({ type }) => type !== 'html' && type !== 'code');
        expect(seen).toMatchObject(
          [name, ...steps.flatMap(({ chapter }) => chapter ?? [])].map((value) => ({
            children: [{ type: 'text', value }],
          })),
        );
      }),
      { numRuns: 500 },
    ));
});
