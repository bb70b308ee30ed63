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

/**
 * The same in every theme: black on yellow, with a rim that parts it from a light ground. `padding` and `rim` are how
 * far those reach past the cells, in ems, and `veil` is how far the rest fades.
 */
export const SPOTLIGHT_LOOK = { ink: '#000000', paper: '#ffdf3d', padding: 0.1, rim: 0.17, veil: 0.62 } as const;

/** Finds a mark's text however it is spaced, since a tab shows as spaces. */
export function markPattern(text: string): RegExp {
  return new RegExp(text.trim().split(/\s+/).map(escapeRegExp).join('\\s+'), 'g');
}

export function hasMark(lines: readonly string[], text: string): boolean {
  const pattern = markPattern(text);
  return lines.some((line) => stripEscapes(line).search(pattern) >= 0);
}
