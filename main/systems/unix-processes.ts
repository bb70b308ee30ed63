import { kill } from './kill';
import type { Process } from './pty';

/** What a thread is doing, as far as its terminal is concerned. */
export type Activity = 'reads-terminal' | 'may-read' | 'busy';

/** What a Unix tells about its processes. */
export interface ProcessTable {
  all(): Process[];
  /** One for each thread. `device` is the terminal in question. */
  activitiesOf(pid: number, device: string): Activity[];
  /** Puts a mark on a process that all its descendants inherit, even a daemon. Absent where there is none to put. */
  putMark?(pid: number, mark: string): void;
  hasMark?(pid: number, mark: string): boolean;
}

/** A process may start another while it is being looked for. */
const MOST_SWEEPS = 5;

/** Those that have the keyboard of the terminal that `pid` runs in. */
export function foregroundProcesses(table: ProcessTable, pid: number): Process[] {
  const all = table.all();
  const foreground = all.find((member) => member.pid === pid)?.foregroundGroup;
  return all.filter(({ group }) => group === foreground);
}

/** Kills the session that `leader` began, all that has `mark`, and their children. */
export function killDescendants(table: ProcessTable, leader: number, mark?: string): void {
  const isMarked = (pid: number): boolean | undefined => mark !== undefined && table.hasMark?.(pid, mark);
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
