import type { LineState, Printed } from '../../../shared/capture/session';

/** An earlier state of a line. */
export interface SeenFrame extends LineState {
  readonly fromMs: number;
  /** How many lines had been ended when it was drawn. It orders things also in a log, which has no times. */
  readonly linesEnded: number;
}

/** One line as it was left on the screen, with what a recording tells of how it got there. */
export interface SeenLine {
  readonly kind: 'line';
  readonly text: string;
  /** `text` with its colours. */
  readonly styled: string;
  readonly frames?: readonly SeenFrame[];
  /** When it was first drawn, and when it was ended. */
  readonly fromMs?: number;
  readonly toMs?: number;
  /** How many lines had been ended when this one was, itself included. */
  readonly linesEnded?: number;
  /** What stood left of the cursor when output first paused on this line. */
  readonly pausedAfter?: string;
  /** What stood apart at the right edge, as a right-hand prompt does. */
  readonly aside?: string;
  /** What stood left of the cursor at the first key of a line that was entered here. */
  readonly typedAfter?: string;
  /** What stood left of the cursor when the bell last rang. */
  readonly rangAfter?: string;
  /** How often Enter was pressed while the cursor was here. */
  readonly enters?: number;
  /** A line editor said, by its escapes, that it read this line. */
  readonly wasRead?: boolean;
  /** Typing began here, but the line was drawn again further down, or given up. */
  readonly wasLeft?: boolean;
  /** It was put back by a repaint of the whole screen, so nobody typed it here. */
  readonly isRepainted?: boolean;
  /** The prompt as it was while the person typed, if the shell shortened it at Enter. It has colours, and several lines. */
  readonly longPrompt?: string;
  /** The number of the line feed that left it, among all of the recording. */
  readonly lineFeed?: number;
}

export type Seen = SeenLine | Extract<Printed, { kind: 'clear' }>;

export function plainLine(text: string): SeenLine {
  return { kind: 'line', text, styled: text };
}
