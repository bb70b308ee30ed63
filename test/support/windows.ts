import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { expect, inject, onTestFinished } from 'vitest';
import { installed } from '../../main/installation';
import { CLI, inTerminal } from './cli';
import { folderWith, readText } from './files';

// Runs Node for Windows: directly there, and elsewhere under Wine.

const { node, wine, studio } = inject('windows');
export const IS_WINE = wine !== undefined;

/** What Windows calls a file of this machine. */
export const onWindows = (file: string) => (wine ? `Z:${file.replaceAll('/', '\\')}` : path.resolve(file));

export const NODE = onWindows(node);
export const STANDIN = onWindows(CLI);
export const WINDOWLESS_STUDIO = onWindows(studio);
export const testProgram = (name: string) => onWindows(installed('test', 'programs', name));
export const DEBUGGER = [NODE, testProgram('debugger.cjs')];

const LAUNCHER = wine ? ['wine', node] : [node];

/** Starts Node. Its streams are files, since under Wine it cannot use a pipe. */
export function startNode(args: string[], { input = '', cwd = folderWith(), env = {} } = {}) {
  const streams = folderWith({ stdin: input, stdout: '', stderr: '' });
  const stdio = ['stdin', 'stdout', 'stderr'].map((name) => fs.openSync(path.join(streams, name), 'r+'));
  const [program, ...first] = LAUNCHER;
  const child = spawn(program, [...first, ...args], { cwd, stdio, env: { ...process.env, ...wine, ...env } });
  for (const descriptor of stdio) fs.closeSync(descriptor);
  const exited = once(child, 'exit');
  const kill = async () => {
    child.kill('SIGKILL');
    await exited;
  };
  onTestFinished(kill);
  const stdout = () => readText(streams, 'stdout');
  const ended = exited.then(([status]) => ({ status, stdout: stdout(), stderr: readText(streams, 'stderr') }));
  return { stdout, kill, ended };
}

export async function runNode(args: string[], options = {}) {
  const result = await startNode(args, options).ended;
  expect(result.stderr).not.toMatch(/^\s+at |Unexpected failure|AttachConsole/m);
  // Progress shows only when the machine is slow.
  return { ...result, stderr: result.stderr.replace(/^Step \d+ of \d+\n/gm, '') };
}

/** `habits` are those of Windows that Wine lacks, from test/programs/windows-habits.cjs. */
export const standin = (args: string[], { habits = false, ...options } = {}) =>
  runNode([...(habits ? ['--require', testProgram('windows-habits.cjs')] : []), STANDIN, ...args], options);

export const nodeInConsole = (args: string[], { env = {}, ...options } = {}) =>
  inTerminal([...LAUNCHER, ...args], { columns: 100, ...options, env: { ...wine, ...env } });

export const standinInConsole = (args: string[], options = {}) => nodeInConsole([STANDIN, ...args], options);

/** A drive of its own, as a stick would be. `folder` is its root on this machine. */
export function driveWith(files = {}) {
  const folder = folderWith(files);
  const drive = `${'PQRSTUVW'[Number(process.env.VITEST_POOL_ID) - 1]}:`;
  if (wine) {
    const link = path.join(wine.WINEPREFIX, 'dosdevices', drive.toLowerCase());
    fs.symlinkSync(folder, link);
    onTestFinished(() => fs.unlinkSync(link));
  } else {
    execFileSync('subst', [drive, folder]);
    onTestFinished(() => void execFileSync('subst', [drive, '/D']));
  }
  return { drive, folder };
}

/** Counts the processes of the stand-in debugger. Each that is given `env` stays connected for as long as it lives. */
export async function rollCall() {
  const present = new Set<net.Socket>();
  let seen = 0;
  const server = net.createServer((socket) => {
    seen++;
    present.add(socket);
    socket.on('error', () => {}).on('close', () => present.delete(socket));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    for (const socket of present) socket.destroy();
    server.close();
  });
  return {
    env: { ROLL_CALL_PORT: String(server.address().port) },
    living: () => present.size,
    expectAllEnded: (count: number) =>
      expect.poll(() => ({ seen, left: present.size })).toEqual({ seen: count, left: 0 }),
  };
}
