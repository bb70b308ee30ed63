import type { Wait } from '../engine/output';
import type { Question, Reply } from '../engine/reply';

/** What a command's output has stopped for. */
export type Hold = Wait | Question;

export type SourceInput =
  /** The line that was entered at a question. The terminal has echoed it already. */
  | { readonly kind: 'answer'; readonly text: string }
  /** Ends a wait. */
  | { readonly kind: 'go-on' }
  /** Gives all output up to the next hold at once. */
  | { readonly kind: 'hurry' }
  /** The terminal is no longer busy. */
  | { readonly kind: 'drained' };

export interface SourceListener {
  write(text: string): void;
  /** While this is true, nothing is written, until the source hears `drained`. */
  isBusy(): boolean;
  held(hold: Hold): void;
  done(): void;
}

/** Where one command's output comes from, bit by bit. */
export interface OutputSource {
  /** What the command has done to the show so far. */
  readonly reply: Reply;
  start(listener: SourceListener): void;
  input(input: SourceInput): void;
  /** The listener hears nothing more. */
  stop(): void;
}
