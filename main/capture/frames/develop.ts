import type { Frame, Printed } from '../../../shared/capture/session';
import type { Wait } from '../../../shared/engine/output';
import { stripEscapes } from '../../../shared/terminal/escapes';
import { withoutUnseenEnd } from '../read/styled-row';
import { KeyWaits } from './key-waits';
import type { Footage, SightedRow, Sighting } from './sighting';

/** A command's output, as read from the terminal's cells. */
export interface Developed {
  readonly output: readonly Printed[];
  /** The plain rows that it left in view, down to the next prompt. */
  readonly lastRows: readonly string[];
}

/** A screen that is erased more often than this is an animation, and not a fresh start. */
const SHORTEST_PAGE_MS = 500;
/** Between plain lines, shorter pauses add up to one. */
const SHORTEST_PAUSE_MS = 50;

/** Rows that will never change again become lines, and the rest frames. */
export function develop({ start, sightings, promptRow }: Footage, hasKeys: boolean): Developed {
  const pageStarts = pageStartsOf(start, sightings);
  const reaches = reachesOf(sightings, pageStarts);
  const rows = new Map<number, SightedRow>(start.changes);
  const reel = new Reel();
  const waits = new KeyWaits(hasKeys);
  /** Rows before this one have been given as lines. */
  let settled = start.cursor.row;
  let [first, framedUpTo] = [settled, settled];
  let before = start;
  const settleUpTo = (end: number): void => {
    for (const text of linesOf(rows, settled, end)) reel.add({ kind: 'line', text });
    settled = Math.max(settled, end);
  };

  for (const [index, now] of sightings.entries()) {
    const { top, bottom, cursor, fullScreen } = now;
    reel.pass(now.ms - before.ms, waits.between(before, now));
    before = now;
    for (const [row, text] of now.changes) rows.set(row, text);
    if (fullScreen) {
      reel.add(frameOf(fullScreen, cursor, true));
      continue;
    }
    if (pageStarts.has(index)) {
      reel.add({ kind: 'clear' });
      first = now.erasedAt ?? [...now.changes.keys()].reduce((least, row) => Math.min(least, row), top);
      [settled, framedUpTo] = [first, first];
    }
    if (index === sightings.length - 1) {
      settleUpTo(promptRow ?? bottom);
      break;
    }
    // Lines in the middle of a frame would have it drawn afresh, so they wait for it to end or to reach the top.
    const final = Math.min(reaches[index] ?? 0, cursor.row);
    if (final >= framedUpTo || settled < top) settleUpTo(final);
    framedUpTo = bottom;
    const live = rangeOf(settled, Math.max(bottom, cursor.row + 1)).map((row) => rows.get(row)?.styled ?? '');
    reel.add(frameOf(live, { ...cursor, row: Math.max(0, cursor.row - settled) }, false));
  }
  const lastRows = rangeOf(Math.max(first, before.top), settled).map((row) =>
    stripEscapes(rows.get(row)?.styled ?? '').trimEnd(),
  );
  return { output: reel.finish(), lastRows };
}

/** Collects output, and leaves out what would not show. */
class Reel {
  readonly #output: Printed[] = [];
  #shown: Frame | undefined;
  #ms = 0;

  pass(ms: number, wait?: Wait): void {
    this.#ms = wait ? 0 : this.#ms + ms;
    if (wait) this.#output.push(wait);
  }

  add(printed: Printed): void {
    const frame = printed.kind === 'frame' ? printed : undefined;
    if (frame && (this.#shown ? isSameFrame(frame, this.#shown) : frame.rows.every((row) => row === ''))) return;
    this.#pause((frame ?? this.#shown) ? 1 : SHORTEST_PAUSE_MS);
    this.#shown = frame;
    this.#output.push(printed);
  }

  finish(): Printed[] {
    this.#pause(this.#shown ? 1 : 3 * SHORTEST_PAUSE_MS);
    return this.#output;
  }

  #pause(leastMs: number): void {
    if (this.#ms < leastMs) return;
    this.#output.push({ kind: 'pause', ms: this.#ms });
    this.#ms = 0;
  }
}

function frameOf(rows: readonly string[], cursor: Frame['cursor'], isFullScreen: boolean): Frame {
  const trimmed = rows.map(withoutUnseenEnd);
  const length = Math.max(cursor.row, trimmed.findLastIndex(Boolean)) + 1;
  return { kind: 'frame', rows: trimmed.slice(0, length), isFullScreen, cursor };
}

function isSameFrame(a: Frame, b: Frame): boolean {
  const looksOf = ({ rows, cursor, isFullScreen }: Frame): string =>
    JSON.stringify([rows.join('\n').trimEnd(), isFullScreen, cursor.isHidden || cursor]);
  return looksOf(a) === looksOf(b);
}

function rangeOf(start: number, end: number): number[] {
  return Array.from({ length: Math.max(0, end - start) }, (_, offset) => start + offset);
}

function* linesOf(rows: ReadonlyMap<number, SightedRow>, start: number, end: number): Generator<string> {
  let line = '';
  for (let row = start; row < end; row++) {
    line += rows.get(row)?.styled ?? '';
    if (row + 1 < end && rows.get(row + 1)?.isWrapped) continue;
    yield line.trimEnd();
    line = '';
  }
}

/** The looks at which the command has cleared the screen, or drawn over what stood there before it. */
function pageStartsOf(start: Sighting, sightings: readonly Sighting[]): Set<number> {
  const starts = new Set<number>();
  const plain = (row: SightedRow | undefined): string => stripEscapes(row?.styled ?? '').trimEnd();
  let pageMs: number | undefined;
  for (const [index, { ms, changes, erasedAt, fullScreen }] of sightings.entries()) {
    if (fullScreen) continue;
    const wasErased = erasedAt !== undefined;
    const reachesBack = [...changes].some(
      ([row, now]) => row < start.cursor.row && plain(now) !== plain(start.changes.get(row)),
    );
    if (pageMs === undefined ? !reachesBack && !wasErased : !wasErased || ms - pageMs < SHORTEST_PAGE_MS) continue;
    starts.add(index);
    pageMs = ms;
  }
  return starts;
}

/** For each look, the first row that any later one of the same page changes. */
function reachesOf(sightings: readonly Sighting[], pageStarts: ReadonlySet<number>): number[] {
  const reaches: number[] = [];
  let reach = Infinity;
  for (let index = sightings.length - 1; index >= 0; index--) {
    reaches[index] = reach;
    for (const row of sightings[index]?.changes.keys() ?? []) reach = Math.min(reach, row);
    if (pageStarts.has(index)) reach = Infinity;
  }
  return reaches;
}
