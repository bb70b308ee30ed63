import type { LineState } from '../../../shared/capture/session';
import { cutPoint, ESCAPE_SEQUENCE } from '../../../shared/terminal/escapes';
import type { RecordedEvent } from './recording';

export type Episode = RecordedEvent | { readonly kind: 'screen'; readonly frames: LineState[] };

const SWITCH = /\x1b\[\?(?:1049|1047|47)([hl])/;
const LEAVE = '\x1b[?1049l';
/** Titles and other strings, which can name the user, the host or the folder; and queries. */
const INVISIBLE = /^\x1b(?:[\]PX^_]|\[[?>=]?[\d;]*(?:[cnt]|\$p)$)/;
const SHORTEST_FRAME_MS = 40;

/** Makes each output event hold only whole escape sequences. */
function* withWholeEscapes(events: readonly RecordedEvent[]): Generator<RecordedEvent> {
  let held = '';
  for (const event of events) {
    if (event.kind !== 'output') {
      yield event;
      continue;
    }
    const text = held + event.text;
    const unfinished = /\x1b(?:\[[0-?]*[ -/]*|[\]PX^_][^\x07\x1b\n]*\x1b?|[ -/]*)$/.exec(text.slice(-4096));
    held = unfinished?.[0] ?? '';
    for (let start = 0, whole = text.slice(0, text.length - held.length); start < whole.length; ) {
      const end = cutPoint(whole, start, start + 65_536);
      yield { ...event, text: whole.slice(start, end) };
      start = end;
    }
  }
}

/** Lifts out what full-screen programs drew, which is no sequence of lines, and drops invisible escapes. */
export function* episodesOf(events: readonly RecordedEvent[]): Generator<Episode> {
  let visit: { text: string; ms: number }[] | undefined;
  const ended = (drawn: NonNullable<typeof visit>): Episode => ({
    kind: 'screen',
    frames: drawn.map(({ text, ms }, index) => ({ text, ms: (drawn[index + 1]?.ms ?? ms) - ms })),
  });

  for (const event of withWholeEscapes(events)) {
    if (event.kind !== 'output') {
      if (!visit || event.kind === 'resize') yield event;
      continue;
    }
    const visible = event.text.replace(ESCAPE_SEQUENCE, (sequence) => (INVISIBLE.test(sequence) ? '' : sequence));
    for (const [index, piece] of visible.split(SWITCH).entries()) {
      const last = visit?.at(-1);
      if (index % 2 === 0) {
        if (!last) yield { ...event, text: piece };
        else if (event.ms - last.ms < SHORTEST_FRAME_MS) last.text += piece;
        else visit?.push({ text: piece, ms: event.ms });
      } else if (piece === 'h') visit ??= [{ text: '\x1b[?1049h', ms: event.ms }];
      else if (visit) {
        yield ended([...visit, { text: LEAVE, ms: event.ms }]);
        visit = undefined;
      }
    }
  }
  if (visit) yield ended([...visit, { text: LEAVE, ms: visit.at(-1)?.ms ?? 0 }]);
}
