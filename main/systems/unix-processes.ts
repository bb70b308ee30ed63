import { kill } from './kill';
import type { Process } from './pty';

/** What a thread is doing, as far as its terminal is concerned. */
export type Activity = 'reads-terminal' | 'may-read' | 'busy';

/** What a Unix tells about its processes. */
export interface ProcessTable {
  all(): Process[];
  /** One for each thread. `device` is the terminal in question. */
  activitiesOf(pid: number, device: string): Activity[];
  /** Whether a process was started with this `NAME=value`. Absent where that is slow to find out. */
  hasVariable?(pid: number, assignment: string): boolean;
}

/** A variable that tells a program's descendants, even a daemon. Terminals set one by this name, so `env` gives nothing away. */
export const MARK_VARIABLE = 'TERM_SESSION_ID';
/** A process may start another while it is being looked for. */
const MOST_SWEEPS = 5;

/** Those that have the keyboard of the terminal that `pid` runs in. */
export function foregroundProcesses(table: ProcessTable, pid: number): Process[] {
  const all = table.all();
  const foreground = all.find((member) => member.pid === pid)?.foregroundGroup;
  return all.filter(({ group }) => group === foreground);
}

/** Kills the session that `leader` began, all that has `mark` in its environment, and their children. */
export function killDescendants(table: ProcessTable, leader: number, mark?: string): void {
  const isMarked = (pid: number): boolean | undefined =>
    mark !== undefined && table.hasVariable?.(pid, `${MARK_VARIABLE}=${mark}`);
  const killed = new Set<number>();
  for (let sweep = 0, count = -1; sweep < MOST_SWEEPS && killed.size > count; sweep++) {
    count = killed.size;
    const all = table.all();
    const roots = all.filter(({ pid, session }) => session === leader || isMarked(pid));
    const ours = new Set(roots.map(({ pid }) => pid));
    for (const ancestor of ours) for (const { pid, parent } of all) if (parent === ancestor) ours.add(pid);
    for (const pid of ours) {
      killed.add(pid);
      kill(pid);
    }
  }
}
