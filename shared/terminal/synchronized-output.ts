/** xterm.js gives up on an update that has not ended after this long, and draws what it has. */
export const LONGEST_UPDATE_MS = 1000;

/** DEC private mode 2026 being set or reset, alone or among others, or a reset of the whole terminal. */
const SWITCH = /\x1b(?:\[\?(?:\d*;)*2026(?:;\d*)*([hl])|c|\[!p)/g;
const UNFINISHED_SWITCH = /\x1b(?:\[[?!]?[\d;]*)?$/;
const LONGEST_SWITCH = 64;

interface TimedEvent {
  readonly kind: string;
  readonly ms: number;
  readonly text?: string;
}

/**
 * With synchronized output (`ESC[?2026h` up to `ESC[?2026l`), a terminal shows the old picture until the new one is whole.
 * A headless terminal has no picture, so here the output of such an update is given the time at which it ends.
 */
export function* withUpdatesAtTheirEnd<Event extends TimedEvent>(
  events: Iterable<Event>,
  longestMs = LONGEST_UPDATE_MS,
): Generator<Event> {
  /** The output of the update that has begun, if one has. */
  let update: Event[] = [];
  let unfinished = '';
  const release = (ms: number): Event[] => {
    const released = update.map((event) => ({ ...event, ms }));
    update = [];
    return released;
  };

  let lastMs = 0;
  for (const event of events) {
    lastMs = event.ms;
    const deadline = (update[0]?.ms ?? Infinity) + longestMs;
    if (event.ms >= deadline) yield* release(deadline);
    if (event.kind !== 'output') {
      // A key overtakes the update, but a resize or a spotlight acts on all the output before it.
      if (event.kind !== 'input') yield* release(event.ms);
      yield event;
      continue;
    }
    const { text = '' } = event;
    const scanned = unfinished + text;
    let start = update.length > 0 ? 0 : undefined;
    for (const { 1: final, index } of scanned.matchAll(SWITCH)) {
      if (final !== 'h') yield* release(event.ms);
      start = final === 'h' ? (start ?? Math.max(0, index - unfinished.length)) : undefined;
    }
    unfinished = UNFINISHED_SWITCH.exec(scanned.slice(-LONGEST_SWITCH))?.[0] ?? '';
    if (start === undefined) yield event;
    else {
      if (start > 0) yield { ...event, text: text.slice(0, start) };
      update.push({ ...event, text: text.slice(start) });
    }
  }
  yield* release(lastMs);
}
