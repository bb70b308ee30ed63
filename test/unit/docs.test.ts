import fs from 'node:fs';
import path from 'node:path';
import type { Nodes } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { describe, expect, test } from 'vitest';
import { loadDemo } from '../../main/files/load';
import { checkDemo } from '../../shared/check/check';
import { textOf } from '../../shared/engine/output';
import { promptOf } from '../../shared/engine/reply';
import { respond } from '../../shared/engine/respond';
import { start } from '../../shared/engine/run-command';
import type { Demo } from '../../shared/format/demo';
import { RESPONSE_WORDS, RULES_WORDS, SCRIPT_WORDS } from '../../shared/format/vocabulary';
import { stripEscapes } from '../../shared/terminal/escapes';
import { folderWith, readText } from '../support/files';
import { asJson, windowsScheme } from '../support/schemes';

const descendants = (node: Nodes): Nodes[] => [node, ...('children' in node ? node.children.flatMap(descendants) : [])];
const nodesOf = (page: string) => descendants(fromMarkdown(readText(page).replaceAll('\r\n', '\n')));
const wordsOf = (node: Nodes) =>
  descendants(node)
    .map((part) => ('value' in part ? part.value : ''))
    .join('');

describe('links', () => {
  const pages = [
    'README.md',
    ...fs.readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
  ];

  /** As GitHub makes them. */
  const anchorsOf = (page: string) =>
    nodesOf(page)
      .filter(({ type }) => type === 'heading')
      .map((heading) =>
        wordsOf(heading)
          .toLowerCase()
          .replace(/[^\p{L}\p{N} _-]/gu, '')
          .replaceAll(' ', '-'),
      );

  test.each(pages)('of %s lead to files and headings that exist', (page) => {
    const urls = nodesOf(page).flatMap((node) => ('url' in node && !/^https?:/.test(node.url) ? node.url : []));
    const broken = urls.filter((url) => {
      const [file, anchor] = url.split('#');
      const target = file ? path.join(path.dirname(page), file) : page;
      return !fs.existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
    });
    expect(broken).toEqual([]);
  });
});

describe('the examples of the format', () => {
  /** What the page tells its reader to bring. */
  const OWN_FILES = {
    'my-colours.json': asJson(windowsScheme()),
    'fonts/my-font.woff2': fs.readFileSync(
      'node_modules/@fontsource/cascadia-mono/files/cascadia-mono-latin-400-normal.woff2',
    ),
  };

  // A `demo` block holds the files, and the `console` block after it, if there is one, what the screen shows.
  const blocks = nodesOf('docs/format.md').filter((node) => node.type === 'code');
  const examples = blocks.flatMap(({ lang, value, position }, index) => {
    if (lang !== 'demo') return [];
    const files: Record<string, string> = Object.fromEntries(
      [...`${value}\n`.matchAll(/^-- (\S+) --\n((?:(?!-- ).*\n)*)/gm)].map(([, name, text]) => [name, text]),
    );
    if (!files['rules.txt'].includes('@prompt=')) files['rules.txt'] += '@prompt=$ \n';
    const next = blocks[index + 1];
    return { line: position?.start.line, files, screen: next?.lang === 'console' ? next.value : undefined };
  });
  const demoIn = (files: Record<string, string>) => loadDemo(folderWith({ ...OWN_FILES, ...files })).demo;

  /** Plays the demo as a reader would: wherever it stops for a line, they type the rest of that row of the page. */
  function screenAfterTyping(demo: Demo, rows: string[]) {
    const restOfRow = (text: string) => {
      const shown = stripEscapes(text).split('\n');
      return rows[shown.length - 1]?.slice(shown.at(-1)?.length);
    };
    let reply = start(demo);
    let screen = textOf(reply.output);
    while (!reply.exited) {
      const { state } = reply;
      const command = restOfRow(screen + promptOf(state));
      if (command === undefined) break;
      screen += `${promptOf(state)}${command}\n`;
      const answers: string[] = [];
      const enter = () => respond(demo, state, { command, isComment: command.startsWith('$$') }, { answers });
      for (reply = enter(); reply.question; reply = enter())
        answers.push(restOfRow(screen + textOf(reply.output)) ?? '');
      screen += textOf(reply.output);
    }
    return stripEscapes(screen).replace(/ +$/gm, '').trimEnd();
  }

  test.each(examples)('the one at line $line has no problems', ({ files }) => {
    expect(checkDemo(demoIn(files), Object.keys(files)).map(({ message }) => message)).toEqual([]);
  });

  test.each(examples.filter(({ screen }) => screen))('the one at line $line shows what the page says', (example) => {
    expect(screenAfterTyping(demoIn(example.files), example.screen.split('\n'))).toBe(example.screen);
  });

  test.each([
    ['rules', RULES_WORDS, (demo: Demo) => [demo.rulesFile]],
    ['responses', RESPONSE_WORDS, (demo: Demo) => [...demo.responses.keys()]],
    ['scripts', SCRIPT_WORDS, (demo: Demo) => [demo.scriptFile]],
  ])('use every directive of %s', (_kind, vocabulary, filesOfKind) => {
    const texts = examples.flatMap(({ files }) => filesOfKind(demoIn(files)).map((name) => files[name] ?? ''));
    const used = texts.join('\n').match(/(?<=^@)[\w-]+/gm);
    expect(Object.keys(vocabulary).filter((word) => !used?.includes(word))).toEqual([]);
  });
});
