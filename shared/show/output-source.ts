import type { Wait } from '../engine/output';
import type { Question, Reply } from '../engine/reply';

/** A real program reads the keyboard, as a pager or an editor does. */
export interface KeysWanted {
  readonly kind: 'keys';
  /** The pause before an unattended show goes on. */
  readonly ms: number;
  /** The command is not in the demo, so going on ends it. */
  readonly isImprovised: boolean;
  /** The program is only silent, and the system does not tell why. */
  readonly isGuess: boolean;
  /** It is a pager or a monitor. */
  readonly isViewer: boolean;
}

/** What a command's output has stopped for. */
export type Hold = Wait | Question | KeysWanted;

export type SourceInput =
  /** The line that was entered at a question. The terminal has echoed it already. */
  | { readonly kind: 'answer'; readonly text: string }
  /** As a terminal sends them, for a real program that wants keys. */
  | { readonly kind: 'keys'; readonly keys: string }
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
  /** It has left its hold by itself. */
  wentOn(): void;
  done(): void;
}

/** What a show must know of a source in which a real program has a part. */
export interface RealPart {
  readonly isImprovised: boolean;
  /** What has shown and stays, as plain lines. */
  readonly output: string;
  /** It has wanted keys, and may again at any moment. */
  readonly takesKeys: boolean;
  readonly isFullScreen: boolean;
  /** What it would leave if it ended now, for a show that is killed. */
  readonly asIfOver: { readonly reply: Reply; readonly output: string };
  /** Ctrl+C. True if the source goes on from there, and is not to be cut off. */
  interrupt(): boolean;
}

/** Where one command's output comes from, bit by bit. */
export interface OutputSource {
  /** What the command has done to the show so far. */
  readonly reply: Reply;
  readonly real?: RealPart;
  start(listener: SourceListener): void;
  input(input: SourceInput): void;
  /** The listener hears nothing more. */
  stop(): void;
}
