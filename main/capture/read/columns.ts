import type { Grid } from '../../../shared/format/settings';
import { stripEscapes } from '../../../shared/terminal/escapes';
import { cellAfter } from '../../../shared/terminal/width';

/** For a log that does not say. It is wider than any line that a person would show, so that nothing wraps. */
export const UNKNOWN_GRID: Grid = { columns: 500, rows: 50 };
const NARROWEST = 40;
const SAMPLE_CHARACTERS = 1_000_000;
const LONGEST_LINE = 5000;
const PROMPT_END = /[$#%>❯)] /;

/** The width of the terminal that a log was made in, which its line editor gives away. */
export function guessColumns(log: string): number {
  const lines = log
    .slice(0, SAMPLE_CHARACTERS)
    .split('\n')
    .map((line) => line.slice(0, LONGEST_LINE));
  return commonest(lines.map(widthAtEdge)) ?? commonest(lines.map(widthOnTheWayBack)) ?? UNKNOWN_GRID.columns;
}

function commonest(widths: readonly number[]): number | undefined {
  const votes = new Map<number, number>();
  for (const width of widths) {
    if (Number.isInteger(width) && width >= NARROWEST && width <= UNKNOWN_GRID.columns)
      votes.set(width, (votes.get(width) ?? 0) + 1);
  }
  return [...votes].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** How far the cursor moves over text that holds backspaces and steps to the right. */
function advanceOver(sent: string): number {
  const plain = stripEscapes(sent.replaceAll('\x1b[C', ' ')).replaceAll('\x07', '');
  const printed = plain.replaceAll('\b', '');
  return cellAfter(printed, 0, Infinity).column - (plain.length - printed.length);
}

/** At the right edge, a line editor writes one character more, then returns to the row's start. 0 if it did not. */
function widthAtEdge(line: string): number {
  const [, drawn] = /^\r?(?:\x1b\[\?2004l\r)?([^\r]{40,})(?: |([^\r]))\r(?=[^\r])(?:\2|(?<= \r))/.exec(line) ?? [];
  if (drawn === undefined) return 0;
  const plain = stripEscapes(drawn);
  // zsh and fish fill a whole row with a mark and spaces.
  if (/^[%#⏎] +$/.test(plain)) return plain.length + 1;
  return PROMPT_END.test(plain) ? advanceOver(drawn) : 0;
}

/** To get back to the start of a wrapped command, it goes up by rows and then sideways. 0 if it did not. */
function widthOnTheWayBack(line: string): number {
  const way = /((?:\x1b\[A|\x1bM)+)([\b]+|(?:\x1b\[C)*)/.exec(line);
  if (!way) return 0;
  const [, up = '', sideways = ''] = way;
  const drawn = line.slice(line.lastIndexOf('\r', way.index) + 1, way.index);
  const promptLength = stripEscapes(drawn).search(PROMPT_END) + 2;
  if (promptLength < 2) return 0;
  return (advanceOver(drawn + sideways) - promptLength) / (up.split('\x1b').length - 1);
}
