import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import type { IPty } from 'node-pty';
import type { AwaitedInput, Launch, NodePty, Pty } from './pty';
import { type Activity, foregroundProcesses, killDescendants, type ProcessTable } from './unix-processes';

export function startUnixPty(table: ProcessTable, { spawn }: NodePty, { name, args, options, mark }: Launch): Pty {
  // By its name and not its file, since a program calls itself what it was called.
  const pty = spawn(name, [...args], options) as IPty & { readonly ptsName: string };
  const { pid, ptsName: device } = pty;
  if (mark) table.putMark?.(pid, mark);
  return {
    common: pty,
    inspector: {
      foregroundProcesses: () => foregroundProcesses(table, pid),
      awaitedInput: (processes) =>
        awaitedInput(
          device,
          processes.flatMap((member) => table.activitiesOf(member.pid, device)),
        ),
      passesSingleKeys: () => passesSingleKeys(device),
    },
    onOutput: (listener) => pty.onData(listener),
    write: (keys) => pty.write(keys),
    resize: ({ columns, rows }) => pty.resize(columns, rows),
    end: () => killDescendants(table, pid, mark),
  };
}

function awaitedInput(device: string, activities: readonly Activity[]): AwaitedInput {
  if (activities.every((activity) => activity === 'busy')) return 'nothing';
  if (passesSingleKeys(device)) return 'key';
  return activities.includes('reads-terminal') ? 'line' : 'unknown';
}

/** Node cannot ask a terminal for its mode. */
function passesSingleKeys(device: string): boolean {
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
