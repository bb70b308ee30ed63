import type { WebContents } from 'electron';

const CRASH_MEMORY_MS = 30_000;

/** Tells of each end of a page's process, and how many there have been lately, this one included. */
export function onCrash(page: WebContents, listener: (recentCrashes: number, reason: string) => void): void {
  let times: number[] = [];
  page.on('render-process-gone', (_event, { reason }) => {
    times = [...times.filter((time) => Date.now() - time < CRASH_MEMORY_MS), Date.now()];
    listener(times.length, reason);
  });
}
