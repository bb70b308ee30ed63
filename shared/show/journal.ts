import type { Look } from './look';
import type { ShowEvent } from './show-event';

/** Where a show stood, with all that it takes to go on from there. */
export interface Journal {
  readonly events: readonly ShowEvent[];
  /** The waiting step, so that an offer to resume can name it without replaying anything. */
  readonly position: number;
  readonly elapsedMs: number;
  readonly mash: boolean;
  readonly look: Pick<Look, 'theme' | 'zoom' | 'margin'>;
}
