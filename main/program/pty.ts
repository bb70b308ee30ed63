import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { IPty } from 'node-pty';
import type { Grid } from '../../shared/format/settings';
import { attempt, causeOf, Failure } from '../files/failure';

export function defaultShell(): string {
  return process.platform === 'win32' ? 'powershell.exe' : process.env.SHELL || '/bin/sh';
}

/** node-pty is optional, so it is loaded only here, and only when a program is to run. */
export function loadPty(): typeof import('node-pty') {
  const load = createRequire(import.meta.url);
  try {
    if (process.platform === 'darwin') restoreRunBit(path.dirname(load.resolve('node-pty/package.json')));
    return load('node-pty');
  } catch (thrown) {
    throw new Failure(
      `Running a real program needs the package node-pty, which did not load: ${causeOf(thrown).split('\n')[0]}\n` +
        'Install a C++ compiler, make and Python, then install Standin again. Importing a saved log works without it.',
    );
  }
}

/** node-pty ships its macOS helper without the right to run. */
function restoreRunBit(packageFolder: string): void {
  const helper = path.join(
    packageFolder.replace('app.asar', 'app.asar.unpacked'),
    'prebuilds',
    `darwin-${process.arch}`,
    'spawn-helper',
  );
  const mode = fs.statSync(helper, { throwIfNoEntry: false })?.mode;
  if (mode !== undefined && (mode & 0o111) === 0) fs.chmodSync(helper, 0o755);
}

/** node-pty reports a missing program only as text on the terminal. */
function locate(program: string, cwd: string): string {
  const folders = /[\\/]/.test(program) ? [cwd] : (process.env.PATH ?? '').split(path.delimiter);
  const endings = process.platform === 'win32' ? [...(process.env.PATHEXT ?? '.EXE').split(';'), ''] : [''];
  const candidates = folders.flatMap((folder) => endings.map((ending) => path.resolve(folder, program + ending)));
  const found = candidates.find((file) => fs.existsSync(file) && fs.statSync(file).isFile());
  if (!found) throw new Failure(`Cannot start ${program}: there is no such program.`);
  attempt(`Cannot start ${program}`, () => fs.accessSync(found, fs.constants.X_OK));
  return process.platform === 'win32' ? found : program;
}

/** The words come from the person's own command line or form, and never from a demo. */
export function startProgram(
  [program = defaultShell(), ...args]: readonly string[],
  size: Grid,
  cwd = process.cwd(),
): IPty {
  const pty = loadPty();
  attempt(`Cannot start in ${cwd}`, () => fs.readdirSync(cwd));
  const { ELECTRON_RUN_AS_NODE: _, ...env } = process.env;
  return attempt(`Cannot start ${program}`, () =>
    pty.spawn(locate(program, cwd), args, { name: 'xterm-256color', cols: size.columns, rows: size.rows, cwd, env }),
  );
}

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
export function endProgram(program: IPty): void {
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
