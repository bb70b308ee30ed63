import type { Printed } from '../capture/session';

export type RealLine = Extract<Printed, { kind: 'line' }>;

/** What the real program printed for one step of the script. */
export interface RealAnswer {
  /** The step's index. */
  readonly step: number;
  readonly lines: readonly RealLine[];
  /** Why these may not be the step's whole answer, or not its answer alone. */
  readonly doubt?: string;
  /** If a pager showed the lines, how many of them came after it was left. */
  readonly linesAfterPager?: number;
}
