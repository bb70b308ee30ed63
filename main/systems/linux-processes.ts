import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import type { Process } from './pty';
import type { Activity, ProcessTable } from './unix-processes';

/** Linux's numbers for the calls that read one file, and for those that wait on several. */
const SYSTEM_CALLS: Partial<Record<NodeJS.Architecture, { reads: number[]; polls: number[] }>> = {
  x64: { reads: [0, 19], polls: [7, 23, 232, 270, 271, 281, 441] },
  arm64: { reads: [63, 65], polls: [22, 72, 73, 441] },
};

export const PROC_FOLDER: ProcessTable = { all, activitiesOf, putMark, hasMark };

function all(): Process[] {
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

function activitiesOf(pid: number, device: string): Activity[] {
  const calls = SYSTEM_CALLS[process.arch];
  if (!calls) return ['may-read'];
  try {
    return fs.readdirSync(`/proc/${pid}/task`).map((thread) => {
      const [call = -1, descriptor] = fs
        .readFileSync(`/proc/${pid}/task/${thread}/syscall`, 'utf8')
        .split(' ')
        .map(Number);
      if (!calls.reads.includes(call)) return calls.polls.includes(call) ? 'may-read' : 'busy';
      return [device, '/dev/tty'].includes(fs.readlinkSync(`/proc/${pid}/fd/${descriptor}`))
        ? 'reads-terminal'
        : 'busy';
    });
  } catch {
    // Another user's process, such as sudo, cannot be looked into.
    return fs.existsSync(`/proc/${pid}`) ? ['may-read'] : [];
  }
}

/**
 * The mark is a limit on file locks, which Linux has long ignored. A variable would be lost to `env -i`, and would show
 * in `env`. Node cannot set a limit itself.
 */
function putMark(pid: number, mark: string): void {
  spawnSync('prlimit', [`--pid=${pid}`, `--locks=${mark}:`]);
}

function hasMark(pid: number, mark: string): boolean {
  try {
    return /^Max file locks +(\S+)/m.exec(fs.readFileSync(`/proc/${pid}/limits`, 'latin1'))?.[1] === mark;
  } catch {
    return false;
  }
}
