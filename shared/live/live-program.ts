import type { Grid } from '../format/settings';

/** What a real command has changed on its screen. It is masked, and holds no escapes but colours. */
export interface Drawing {
  /** The screen was cleared first, and lines count from 0 again. */
  readonly isCleared?: boolean;
  /** The index of the first of `lines` in the command's output. Those before it are as they were. */
  readonly from: number;
  /** All the rest. The last is still open: it has no line end, and may be empty. */
  readonly lines: readonly string[];
  /** Absent if the cursor is at the end of the open line. */
  readonly cursor?: { readonly rowsUp: number; readonly column: number };
  /** Present while a program covers the lines with a screen of its own. */
  readonly fullScreen?: FullScreen;
}

export interface FullScreen {
  readonly rows: readonly string[];
  /** Absent if it is hidden. */
  readonly cursor?: { readonly row: number; readonly column: number };
}

/** `later`, for someone who has not seen `earlier`. */
export function merged(earlier: Drawing | undefined, later: Drawing): Drawing {
  if (!earlier || later.isCleared) return later;
  const kept = earlier.lines.slice(0, Math.max(0, later.from - earlier.from));
  const from = Math.min(earlier.from, later.from);
  return { ...later, isCleared: earlier.isCleared, from, lines: [...kept, ...later.lines] };
}

/** What the canned answer says that a line will lead to, without escapes. */
export interface Forecast {
  readonly prompt: string;
  readonly output: string;
  /** The last few whole lines of the output. */
  readonly lastLines: readonly string[];
  /** The open line at which it stops to ask, if it does. */
  readonly question?: string;
}

/** A command has stopped to read its terminal. */
export interface Reading {
  /** `unknown` is a guess from its silence, where the system does not tell. */
  readonly wants: 'key' | 'line' | 'unknown';
  /** It is a pager or a monitor, which `q` leaves. */
  readonly isViewer: boolean;
}

export interface RealCommandListener {
  sent(): void;
  drew(drawing: Drawing): void;
  reads(reading: Reading): void;
  /** The prompt is back. `last` is what was drawn before it, and `exitStatus` is there if the shell reports one. */
  prompted(last: Drawing | undefined, exitStatus: number | undefined): void;
  /** The program has ended. */
  gone(last: Drawing | undefined): void;
}

/** One line on its way through the real program. Neither its echo nor the prompt after it is ever drawn. */
export interface RealCommand {
  /** Enters a line at its question. Lines count from 0 again, from below the answer. */
  answer(answer: { readonly text: string; readonly isHidden: boolean }, forecast: Forecast | undefined): void;
  /** Keys as a terminal sends them. A forecast replaces the earlier one. */
  press(keys: string, forecast?: Forecast): void;
  /** Nothing is drawn while it is held, and the program has to wait. */
  hold(isHeld: boolean): void;
  /** The listener hears nothing more. A line that is not yet sent never will be, and one that runs is interrupted. */
  abandon(): void;
}

export type ProgramState = 'starting' | 'setting-up' | 'ready' | 'interrupting' | 'stuck' | 'ended';

/** Whether a line that is sent in this state has a chance of an answer. */
export function canAnswer(state: ProgramState): boolean {
  return state !== 'ended' && state !== 'stuck';
}

/** One run of the real program, as a show sees it. */
export interface LiveProgram {
  readonly state: ProgramState;
  /** Why it has ended, if more is known than that it has. */
  readonly trouble?: string;
  /** Sends `line` once, when the program is at its prompt. With no forecast, only a prompt like the last one ends it. */
  run(line: string, forecast: Forecast | undefined, listener: RealCommandListener): RealCommand;
  resize(grid: Grid): void;
  end(): void;
}

/** What a source needs to send one line. */
export interface Sending {
  readonly program: LiveProgram;
  readonly command: string;
  grid(): Grid;
  sent(): void;
  /** What has shown, or the time that the program has left, is no longer the same. */
  changed(): void;
}
