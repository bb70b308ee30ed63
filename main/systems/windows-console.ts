import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import type { Socket } from 'node:net';
import type { IPty } from 'node-pty';
import { inNodeMode } from '../node-mode';
import { withoutConsoleRequests } from './conpty-requests';
import { kill } from './kill';
import type { Launch, NodePty, Pty } from './pty';
import { batchArguments } from './windows-command-line';
import { runSystemTool, systemTool } from './windows-programs';

/** The inside of node-pty 1.1, whose public face cannot end a program cleanly. The `windows` tests hold it to this. */
interface Agent {
  /** Set a second or more before `onExit` tells. */
  readonly exitCode: number | undefined;
  readonly inSocket: Socket;
  /** Forks a process that races the closing console, and prints a stack when it loses. */
  _getConsoleProcessList(): Promise<number[]>;
  /** Closes the console, and ends the thread that reads it, which would keep this process alive. */
  kill(): void;
}

/** Prints who shares a console with a process. It must join that console to ask, so it is a process of its own. */
const LIST_CONSOLE = `require(process.argv[1]).loadNativeModule('conpty_console_list').module
  .getConsoleProcessList(Number(process.argv[2])).join(' ')`;
const SLOWEST_LIST_MS = 5000;

export function startConpty({ spawn }: NodePty, { file, args, options }: Launch): Pty {
  const pty = /\.(?:bat|cmd)$/i.test(file)
    ? spawn(systemTool('cmd'), batchArguments(file, args), options)
    : spawn(file, [...args], options);
  const agent = (pty as IPty & { readonly _agent: Agent })._agent;
  agent._getConsoleProcessList = async () => [];
  // A key may meet a console that has just closed.
  agent.inSocket.on('error', () => {});
  pty.onExit(() => {
    agent.kill();
    agent.inSocket.destroy();
  });
  let isKilled = false;
  // After that a resize throws, an echo puts `onExit` off, and Windows soon gives the program's id to another.
  const isRunning = (): boolean => !isKilled && agent.exitCode === undefined;

  return {
    common: pty,
    onOutput: (listener) => pty.onData(withoutConsoleRequests(listener)),
    write(keys) {
      if (isRunning()) pty.write(keys);
    },
    resize({ columns, rows }) {
      if (isRunning()) pty.resize(columns, rows);
    },
    end() {
      if (isRunning()) killConsoleOf(pty.pid);
      isKilled = true;
    },
  };
}

/** The console knows programs whose parent is gone, and taskkill those that have left the console, such as a debuggee. */
function killConsoleOf(leader: number): void {
  const pids = [...new Set([leader, ...sharersOfConsole(leader)])];
  runSystemTool('taskkill', ['/T', '/F', ...pids.flatMap((pid) => ['/PID', String(pid)])]);
  // taskkill needs a service that a company may have switched off.
  for (const pid of pids) kill(pid);
}

function sharersOfConsole(pid: number): number[] {
  const loader = createRequire(import.meta.url).resolve('node-pty/lib/utils');
  const lister = spawnSync(process.execPath, ['-p', LIST_CONSOLE, loader, String(pid)], {
    env: inNodeMode(),
    windowsHide: true,
    timeout: SLOWEST_LIST_MS,
    encoding: 'utf8',
  });
  const listed = lister.status === 0 ? (lister.stdout.match(/\d+/g) ?? []) : [];
  return listed.map(Number).filter((sharer) => sharer !== lister.pid);
}
