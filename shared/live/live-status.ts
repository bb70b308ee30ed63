import type { ProgramState } from './live-program';

/** Which is playing, and why. It is only ever shown to the speaker. */
export interface LiveStatus {
  /** The script's steps go to the real program. */
  readonly isLive: boolean;
  /** Why it is not live, in a sentence or two. */
  readonly reason?: string;
  /** The program has ended at a step that ends the demo too, so nothing is wrong. */
  readonly hasFinished: boolean;
  /** The program's command line. */
  readonly program: string;
  readonly programState: ProgramState;
  /** The real command that is on the stage now. */
  readonly running?: { readonly command: string; readonly isImprovised: boolean };
  /** How long the program has left to speak before the canned answer takes over. */
  readonly takeoverInMs?: number;
  /** The command that is being run off the stage, on the way back to live. */
  readonly catchingUp?: string;
}

/** One way to bring the program to where the talk stands. */
export interface CatchUp {
  /** Present if the program is started again first: its command line, and then its set-up. */
  readonly restart?: readonly string[];
  /** The steps that the room has seen and the program then lacks. */
  readonly steps: readonly MissedStep[];
}

/** What going live again would run, for the speaker to agree to. */
export interface WayBack extends CatchUp {
  /** The waiting step. The offer holds only there. */
  readonly position: number;
  /** The other way, for a program that need not be started again but may be: what it debugs can have died. */
  readonly afresh?: CatchUp;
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
