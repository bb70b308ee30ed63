import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import type { IPty } from 'node-pty';

export interface Process {
  readonly pid: number;
  readonly name: string;
  readonly parent: number;
  readonly group: number;
  readonly session: number;
  /** The group that has the keyboard of its terminal. */
  readonly foregroundGroup: number;
}

function allProcesses(): Process[] {
  if (process.platform !== 'linux') {
    const { stdout } = spawnSync('ps', ['-A', '-o', 'pid=,ppid=,pgid=,tpgid=,comm='], { encoding: 'utf8' });
    return stdout
      .trim()
      .split('\n')
      .map((row) => {
        const fields = row.trim().split(/\s+/);
        const [pid = 0, parent = 0, group = 0, foregroundGroup = 0] = fields.map(Number);
        return { pid, name: path.basename(fields.slice(4).join(' ')), parent, group, session: group, foregroundGroup };
      });
  }
  return fs.readdirSync('/proc').flatMap((entry) => {
    if (!/^\d+$/.test(entry)) return [];
    try {
      const [, name = '', fields = ''] = /\((.*)\) (.*)/s.exec(fs.readFileSync(`/proc/${entry}/stat`, 'utf8')) ?? [];
      const [, parent = 0, group = 0, session = 0, , foregroundGroup = 0] = fields.split(' ').map(Number);
      return [{ pid: Number(entry), name, parent, group, session, foregroundGroup }];
    } catch {
      return [];
    }
  });
}

/** Those that have the keyboard of the terminal that `pid` runs in. */
export function foregroundProcesses(pid: number): Process[] {
  const all = allProcesses();
  const foreground = all.find((member) => member.pid === pid)?.foregroundGroup;
  return all.filter(({ group }) => group === foreground);
}

/** A variable that tells a program's descendants, even a daemon. Terminals set one by this name, so `env` gives nothing away. */
export const MARK_VARIABLE = 'TERM_SESSION_ID';
/** A process may start another while it is being looked for. */
const MOST_SWEEPS = 5;

/** Only Linux lets one process read another's environment cheaply. */
function isMarked(pid: number, mark: string): boolean {
  try {
    return fs.readFileSync(`/proc/${pid}/environ`, 'latin1').includes(`${MARK_VARIABLE}=${mark}`);
  } catch {
    return false;
  }
}

/** Ends the program and all that it started, also what ignores a hang-up or has lost its parent. */
export function endProcessTree(program: IPty, mark?: string): void {
  if (process.platform === 'win32') program.kill();
  else killDescendants(program.pid, mark);
}

/** Kills the session that `leader` began, all that has `mark` in its environment, and their children. */
export function killDescendants(leader: number, mark?: string): void {
  const killed = new Set<number>();
  for (let sweep = 0, count = -1; sweep < MOST_SWEEPS && killed.size > count; sweep++) {
    count = killed.size;
    const all = allProcesses();
    const roots = all.filter(({ pid, session }) => session === leader || (mark !== undefined && isMarked(pid, mark)));
    const ours = new Set(roots.map(({ pid }) => pid));
    for (const ancestor of ours) for (const { pid, parent } of all) if (parent === ancestor) ours.add(pid);
    for (const pid of ours) {
      killed.add(pid);
      try {
        process.kill(pid, 'SIGKILL');
      } catch {
        // It has ended by itself meanwhile.
      }
    }
  }
}
