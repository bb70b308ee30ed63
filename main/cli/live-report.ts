import { setTimeout as delay } from 'node:timers/promises';
import { showControls } from '../../shared/format/quote';
import type { LiveRun } from '../../shared/live/live-run';

/** Piped input does not wait for a speaker, so the show waits this long for the program to get to its prompt. */
const LONGEST_MS = { starting: 5000, 'setting-up': 60_000 };
const POLL_MS = 10;

/** Says which is playing and why, each time that changes. */
export function reportChanges(live: LiveRun, say: (text: string) => void): void {
  let said = '';
  live.subscribe(() => {
    const { isLive, reason, program, programState } = live.status;
    if (isLive ? programState !== 'ready' : reason === undefined) return;
    const text = isLive ? `LIVE: ${program}` : `CANNED: ${reason}`;
    if (text !== said) say(`standin: ${showControls(text)}\n`);
    said = text;
  });
}

export async function untilStarted(live: LiveRun): Promise<void> {
  for (const state of ['starting', 'setting-up'] as const) {
    const end = performance.now() + LONGEST_MS[state];
    while (live.status.programState === state && performance.now() < end) await delay(POLL_MS);
  }
}
