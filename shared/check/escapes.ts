import type { Demo } from '../format/demo';
import { type Diagnostic, replacement, warning } from '../format/diagnostic';
import { splitDirective } from '../format/directive';
import { LIMITS } from '../format/limits';
import { countLineFeeds, withLineFeeds } from '../format/lines';
import { ProblemList } from '../format/problem-list';
import { quote } from '../format/quote';
import type { ResponseFile } from '../format/response';
import { escapeTemplate, WRITTEN_ESCAPE } from '../format/template';
import { slice, type Token, tokenAt } from '../format/token';

// Backslashes and `${` that do something other than what the author meant, and never fail.

/** Only a line with one of these can be at fault. */
const WORTH_A_LOOK = /[\\\x1b]|\$\{/g;
/** Each escape of a template, so that a search never starts in the middle of `\\`. */
const BACKSLASH_PAIR = /\\(?:x[\da-fA-F]{2}|.)/g;
const HUGE_COUNT = /(?<=(?:\\e|\\x1[bB]|\x1b)\[)\d{4,}(?=[;:\d]*[ST^LMIZb])/;

const checked = new WeakMap<ResponseFile, readonly Diagnostic[]>();

export function* checkEscapes(demo: Demo): Generator<Diagnostic> {
  for (const response of demo.responses.values()) {
    const text = response.statements.length > 0 ? demo.texts.get(response.file) : undefined;
    const problems = checked.get(response) ?? problemsIn(response.file, withLineFeeds(text ?? ''));
    checked.set(response, problems);
    yield* problems;
  }
  const prompt = demo.written.get('prompt');
  if (prompt && WRITTEN_ESCAPE.test(prompt.text))
    yield warning(
      prompt.place,
      'literal-escape',
      '@prompt shows its escapes as they are written. For colours, put "@set prompt=" and the same text in the start-up file.',
    );
}

function problemsIn(file: string, text: string): Diagnostic[] {
  const problems = new ProblemList();
  const search = new RegExp(WORTH_A_LOOK);
  let [number, counted] = [1, 0];
  for (let found = search.exec(text); found; found = search.exec(text)) {
    const start = text.lastIndexOf('\n', found.index) + 1;
    const end = (text.indexOf('\n', found.index) + 1 || text.length + 1) - 1;
    number += countLineFeeds(text.slice(counted, start));
    counted = start;
    search.lastIndex = end;
    for (const problem of problemsOfLine(tokenAt(file, number, 0, text.slice(start, end))))
      if (problem) problems.push(problem);
  }
  return problems.all;
}

function problemsOfLine(line: Token): (Diagnostic | undefined)[] {
  if (!line.text.startsWith('@')) return [unexpandedEscape(line, '', line.text) ?? hugeCount(line)];
  const { word, rest } = splitDirective(line);
  if (word.text === 'let') return [unexpandedEscape(line, 'let', rest.text)];
  if (!['print', 'write', 'set'].includes(word.text)) return [];
  return [foreignEscape(rest) ?? windowsPath(rest), unclosedVariable(rest), hugeCount(rest)];
}

function unexpandedEscape(line: Token, word: '' | 'let', text: string): Diagnostic | undefined {
  const written = WRITTEN_ESCAPE.exec(text)?.[0];
  if (written === undefined) return undefined;
  const expanding = word === 'let' ? '@set' : '@print';
  const template = escapeTemplate(text.replace(new RegExp(WRITTEN_ESCAPE, 'g'), '\x1b'));
  const message = `${quote(written)} shows as it is written, since only @print, @write and @set expand escapes. Use ${expanding}.`;
  const verbatim = word === '' ? [replacement(`@text ${text}`, 'Show it as it is written')] : [];
  return warning(
    line.place,
    'literal-escape',
    message,
    replacement(`${expanding} ${template}`, `Use ${expanding}`),
    ...verbatim,
  );
}

/** Other languages also write the escape character as `\033` or `\u001b`. */
function foreignEscape({ text, place }: Token): Diagnostic | undefined {
  const mended = text.replace(/\\\\|\\(?:033|u001[bB]|E)(?=\[)/g, (found) => (found === '\\\\' ? found : '\\e'));
  if (mended === text) return undefined;
  return warning(
    place,
    'literal-escape',
    'This escape shows as it is written. Write the escape character as "\\e".',
    replacement(mended, 'Write \\e'),
  );
}

/** A drive letter, or a backslash that is no escape, says that the backslashes around it are a path's. */
function windowsPath({ text, place }: Token): Diagnostic | undefined {
  let path = -1;
  let escaped: string | undefined;
  const mended = text.replace(BACKSLASH_PAIR, (pair, at: number) => {
    const isEscape = /^\\[ernt\\$]|^\\x../.test(pair);
    const followsDrive = /(?:^|[^\p{L}\d])(?:[A-Z]|[cd]):$/u.test(text.slice(Math.max(0, at - 3), at));
    const startsName = /^\\(?:[ernt][\p{Ll}\d]|x[2-7]|\$\w)/u.test(text.slice(at, at + 3));
    const isInPath = followsDrive || (path >= 0 && !/\s\s|\s$|[:"']/.test(text.slice(path, at)));
    if (isEscape ? isInPath && startsName : /^\\[\p{L}\d]/u.test(pair)) path = at;
    if (!isEscape || !startsName || !(isInPath || hasPathAfter(text, at + pair.length))) return pair;
    escaped ??= pair;
    return `\\${pair}`;
  });
  if (escaped === undefined) return undefined;
  const message = `This looks like a Windows path, but ${quote(escaped)} in it is an escape. Double those backslashes.`;
  return warning(place, 'path-escape', message, replacement(mended, 'Double the backslashes'));
}

/** Whether the same word goes on to a backslash that is no escape, as `src\new\Main.cs` does. */
function hasPathAfter(text: string, from: number): boolean {
  return /^[\w.-]*(?:\\[ernt][\w.-]+)*\\(?![erntx])[\p{L}\d]/u.test(text.slice(from, from + 260));
}

function unclosedVariable(template: Token): Diagnostic | undefined {
  for (const { 1: name, index } of template.text.matchAll(/\\.|\$\{[^{}]*\}|\$\{([\w-]*)/g)) {
    if (name === undefined) continue;
    const { text, place } = slice(template, index, index + 2 + name.length);
    const closed = name === '' ? [] : [replacement(`${text}}`)];
    const message = `${quote(text)} is never closed, so it shows as it is written. Add "}", or write "\\$" for a dollar sign.`;
    return warning(place, 'open-variable', message, ...closed, replacement(`\\${text}`, 'Show it as it is written'));
  }
  return undefined;
}

function hugeCount(token: Token): Diagnostic | undefined {
  const found = HUGE_COUNT.exec(token.text);
  if (!found || Number(found[0]) <= LIMITS.escapeCount) return undefined;
  const { place } = slice(token, found.index, found.index + found[0].length);
  const message = `A terminal repeats this escape’s work that many times, so the count is cut to ${LIMITS.escapeCount}.`;
  return warning(place, 'limit', message, replacement(String(LIMITS.escapeCount)));
}
