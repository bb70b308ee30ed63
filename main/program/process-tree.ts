import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import type { IPty } from 'node-pty';

interface Process {
  readonly pid: number;
  readonly parent: number;
  readonly session: number;
}

function allProcesses(): Process[] {
  if (process.platform !== 'linux') {
    const rows = spawnSync('ps', ['-A', '-o', 'pid=,ppid=,pgid='], { encoding: 'utf8' }).stdout.trim().split('\n');
    return rows
      .map((row) => row.trim().split(/\s+/).map(Number))
      .map(([pid = 0, parent = 0, session = 0]) => ({ pid, parent, session }));
  }
  return fs.readdirSync('/proc').flatMap((name) => {
    try {
      const [, parent, , session] = fs
        .readFileSync(`/proc/${name}/stat`, 'utf8')
        .replace(/^.*\) /s, '')
        .split(' ');
      return /^\d+$/.test(name) ? [{ pid: Number(name), parent: Number(parent), session: Number(session) }] : [];
    } catch {
      return [];
    }
  });
}

/** Ends the program and all that it started, also what ignores a hang-up or has lost its parent. */
export function endProcessTree(program: IPty): void {
  if (process.platform === 'win32') {
    program.kill();
    return;
  }
  const all = allProcesses();
  const ours = new Set(all.filter(({ session }) => session === program.pid).map(({ pid }) => pid));
  for (const ancestor of ours) for (const { pid, parent } of all) if (parent === ancestor) ours.add(pid);
  for (const pid of ours) {
    try {
      process.kill(pid, 'SIGKILL');
    } catch {
      // It has ended by itself meanwhile.
    }
  }
}
