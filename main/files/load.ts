import fs from 'node:fs';
import path from 'node:path';
import { buildDemo, type Demo, RULES_FILE } from '../../shared/format/demo';
import { fileLocator } from '../../shared/format/folder';
import { LIMITS } from '../../shared/format/limits';
import { RECORDING_FILE, recoveryAdvice } from './create';
import { diskFolder, isInside, readDecoded } from './disk-folder';
import type { Decoded } from './encoding';
import { attempt, Failure } from './failure';

export interface DemoLocation {
  /** The real path of the folder that holds the rules file. */
  readonly directory: string;
  readonly rulesFile: string;
  /** No file outside it is read. */
  readonly root: string;
}

export interface LoadedDemo {
  readonly location: DemoLocation;
  readonly demo: Demo;
}

/** `target` is a folder or a rules file. */
export function locateDemo(target: string, widerRoot?: string): DemoLocation {
  const real = attempt(`Cannot open ${target}`, () => fs.realpathSync(target));
  const isFolder = fs.statSync(real).isDirectory();
  // A rules file that is a link belongs to the folder that the link is in, as when that folder is named.
  const directory = isFolder ? real : fs.realpathSync(path.dirname(target));
  const root =
    widerRoot === undefined ? directory : attempt(`Cannot use --root ${widerRoot}`, () => fs.realpathSync(widerRoot));
  if (!isInside(root, directory)) throw new Failure(`--root ${widerRoot} does not hold the demo ${target}.`);

  const rulesFile = isFolder ? fileLocator(diskFolder(directory, root))(RULES_FILE).path : path.basename(target);
  if (!fs.existsSync(path.join(directory, rulesFile))) {
    if (fs.existsSync(path.join(directory, RECORDING_FILE))) throw new Failure(recoveryAdvice(target));
    throw new Failure(
      `${target} has no ${RULES_FILE}, so it is not a demo. Choose a demo's own folder, or make a new demo.`,
    );
  }
  return { directory, rulesFile, root };
}

export function loadDemo(target: string, widerRoot?: string): LoadedDemo {
  const location = locateDemo(target, widerRoot);
  const demo = buildDemo(diskFolder(location.directory, location.root), location.rulesFile);
  if (!demo.texts.has(location.rulesFile)) throw new Failure(`Cannot open ${target}: ${demo.diagnostics[0]?.message}`);
  return { location, demo };
}

/** A folder, or a file that reads as rules rather than as a log. */
export function isDemo(target: string): boolean {
  const stats = attempt(`Cannot open ${target}`, () => fs.statSync(target));
  if (stats.isDirectory() || path.basename(target).toLowerCase() === RULES_FILE) return true;
  if (stats.size > LIMITS.fileBytes) return false;
  const { responses, diagnostics } = loadDemo(target).demo;
  return responses.size > diagnostics.length;
}

export function rulesPathOf({ directory, rulesFile }: DemoLocation): string {
  return path.join(directory, rulesFile);
}

export function titleOf({ demo, location }: LoadedDemo): string {
  return demo.settings.title || path.basename(location.directory);
}

/** Reads a file that the user named on the command line or in a dialog. */
export function readTextFile(file: string, mostBytes: number = LIMITS.fileBytes): Decoded {
  return attempt(`Cannot read ${file}`, () => {
    if (fs.statSync(file).size > mostBytes)
      throw new Failure(`Cannot read ${file}: it is larger than ${mostBytes / 2 ** 20} MB.`);
    return readDecoded(file);
  });
}
