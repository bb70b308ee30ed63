import { ESCAPE_SEQUENCE, piecesOf } from '../../../shared/terminal/escapes';
import { withUpdatesAtTheirEnd } from '../../../shared/terminal/synchronized-output';
import type { RecordedEvent } from './recording';

/** Titles and other strings, which can name the user, the host or the folder; and queries. */
const INVISIBLE = /^\x1b(?:[\]PX^_]|\[[?>=]?[\d;]*(?:[cnt]|\$p)$)/;
/** GNU screen's way to name a window. xterm does not know it, and would print the name. */
const WINDOW_NAME = /\x1bk[^\x1b\n]*\x1b\\/g;
const SCROLL_UP = /\x1b\[(\d{0,3})S/g;

/** Makes each output event hold only whole escape sequences. */
function* withWholeEscapes(events: readonly RecordedEvent[]): Generator<RecordedEvent> {
  let held = '';
  for (const event of events) {
    if (event.kind !== 'output') {
      yield event;
      continue;
    }
    const text = held + event.text;
    const unfinished = /\x1b(?:\[[0-?]*[ -/]*|[\]PX^_k][^\x07\x1b\n]*\x1b?|[ -/]*)$/.exec(text.slice(-4096));
    held = unfinished?.[0] ?? '';
    for (const piece of piecesOf(text.slice(0, text.length - held.length), 65_536)) yield { ...event, text: piece };
  }
}

/** The events at the times at which they showed, with whole escapes only, and without the invisible ones. */
export function visibleEvents(events: readonly RecordedEvent[]): RecordedEvent[] {
  return withOutputChanged([...withUpdatesAtTheirEnd(withWholeEscapes(events))], (text) =>
    text.replace(WINDOW_NAME, '').replace(ESCAPE_SEQUENCE, (sequence) => (INVISIBLE.test(sequence) ? '' : sequence)),
  );
}

/** xterm drops the rows of a scroll that is asked for as such, but tells of those that the cursor pushes out. */
export function withScrollsByCursor(events: readonly RecordedEvent[]): RecordedEvent[] {
  return withOutputChanged(events, (text) =>
    text.replace(SCROLL_UP, (_sequence, count) => `\x1b7\x1b[999B${'\x1bD'.repeat(Number(count) || 1)}\x1b8`),
  );
}

export function withOutputChanged(events: readonly RecordedEvent[], change: (text: string) => string): RecordedEvent[] {
  return events.map((event) => (event.kind === 'output' ? { ...event, text: change(event.text) } : event));
}
