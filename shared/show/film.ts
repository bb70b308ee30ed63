import type { Demo } from '../format/demo';
import type { Grid } from '../format/settings';
import { CANCEL } from '../terminal/escapes';
import { Show } from './show';
import { VirtualClock } from './virtual-clock';

/** Something that happened in a show: output, a key that it typed for itself, or the start of a chapter. */
export interface FilmEvent {
  readonly kind: 'output' | 'input' | 'marker';
  readonly ms: number;
  readonly text: string;
}

/** Output that is due within one frame shares an event. */
const FRAME_MS = 16;
/** Players stop at the last event, so one more leaves time to read the last answer. */
const LAST_SCREEN_MS = 2000;

/** The script as autoplay performs it: a real show, on a virtual clock. */
export function filmOf(demo: Demo, grid: Grid): FilmEvent[] {
  const clock = new VirtualClock();
  const events: FilmEvent[] = [];
  const chapters = demo.script.chapters.toReversed();
  const write = (text: string): void => {
    const last = events.at(-1);
    if (last?.kind === 'output' && clock.now() - last.ms < FRAME_MS)
      events[events.length - 1] = { ...last, text: last.text + text };
    else if (text !== '') events.push({ kind: 'output', ms: clock.now(), text });
  };
  const pressed = (keys: string, step: number): void => {
    while ((chapters.at(-1)?.firstStep ?? Infinity) <= step)
      events.push({ kind: 'marker', ms: clock.now(), text: chapters.pop()?.text ?? '' });
    events.push({ kind: 'input', ms: clock.now(), text: keys });
  };
  // A spotlight is no output of the terminal, so it leaves only its pause.
  const sink = { write, light() {}, repaint: (text: string) => write(`${CANCEL}\x1bc${text}`), isBusy: () => false };
  new Show({ demo, clock, grid, sink, pressed, autoplay: true }).begin();
  clock.pass();
  return [...events, { kind: 'output', ms: clock.now() + LAST_SCREEN_MS, text: '' }];
}
