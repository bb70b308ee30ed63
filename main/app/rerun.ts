import { spawnSync } from 'node:child_process';
import { EXIT } from '../cli/exit';
import { installed } from '../installation';
import { inNodeMode } from '../node-mode';

// Both block, so that this process never goes on to look for a display.

function rerun(args: readonly string[], env = process.env): number {
  return spawnSync(process.execPath, args, { stdio: 'inherit', env }).status ?? EXIT.fault;
}

/** A command that opens no window runs on the Node inside Electron. */
export function runOnNode(args: readonly string[]): number {
  // Ctrl+C reaches the command too, and is its to interpret.
  process.on('SIGINT', () => {});
  return rerun([installed('dist', 'node', 'standin.cjs'), ...args], inNodeMode());
}

export function runWithSwitches(switches: readonly string[]): number {
  return rerun([...switches, ...process.argv.slice(1)]);
}
