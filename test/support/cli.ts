import { spawnSync } from 'node:child_process';
import pty from 'node-pty';
import { onTestFinished } from 'vitest';
import { installed } from '../../main/installation';
import { kill } from '../../main/systems/kill';
import { emulator } from './show';

export const CLI = installed('dist', 'node', 'standin.cjs');

export function standin(args: string[], { input = '', cwd = process.cwd(), env = {}, cli = CLI } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [cli, ...args], {
    input,
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    // A test's own time-out cannot end a call that blocks.
    timeout: 100_000,
  });
  return { status, stdout, stderr };
}

/** Runs standin on a real pty, behind a terminal that answers queries as real ones do. */
export const standinInTerminal = (args: string[], options = {}) =>
  inTerminal([process.execPath, CLI, ...args], options);

export function inTerminal([program, ...args]: string[], { columns = 60, rows = 20, env = {}, cwd = process.cwd() }) {
  const screen = emulator({ columns, rows });
  const child = pty.spawn(program, args, { cols: columns, rows, cwd, env: { ...process.env, ...env } });
  let isRunning = true;
  child.onData(screen.write);
  screen.terminal.onData((answer) => child.write(answer));
  const exited = new Promise((resolve) => child.onExit(({ exitCode }) => resolve(exitCode))).finally(() => {
    isRunning = false;
  });
  onTestFinished(() => void (isRunning && kill(child.pid)));
  return {
    text: screen.text,
    view: screen.view,
    send: (keys: string) => child.write(keys),
    kill: (signal: string) => child.kill(signal),
    resize(grid) {
      screen.terminal.resize(grid.columns, grid.rows);
      child.resize(grid.columns, grid.rows);
    },
    exited,
  };
}

export const BASH = ['--', 'bash', '--norc', '--noprofile'];
export const SHELL = { PS1: 'box$ ', HISTFILE: '/dev/null', INPUTRC: '/dev/null' };
