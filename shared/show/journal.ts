import type { Theme } from '../terminal/themes';
import type { Look } from './look';
import type { ShowEvent } from './show-event';

/** Where a show stood, with all that it takes to go on from there. */
export interface Journal {
  readonly events: readonly ShowEvent[];
  /** The waiting step, so that an offer to resume can name it without replaying anything. */
  readonly position: number;
  readonly elapsedMs: number;
  readonly mash: boolean;
  readonly look: Pick<Look, 'zoom' | 'margin'> & { readonly theme: Theme['name'] };
}

/** More than the scrollback shows. The journal is written whole at each change, so it must stay small. */
const MOST_REAL_OUTPUT = 524_288;

/** The events, without the real output that has long scrolled away. */
export function withRecentOutput(events: readonly ShowEvent[]): ShowEvent[] {
  let length = 0;
  const newestFirst = events.toReversed().map((event) => {
    if (!('output' in event) || event.output === undefined) return event;
    length += event.output.length;
    return length > MOST_REAL_OUTPUT ? { ...event, output: '' } : event;
  });
  return newestFirst.reverse();
}
