import type { Answerable } from './engine/answerable';
import type { Chapter } from './format/script';
import type { Grid } from './format/settings';
import type { LiveStatus } from './live/live-status';
import type { DueLine } from './show/due-line';
import type { Binding } from './show/keymap';
import type { Look } from './show/look';
import type { Hold } from './show/output-source';
import type { WaitCount } from './show/show-status';
import type { Spotlight } from './terminal/spotlight';

/** What the stage and the presenter console both need to draw the console and read keys. */
export interface StageSetup {
  readonly look: Look;
  readonly bindings: readonly Binding[];
  readonly mash: boolean;
  /** The show has a real program, which may want any key. */
  readonly hasProgram?: boolean;
}

export interface OutputBatch {
  readonly text: string;
  /** Present when the console is to forget everything first: the grid that `text` was laid out for. */
  readonly repaint?: Grid;
  /** The repaint has only the screen. The console asks for the scrollback if the speaker looks there. */
  readonly lacksScrollback?: boolean;
  /** What is lit once `text` is written. A batch without one puts out the last. */
  readonly spotlight?: Spotlight;
}

/** The parts of a talk that never change during the show. */
export interface Talk {
  readonly title: string;
  readonly steps: readonly { readonly command: string; readonly notes: readonly string[] }[];
  readonly chapters: readonly Chapter[];
  readonly closingNotes: readonly string[];
  readonly minutes?: number;
}

/** Where the talk stands. */
export interface Progress {
  readonly position: number;
  /** The step that the speaker is talking about: the one that waits or asks, or else the next. */
  readonly spokenStep: number;
  /** `holding` is when a line stands ready for Next, and `held` when a command has stopped for the speaker. */
  readonly phase: 'waiting' | 'typing' | 'holding' | 'printing' | 'held' | 'exited';
  readonly hold?: Hold;
  readonly wait?: WaitCount;
  /** What Next would type. */
  readonly due?: DueLine;
  /** The text that Next would spotlight, before it types anything. */
  readonly dueMark?: string;
  /** How many rows the next step's answer takes, if they are more than the stage has. */
  readonly excessiveHeight?: number;
  /** The next command's prompt, echo and output. */
  readonly preview: string;
  /** Those that the demo's own files set, and that have a value. */
  readonly variables: readonly (readonly [name: string, value: string])[];
  /** From the last response. */
  readonly notes: readonly string[];
  /** What went wrong with the last command. */
  readonly trouble?: string;
  /** Present while the speaker types a command by hand. */
  readonly answerable?: Answerable;
  /** By the wall clock; undefined until the first key. */
  readonly startedAt?: number;
  readonly autoplay: boolean;
  readonly rehearsing: boolean;
  /** Present in a show that was started live. */
  readonly live?: LiveStatus;
  /** The script position of a show that was cut off, while it can still be resumed. */
  readonly resumableAt?: number;
}

/** How the studio starts the stage. */
export interface StageStart {
  /** A step, counted from 1. */
  readonly from?: number;
  readonly rehearse?: boolean;
  readonly resume?: boolean;
}
