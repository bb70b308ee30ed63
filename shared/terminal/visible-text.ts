import { ESCAPE_SEQUENCE, stripEscapes } from './escapes';

const ESCAPE_OR_UNIT = new RegExp(`(${ESCAPE_SEQUENCE.source})|[^]`, 'g');

/** Changes what is seen of `styled` and leaves its escapes in place. `seen` has an item for each visible UTF-16 unit. */
export function withVisibleText(styled: string, seen: ArrayLike<string>): string {
  let next = 0;
  return styled.replace(ESCAPE_OR_UNIT, (piece, isEscape) => (isEscape ? piece : (seen[next++] ?? '')));
}

/** `styled` without its first `length` visible units, and without the colours that only those had. */
export function withoutVisibleStart(styled: string, length: number): string {
  const seen = stripEscapes(styled).split('').fill('', 0, length);
  return withVisibleText(styled, seen).replace(/^(?:\x1b\[[\d;]*m)*\x1b\[0m/, '');
}
