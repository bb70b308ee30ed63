import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { IPty } from 'node-pty';
import type { Grid } from '../../shared/format/settings';
import { attempt, causeOf, Failure } from '../files/failure';
import { SYSTEM } from '../systems/this-system';

export function defaultShell(): string {
  return SYSTEM.defaultShell;
}

/** node-pty is optional, so it is loaded only here, and only when a program is to run. */
export function loadPty(): typeof import('node-pty') {
  const load = createRequire(import.meta.url);
  try {
    SYSTEM.preparePty?.(path.dirname(load.resolve('node-pty/package.json')));
    return load('node-pty');
  } catch (thrown) {
    throw new Failure(
      `Running a real program needs the package node-pty, which did not load: ${causeOf(thrown).split('\n')[0]}\n` +
        'Install a C++ compiler, make and Python, then install Standin again. Importing a saved log works without it.',
    );
  }
}

/** node-pty reports a missing program only as text on the terminal. */
export function locateProgram(program: string, cwd: string): string {
  const folders = /[\\/]/.test(program) ? [cwd] : (process.env.PATH ?? '').split(path.delimiter);
  const candidates = folders.flatMap((folder) =>
    SYSTEM.programEndings.map((ending) => path.resolve(folder, program + ending)),
  );
  const found = candidates.find((file) => fs.existsSync(file) && fs.statSync(file).isFile());
  if (!found) throw new Failure(`Cannot start ${program}: there is no such program.`);
  attempt(`Cannot start ${program}`, () => fs.accessSync(found, fs.constants.X_OK));
  return process.platform === 'win32' ? found : program;
}

/** The words come from the person's own command line or form, and never from a demo. */
export function startPty(
  [program = defaultShell(), ...args]: readonly string[],
  size: Grid,
  cwd = process.cwd(),
  variables: Readonly<Record<string, string>> = {},
): IPty {
  const pty = loadPty();
  attempt(`Cannot start in ${cwd}`, () => fs.readdirSync(cwd));
  const { ELECTRON_RUN_AS_NODE: _, ...env } = { ...process.env, ...variables };
  return attempt(`Cannot start ${program}`, () =>
    pty.spawn(locateProgram(program, cwd), args, {
      name: 'xterm-256color',
      cols: size.columns,
      rows: size.rows,
      cwd,
      env,
    }),
  );
}
