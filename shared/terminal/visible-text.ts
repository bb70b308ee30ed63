import { ESCAPE_SEQUENCE } from './escapes';

const ESCAPE_OR_UNIT = new RegExp(`(${ESCAPE_SEQUENCE.source})|[^]`, 'g');

/** Changes what is seen of `styled` and leaves its escapes in place. `seen` has an item for each visible UTF-16 unit. */
export function withVisibleText(styled: string, seen: ArrayLike<string>): string {
  let next = 0;
  return styled.replace(ESCAPE_OR_UNIT, (piece, isEscape) => (isEscape ? piece : (seen[next++] ?? '')));
}
