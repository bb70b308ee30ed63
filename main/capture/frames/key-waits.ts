import type { Printed } from '../../../shared/capture/session';
import type { Wait } from '../../../shared/engine/output';
import { stripEscapes } from '../../../shared/terminal/escapes';
import type { Sighting } from './sighting';

/** A key that comes sooner after output, on the main screen, was typed ahead of a program that was still printing. */
const SHORTEST_SILENCE_MS = 100;
/** What comes later than this after a key is no answer to it. */
const SLOWEST_REACTION_MS = 1000;
/** Keys that follow each other sooner are one stretch of typing. */
const SHORTEST_PAUSE_IN_TYPING_MS = 700;

/** Goes through one command's looks at the screen, in order, and tells where the program waited for a key. */
export class KeyWaits {
  readonly #hasKeys: boolean;
  #lastKeyMs = -Infinity;
  /** A page that came since the last wait needs one of its own, however soon it is turned. */
  #isPageNew = false;

  /** `hasKeys` is whether the recording has any. */
  constructor(hasKeys: boolean) {
    this.#hasKeys = hasKeys;
  }

  between(before: Sighting, now: Sighting): Wait | undefined {
    const isTurn = this.#hasKeys && turnsThePage(before, now);
    const wait = this.#waitBetween(before, now, isTurn && this.#isPageNew);
    this.#lastKeyMs = now.key?.ms ?? this.#lastKeyMs;
    this.#isPageNew = isTurn || (this.#isPageNew && !wait);
    return wait;
  }

  #waitBetween(before: Sighting, now: Sighting, leavesNewPage: boolean): Wait | undefined {
    const { key } = now;
    const wait: Wait = { kind: 'wait', ms: (key ?? now).ms - before.ms, isForInterrupt: key?.isInterrupt ?? false };
    // Hardly any full-screen program leaves unasked.
    const toLeave = before.fullScreen && !now.fullScreen ? wait : undefined;
    if (!this.#hasKeys) return toLeave;
    if (!key || key.isInterrupt) return key && wait;
    if (now.ms - key.ms > SLOWEST_REACTION_MS) return toLeave;
    if (!before.fullScreen && (wait.ms < SHORTEST_SILENCE_MS || now.isLikeEcho)) return undefined;
    return key.ms - this.#lastKeyMs >= SHORTEST_PAUSE_IN_TYPING_MS || leavesNewPage ? wait : undefined;
  }
}

function turnsThePage({ fullScreen: before }: Sighting, { fullScreen: rows, changes }: Sighting): boolean {
  if (!before || !rows) return before !== rows || changes.size > 2;
  const shown = new Set(before);
  return rows.filter((row) => !shown.has(row)).length > rows.length / 2;
}

/** Where keys were not recorded, the terminal's echo of Ctrl+C still tells where it was pressed. */
export function withEchoedInterrupt(output: readonly Printed[]): readonly Printed[] {
  const echoes = (text: string): boolean => text.includes('^C') && /^\^C(?! [A-Z]\w+ {2})/.test(stripEscapes(text));
  const at = output.findIndex((printed) =>
    printed.kind === 'line'
      ? echoes(printed.text)
      : printed.kind === 'frame' && !printed.isFullScreen && printed.rows.some(echoes),
  );
  if (at < 0 || output.some((printed) => printed.kind === 'wait' && printed.isForInterrupt)) return output;
  const before = output[at - 1];
  const wait: Wait = { kind: 'wait', ms: before?.kind === 'pause' ? before.ms : 0, isForInterrupt: true };
  return before?.kind === 'pause' ? output.with(at - 1, wait) : output.toSpliced(at, 0, wait);
}
