import { diffArrays } from 'diff';
import { ESCAPE_SEQUENCE } from '../terminal/escapes';
import { isLight, type Theme } from '../terminal/themes';

const PIECE = new RegExp(`${ESCAPE_SEQUENCE.source}|[\\p{L}\\p{M}\\p{N}_]+|[^]`, 'gu');
/** Past this many changed words, two outputs simply differ throughout. */
const MOST_EDITS = 1500;

/** Both texts, with a highlighter's mark on the words that the other lacks. */
export function highlightDifferences(first: string, second: string, theme: Theme): [string, string] {
  const marker = `\x1b[48;2;${isLight(theme) ? '255;224;138' : '102;80;16'}m`;
  const [a, b] = [first.match(PIECE) ?? [], second.match(PIECE) ?? []];
  const marked = (pieces: readonly string[]): string =>
    pieces.map((piece) => (/^[\p{Cc}\s]/u.test(piece) ? piece : `${marker}${piece}\x1b[49m`)).join('');
  const parts = diffArrays(a, b, { maxEditLength: MOST_EDITS });
  if (!parts) return [marked(a), marked(b)];
  const side = (other: 'added' | 'removed'): string =>
    parts
      .map((part) => (part[other] ? '' : part.added || part.removed ? marked(part.value) : part.value.join('')))
      .join('');
  return [side('added'), side('removed')];
}
