import type { Grid } from '../format/settings';
import { stripEscapes } from './escapes';
import { FULL_SCREEN } from './frames';
import { markPattern, type TextSpotlight } from './spotlight';
import { rowsOfLine } from './width';

const DIM = '\x1b[0;2m';
const LIT = '\x1b[0;1;38;5;16;48;5;220m';

export const END_OF_SPOTLIGHT = `\x1b[0m${FULL_SCREEN.end}`;

/**
 * A spotlight for somebody else's terminal, over which nothing can be laid. It draws the last of `lines` again on the
 * other screen, so that ending it leaves the real one and its scrollback as they were.
 */
export function spotlightInEscapes(
  lines: readonly string[],
  spotlight: TextSpotlight,
  { columns, rows }: Grid,
): string {
  const pattern = markPattern(spotlight.text);
  const outputEnd = lines.length - spotlight.promptLines;
  const isOutput = (index: number): boolean => index < outputEnd && index >= outputEnd - spotlight.outputLines;
  const plain = lines.map(stripEscapes);
  const lit = plain.flatMap((line, index) => (isOutput(index) && line.search(pattern) >= 0 ? [index] : []));

  /** The first line of a screen that ends before the index `end`. */
  const topFor = (end: number): number => {
    let [top, height] = [end, 0];
    for (; top > 0; top--) {
      height += rowsOfLine(plain[top - 1] ?? '', columns);
      if (height > rows) break;
    }
    return Math.min(top, end - 1);
  };
  const [first = 0, last = 0] = [lit[0], lit.at(-1)];
  let end = last >= topFor(lines.length) ? lines.length : Math.min(lines.length, first + Math.ceil(rows / 2));
  while (end > first + 1 && last < topFor(lines.length) && topFor(end) > first) end--;
  const top = topFor(end);
  const drawn = plain
    .slice(top, end)
    .map((line, offset) => (isOutput(top + offset) ? line.replace(pattern, `${LIT}$&${DIM}`) : line));
  return `${FULL_SCREEN.begin}\x1b[H${DIM}${drawn.join('\n')}`;
}
