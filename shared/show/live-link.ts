import type { State } from '../engine/reply';
import type { Command } from '../engine/run-command';
import type { Grid } from '../format/settings';
import type { Pace } from './canned-source';
import type { OutputSource } from './output-source';

/** What makes a show's scripted steps canned from then on, besides the program's own faults. */
export type Departure = { readonly by: 'key' | 'resume' } | { readonly by: 'back' | 'jump'; readonly position: number };

/** All that a show knows of a real program. A show that is given none cannot start one. */
export interface LiveLink {
  /** Undefined if the line is left to the demo. Nothing is sent until the source starts. */
  sourceFor(state: State, command: Command, pace: Pace): OutputSource | undefined;
  /** Undefined if the line would not be sent. With a `caution`, it takes a second Enter. */
  wouldSend(state: State, command: Command): { readonly caution?: string } | undefined;
  leaveLive(why: Departure): void;
  resize(grid: Grid): void;
}
