import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import { installed } from '../installation';
import { inNodeMode } from '../node-mode';
import { SYSTEM } from '../systems/this-system';

/**
 * Starts a process that ends the program's tree if this one dies with no chance to, as by `kill -9`. Gives how to
 * dismiss it.
 */
export function postReaper(pid: number, mark: string): () => void {
  if (!SYSTEM.endOrphans) return () => {};
  const reaper = spawn(process.execPath, [installed('dist', 'node', 'reaper.cjs'), String(pid), mark], {
    env: inNodeMode(),
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
  });
  reaper.on('error', () => {}).unref();
  (reaper.stdin as Socket | null)?.unref();
  return () => void reaper.kill('SIGKILL');
}
