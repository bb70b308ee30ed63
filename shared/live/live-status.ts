import type { ProgramState } from './live-program';

/** Which is playing, and why. It is only ever shown to the speaker. */
export interface LiveStatus {
  /** The script's steps go to the real program. */
  readonly isLive: boolean;
  /** A sentence on the last change. */
  readonly reason?: string;
  /** The program's command line. */
  readonly program: string;
  readonly programState: ProgramState;
  /** Why the program has ended, or never started. */
  readonly trouble?: string;
  /** The real command that is on the stage now. */
  readonly running?: { readonly command: string; readonly isImprovised: boolean };
  /** How long the program has left to speak before the canned answer takes over. */
  readonly takeoverInMs?: number;
  /** The command that is being run off the stage, on the way back to live. */
  readonly catchingUp?: string;
}

/** What going live again would run, for the speaker to agree to. */
export interface WayBack {
  /** The waiting step. The offer holds only there. */
  readonly position: number;
  /** Present if the program must be started again: its command line, and then its set-up. */
  readonly restart?: readonly string[];
  /** The steps that the room has seen and the program lacks. */
  readonly steps: readonly MissedStep[];
  /** Steps still to come that have been sent already, so that Next would run them a second time. */
  readonly sentAhead: readonly string[];
}

export interface MissedStep {
  readonly index: number;
  readonly command: string;
  /** What it would type at its questions. A hidden answer is only dots. */
  readonly answers: readonly string[];
  readonly wasSent: boolean;
}

/** The speaker's answer to a `WayBack`. */
export interface WayBackChoice {
  readonly position: number;
  readonly restarts: boolean;
  readonly steps: readonly number[];
}
