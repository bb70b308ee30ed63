import type { Demo } from '../format/demo';
import type { Grid } from '../format/settings';
import { CANCEL } from '../terminal/escapes';
import type { Spotlight } from '../terminal/spotlight';
import type { TerminalSink } from './screen-writer';
import { Show } from './show';
import { VirtualClock } from './virtual-clock';

/** Something that happened in a show: output, a key that it typed for itself, the start of a chapter, or a spotlight. */
export type FilmEvent =
  | { readonly kind: 'output' | 'input' | 'marker'; readonly ms: number; readonly text: string }
  | { readonly kind: 'light'; readonly ms: number; readonly spotlight: Spotlight | undefined };

/** Which steps are filmed, both included and counted from 1, and how many times faster than they play. */
export interface Excerpt {
  readonly from?: number;
  readonly until?: number;
  readonly speed?: number;
}

/** Output that is due within one frame shares an event. */
const FRAME_MS = 16;
/** Players stop at the last event, so one more leaves time to read the last answer. */
const LAST_SCREEN_MS = 2000;

/** The script as autoplay performs it: a real show, on a virtual clock. It plays only as far as it is read. */
export function* filmOf(
  demo: Demo,
  grid: Grid,
  { from = 1, until = Infinity, speed = 1 }: Excerpt = {},
): Generator<FilmEvent> {
  const clock = new VirtualClock();
  const now = (): number => clock.now() / speed;
  const chapters = chaptersFrom(demo, from - 1).toReversed();
  const events: FilmEvent[] = [];
  let hasEnded = false;
  const add = (event: FilmEvent): void => void (hasEnded || events.push(event));

  const write = (text: string): void => {
    const last = events.at(-1);
    if (hasEnded || text === '') return;
    if (last?.kind === 'output' && now() - last.ms < FRAME_MS)
      events[events.length - 1] = { ...last, text: last.text + text };
    else add({ kind: 'output', ms: now(), text });
  };
  const pressed = (keys: string, step: number): void => {
    hasEnded ||= step >= until;
    while ((chapters.at(-1)?.firstStep ?? Infinity) <= step)
      add({ kind: 'marker', ms: now(), text: chapters.pop()?.text ?? '' });
    add({ kind: 'input', ms: now(), text: keys });
  };
  const sink: TerminalSink = {
    write,
    repaint: (text) => write(`${CANCEL}\x1bc${text}`),
    light: (spotlight) => add({ kind: 'light', ms: now(), spotlight }),
    isBusy: () => false,
  };

  const show = new Show({ demo, clock, grid, sink, pressed });
  if (from === 1) show.begin();
  else show.send({ kind: 'jump', step: from - 1 });
  show.send({ kind: 'cue', cue: 'autoplay' });
  // The last event stays behind, since more output may join it.
  while (!hasEnded && clock.runNext()) yield* events.splice(0, events.length - 1);
  // A show that was stopped at the next step's first key has had its pause before that, unless a comment led into it.
  const quietSince = hasEnded ? (events.at(-1)?.ms ?? 0) : now();
  yield* [...events, { kind: 'output', ms: Math.max(now(), quietSince + LAST_SCREEN_MS / speed), text: '' }];
}

/** The chapter that `step` is in, and those after it. */
function chaptersFrom({ script: { chapters } }: Demo, step: number): Demo['script']['chapters'] {
  const start = chapters.findLast(({ firstStep }) => firstStep <= step)?.firstStep ?? 0;
  return chapters.filter(({ firstStep }) => firstStep >= start);
}
