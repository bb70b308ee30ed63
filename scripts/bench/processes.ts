import fs from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';

// An app's processes, as Linux describes them in /proc.

const LOOK_INTERVAL_MS = 250;
/** Longer than any work that the app puts off at its start. */
const QUIET_LOOKS = 2;
/** In hundredths of a second of processor time, between two looks. */
const MOST_IDLE_TICKS = 2;
const MOST_LOOKS = 240;

/** Empty if the process or thread has just ended. */
function read(pid: number, file: string): string {
  try {
    return fs.readFileSync(`/proc/${pid}/${file}`, 'utf8');
  } catch {
    return '';
  }
}

function familyOf(pid: number): number[] {
  const threads = fs.existsSync(`/proc/${pid}`) ? fs.readdirSync(`/proc/${pid}/task`) : [];
  const children = threads.flatMap((thread) => read(pid, `task/${thread}/children`).split(' ').filter(Boolean));
  return [pid, ...children.flatMap((child) => familyOf(Number(child)))];
}

function sumOver(pid: number, figureOf: (member: number) => number): number {
  return familyOf(pid).reduce((sum, member) => sum + figureOf(member), 0);
}

/** The proportional set size of a process and its descendants, which counts a shared page once. */
export function megabytesOf(pid: number): number {
  return sumOver(pid, (member) => Number(/^Pss:\s+(\d+)/m.exec(read(member, 'smaps_rollup'))?.[1] ?? 0)) / 1024;
}

function ticksOf(pid: number): number {
  const [user = 0, system = 0] = read(pid, 'stat').split(') ').at(-1)?.split(' ').slice(11, 13).map(Number) ?? [];
  return user + system;
}

/** Answers once `hasStarted` holds, and a process and its descendants have stopped using the processor. */
export async function untilAtRest(pid: number, hasStarted: () => boolean): Promise<void> {
  let [ticks, quietLooks] = [0, 0];
  for (let look = 0; quietLooks < QUIET_LOOKS; look++) {
    if (look === MOST_LOOKS || read(pid, 'stat') === '') throw new Error('The app ended, or never came to rest.');
    await delay(LOOK_INTERVAL_MS);
    const before = ticks;
    ticks = sumOver(pid, ticksOf);
    quietLooks = hasStarted() && Math.abs(ticks - before) <= MOST_IDLE_TICKS ? quietLooks + 1 : 0;
  }
}
