import { cutPoint, ESCAPE_SEQUENCE } from '../../../shared/terminal/escapes';
import type { RecordedEvent, Recording } from './recording';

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
    for (let start = 0, whole = text.slice(0, text.length - held.length); start < whole.length; ) {
      const end = cutPoint(whole, start, start + 65_536);
      yield { ...event, text: whole.slice(start, end) };
      start = end;
    }
  }
}

/** The events with whole escapes only, and without the invisible ones. */
export function visibleEvents({ events, size }: Recording): RecordedEvent[] {
  let { rows } = size;
  return Array.from(withWholeEscapes(events), (event) => {
    if (event.kind === 'resize') rows = event.size.rows;
    if (event.kind !== 'output') return event;
    const text = event.text
      .replace(WINDOW_NAME, '')
      .replace(ESCAPE_SEQUENCE, (sequence) => (INVISIBLE.test(sequence) ? '' : sequence))
      .replace(SCROLL_UP, (_sequence, count) => scrolling(Number(count) || 1, rows));
    return { ...event, text };
  });
}

/** xterm drops the rows of a scroll that is asked for as such, but tells of those that the cursor pushes out. */
function scrolling(count: number, rows: number): string {
  // tmux clears its pane by scrolling all of it away, and then goes home.
  return count === rows - 1 ? '\x1b[2J' : `\x1b7\x1b[999B${'\x1bD'.repeat(count)}\x1b8`;
}
