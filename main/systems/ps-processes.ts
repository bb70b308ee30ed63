import { spawnSync } from 'node:child_process';
import path from 'node:path';
import type { Process } from './pty';
import type { ProcessTable } from './unix-processes';

/** For a Unix with no /proc, such as macOS. `ps` tells neither a session nor what a process waits for. */
export const PS_COMMAND: ProcessTable = { all, activitiesOf: () => ['may-read'] };

function all(): Process[] {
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
