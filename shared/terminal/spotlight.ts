import escapeRegExp from 'escape-string-regexp';
import { stripEscapes } from './escapes';

/** What stands out while all else is dimmed. */
export type Spotlight = TextSpotlight | CellSpotlight;

/** A text, wherever the last command's output has it. */
export interface TextSpotlight {
  readonly kind: 'text';
  readonly text: string;
  /** How many lines at the bottom are the prompt's, and how many above those are the output's. */
  readonly promptLines: number;
  readonly outputLines: number;
}

/** The cells from one place to another, both included, in reading order. */
export interface CellSpotlight {
  readonly kind: 'cells';
  readonly from: ScreenCell;
  readonly to: ScreenCell;
}

/** Rows count from the top of the screen, and are negative in the scrollback. */
export interface ScreenCell {
  readonly row: number;
  readonly column: number;
}

/** Finds a mark's text however it is spaced, since a tab shows as spaces. */
export function markPattern(text: string): RegExp {
  return new RegExp(text.trim().split(/\s+/).map(escapeRegExp).join('\\s+'), 'g');
}

export function hasMark(lines: readonly string[], text: string): boolean {
  const pattern = markPattern(text);
  return lines.some((line) => stripEscapes(line).search(pattern) >= 0);
}
