import { spawnSync } from 'node:child_process';
import fs from 'node:fs';

/** What the programs in the foreground wait for at their terminal. A system does not always tell. */
export type AwaitedInput = 'key' | 'line' | 'nothing' | 'unknown';

/** Linux's numbers for the calls that read one file, and for those that wait on several. */
const SYSTEM_CALLS: Partial<Record<NodeJS.Architecture, { reads: number[]; polls: number[] }>> = {
  x64: { reads: [0, 19], polls: [7, 23, 232, 270, 271, 281, 441] },
  arm64: { reads: [63, 65], polls: [22, 72, 73, 441] },
};

type Activity = 'reads-terminal' | 'may-read' | 'busy';

export function awaitedInput(device: string, pids: readonly number[]): AwaitedInput {
  const activities = pids.flatMap((pid) => activitiesOf(pid, device));
  if (activities.every((activity) => activity === 'busy')) return 'nothing';
  if (passesSingleKeys(device)) return 'key';
  return activities.includes('reads-terminal') ? 'line' : 'unknown';
}

/** One for each thread. */
function activitiesOf(pid: number, device: string): Activity[] {
  const calls = process.platform === 'linux' ? SYSTEM_CALLS[process.arch] : undefined;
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

/** Whether the terminal hands over each key at once, and not a line at Enter. Node cannot ask that itself. */
export function passesSingleKeys(device: string): boolean {
  let descriptor: number;
  try {
    descriptor = fs.openSync(device, fs.constants.O_RDONLY | fs.constants.O_NOCTTY);
  } catch {
    // The terminal has gone with its program.
    return false;
  }
  const { stdout } = spawnSync('stty', ['-a'], { stdio: [descriptor, 'pipe', 'ignore'], encoding: 'utf8' });
  fs.closeSync(descriptor);
  return /-icanon\b/.test(stdout ?? '');
}
