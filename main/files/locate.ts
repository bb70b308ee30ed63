import fs from 'node:fs';
import path from 'node:path';
import { RULES_FILE } from '../../shared/format/demo';
import { fileLocator } from '../../shared/format/file-locator';
import { inTrueCase, realPathOf } from '../systems/disks';
import { diskFolder, isInside } from './disk-folder';
import { attempt, Failure } from './failure';
import { assertNotMisnamed } from './misnamed';
import { RECORDING_FILE, recoveryAdvice } from './unfinished-recording';

export interface DemoLocation {
  /** The real path of the folder that holds the rules file. */
  readonly directory: string;
  readonly rulesFile: string;
  /** No file outside it is read. */
  readonly root: string;
}

const realPath = (file: string): string => inTrueCase(realPathOf(file));

/** `target` is a folder or a rules file. */
export function locateDemo(target: string, widerRoot?: string): DemoLocation {
  assertNotMisnamed(target);
  const real = attempt(`Cannot open ${target}`, () => realPath(target));
  const isFolder = fs.statSync(real).isDirectory();
  // A rules file that is a link belongs to the folder that the link is in, as when that folder is named.
  const directory = isFolder ? real : realPath(path.dirname(target));
  const root =
    widerRoot === undefined ? directory : attempt(`Cannot use --root ${widerRoot}`, () => realPath(widerRoot));
  if (!isInside(root, directory)) throw new Failure(`--root ${widerRoot} does not hold the demo ${target}.`);

  const rulesFile = isFolder
    ? fileLocator(diskFolder(directory, root))(RULES_FILE).path
    : path.basename(inTrueCase(path.join(directory, path.basename(target))));
  if (!fs.existsSync(path.join(directory, rulesFile))) {
    if (fs.existsSync(path.join(directory, RECORDING_FILE))) throw new Failure(recoveryAdvice(target));
    assertNotMisnamed(path.join(target, RULES_FILE));
    throw new Failure(
      `${target} has no ${RULES_FILE}, so it is not a demo. Choose a demo's own folder, or make a new demo.`,
    );
  }
  return { directory, rulesFile, root };
}

export function rulesPathOf({ directory, rulesFile }: DemoLocation): string {
  return path.join(directory, rulesFile);
}
