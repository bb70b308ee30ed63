import { stripEscapes } from '../terminal/escapes';

// Real output is never quite the canned one: times, ids and addresses differ from run to run.

/** A word with a digit in it, such as `0.42s`'s `0` and `42s`, or a commit's id. */
const FIGURE = /[\p{L}\p{N}]*\p{N}[\p{L}\p{N}]*/gu;
/** Enough to tell lines apart, and it keeps the work on a huge line small. */
const LONGEST_COMPARED = 400;

/** What a line says, without colours or padding. */
export function wordingOf(line: string): string {
  return stripEscapes(line)
    .slice(0, LONGEST_COMPARED)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}

/** The same for wordings that differ only in their figures. */
export function outlineOf(wording: string): string {
  return wording.replace(FIGURE, '0');
}

/** At least half of their words are the same. */
export function areAlike(a: string, b: string): boolean {
  const wordsOf = (wording: string): Set<string> => new Set(outlineOf(wording).match(/[\p{L}\p{N}]+/gu));
  const [ours, theirs] = [wordsOf(a), wordsOf(b)];
  const shared = [...ours].filter((word) => theirs.has(word)).length;
  return shared > 0 && 2 * shared >= Math.max(ours.size, theirs.size);
}

/** Only the letters outside figures, which a progress bar keeps as it fills. */
export function lettersOf(wording: string): string {
  return outlineOf(wording).replace(/\P{L}/gu, '');
}

/** Whether an answer that was meant for the `canned` question suits the `real` one. */
export function isSameQuestion(canned: string, real: string): boolean {
  const [a, b] = [wordingOf(canned), wordingOf(real)];
  // One shell asks for the rest of a command with `> `, and another with `heredoc> `.
  const areBothContinuations = [a, b].every((text) => /^(?:[a-z ]*>|\.\.\.)$/.test(text));
  return outlineOf(a) === outlineOf(b) || areAlike(a, b) || areBothContinuations;
}

/** How much of `canned` says what `shown` does, figures aside. Undefined if it starts in another way. */
export function lengthInCommon(shown: string, canned: string): number | undefined {
  const pieces = (text: string): string[] => text.match(/[\p{L}\p{N}]+|\s+|./gsu) ?? [];
  const key = (piece = ''): string => outlineOf(piece).replace(/\s+/, ' ');
  if (canned.startsWith(shown)) return shown.length;
  const [ours, theirs] = [pieces(shown), pieces(canned)];
  return ours.every((piece, index) => key(piece) === key(theirs[index]))
    ? theirs.slice(0, ours.length).join('').length
    : undefined;
}
