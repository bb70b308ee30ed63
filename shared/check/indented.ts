import type { Demo } from '../format/demo';
import { type Diagnostic, replacement, warning } from '../format/diagnostic';
import { INDENTED_WORD, parseDirective } from '../format/directive';
import { LIMITS } from '../format/limits';
import { countLineFeeds, withLineFeeds } from '../format/lines';
import { nameOddCharacter } from '../format/look-alikes';
import { ProblemList } from '../format/problem-list';
import { quote } from '../format/quote';
import type { ResponseFile } from '../format/response';
import { type Token, tokenAt } from '../format/token';
import { RESPONSE_WORDS, RULES_WORDS, SCRIPT_WORDS } from '../format/vocabulary';

// Lines that were meant as directives, but do not start with `@`, so that the audience gets to see them.

interface Indented {
  readonly line: Token;
  readonly word: string;
  /** The line as a directive. */
  readonly mended: string;
}

const checked = new WeakMap<ResponseFile, readonly Diagnostic[]>();

export function* checkIndentedDirectives(demo: Demo): Generator<Diagnostic> {
  const linesIn = (file: string, words: object): Indented[] => indentedLines(file, demo.texts.get(file) ?? '', words);
  for (const found of linesIn(demo.rulesFile, RULES_WORDS)) yield problemOf(found, 'taken for a command', '@command');
  for (const found of demo.scriptFile === undefined ? [] : linesIn(demo.scriptFile, SCRIPT_WORDS))
    yield problemOf(found, 'typed in view of the audience', '@text');
  for (const response of demo.responses.values()) {
    const problems = checked.get(response) ?? problemsIn(response, linesIn(response.file, RESPONSE_WORDS));
    checked.set(response, problems);
    yield* problems;
  }
}

function indentedLines(file: string, source: string, words: object): Indented[] {
  const text = withLineFeeds(source);
  const found: Indented[] = [];
  let [number, counted] = [1, 0];
  for (const { 0: rest, 1: word = '', index } of text.matchAll(new RegExp(INDENTED_WORD, 'gmu'))) {
    if (!Object.hasOwn(words, word)) continue;
    const start = text.lastIndexOf('\n', index) + 1;
    number += countLineFeeds(text.slice(counted, start));
    counted = start;
    const line = tokenAt(file, number, 0, text.slice(start, index + rest.length));
    if (found.push({ line, word, mended: `@${rest.slice(1)}` }) === LIMITS.listedLines) break;
  }
  return found;
}

/** Sass, Blade, Angular and Ruby have some of the same words, but what follows them there would not work here. */
function problemsIn({ statements }: ResponseFile, candidates: readonly Indented[]): Diagnostic[] {
  const working = candidates.filter(({ line, word, mended }) => {
    const problems = new ProblemList();
    parseDirective({ ...line, text: mended }, problems);
    const isCode = /^\S+ +(?:\|\||[-+])?= |^@(?:else|endif|clear|exit) +\S|^@(?:el)?if \(|\{$/.test(mended);
    return problems.length === 0 && !isCode && (word !== 'include' || /\.\w+ *$/.test(mended));
  });
  const hasIf = working.some(({ word }) => word === 'if') || statements.some(({ kind }) => kind === 'if');
  return working
    .filter(({ word }) => hasIf || (word !== 'else' && word !== 'endif'))
    .map((found) => problemOf(found, 'printed in view of the audience', '@text'));
}

function problemOf({ line, word, mended }: Indented, fate: string, verbatim: string): Diagnostic {
  const start = line.text.slice(0, line.text.length - mended.length + 1);
  const cause = /^[ \t]+@$/.test(start) ? 'is indented' : `starts with ${nameOddCharacter(start)}`;
  return warning(
    line.place,
    'indented-directive',
    `This line ${cause}, so it is no directive, and is ${fate}. Start it with ${quote(`@${word}`)}.`,
    replacement(mended, 'Make it a directive'),
    replacement(`${verbatim} ${line.text}`, `Keep it as it is, with ${verbatim}`),
  );
}
