import escapeRegExp from 'escape-string-regexp';
import { stripEscapes } from '../terminal/escapes';
import { withVisibleText } from '../terminal/visible-text';
import { type Replacement, rewriteSession, type Session } from './session';

/** Replaces in what is seen, so that a change of colour in the middle of a name does not hide it. */
export function replacer(replacements: readonly Replacement[]): (text: string) => string {
  const longestFirst = replacements.filter(({ from }) => from !== '').sort((a, b) => b.from.length - a.from.length);
  if (longestFirst.length === 0) return (text) => text;
  const targets = new Map(longestFirst.map(({ from, to }) => [from, to]));
  const alternatives = longestFirst.map(({ from, isWord }) =>
    isWord ? `(?<![a-zA-Z0-9])${escapeRegExp(from)}(?![a-zA-Z0-9])` : escapeRegExp(from),
  );
  const pattern = new RegExp(alternatives.join('|'), 'g');

  return (text) => {
    const plain = stripEscapes(text);
    if (plain.search(pattern) < 0) return text;
    const seen = plain.split('');
    for (const { 0: found, index } of plain.matchAll(pattern))
      seen.fill('', index, index + found.length)[index] = targets.get(found) ?? found;
    return withVisibleText(text, seen);
  };
}

export function replaceInSession(session: Session, replacements: readonly Replacement[]): Session {
  if (replacements.length === 0) return session;
  return rewriteSession(session, replacer(replacements));
}
