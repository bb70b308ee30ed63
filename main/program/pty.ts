import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { Grid } from '../../shared/format/settings';
import { attempt, causeOf, Failure } from '../files/failure';
import { outOfNodeMode } from '../node-mode';
import type { NodePty, Pty } from '../systems/pty';
import { SYSTEM } from '../systems/this-system';

/** node-pty is optional, so it is loaded only here, and only when a program is to run. */
export function loadPty(): NodePty {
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

/** The file that a shell in `cwd` would run for this name. */
export function findProgram(name: string, cwd: string): string | undefined {
  const folders = /[\\/]/.test(name) ? [cwd] : (SYSTEM.environment().PATH ?? '').split(path.delimiter);
  for (const folder of folders) {
    // Windows lets a folder on the PATH stand in quotes.
    const found = SYSTEM.findProgram(path.resolve(folder.replace(/^"(.*)"$/, '$1'), name));
    if (found) return found;
  }
  return undefined;
}

/** node-pty reports a missing program only as text on the terminal. */
export function locateProgram(name: string, cwd: string): string {
  const found = findProgram(name, cwd);
  if (!found) throw new Failure(`Cannot start ${name}: ${whyNotFound(name, cwd)}.`);
  attempt(`Cannot start ${name}`, () => fs.accessSync(found, fs.constants.X_OK));
  return found;
}

function whyNotFound(name: string, cwd: string): string {
  const here = `.${path.sep}${name}`;
  if (!path.isAbsolute(name) && findProgram(here, cwd))
    return `there is no such program. For the one in this folder, write ${here}`;
  return /\.ps1$/i.test(name) ? `it is no program. Write powershell -File ${name}` : 'there is no such program';
}

/** The words come from the person's own command line or form, and never from a demo. With none, their shell runs. */
export function startPty(words: readonly string[], size: Grid, cwd = process.cwd(), mark?: string): Pty {
  const [name = '', ...args] = words.length > 0 ? words : SYSTEM.defaultShell;
  const nodePty = loadPty();
  attempt(`Cannot start in ${cwd}`, () => fs.readdirSync(cwd));
  const env = outOfNodeMode(SYSTEM.environment());
  const options = { name: 'xterm-256color', cols: size.columns, rows: size.rows, cwd, env };
  const file = locateProgram(name, cwd);
  return attempt(`Cannot start ${name}`, () => SYSTEM.startPty(nodePty, { name, file, args, options, mark }));
}
