import fs from 'node:fs';
import { Failure } from '../../files/failure';
import { typedFolder } from '../../program/typed-command';

/** The folder that a form's "Start in" names. */
export function existingFolder(text: string): string {
  const folder = typedFolder(text);
  if (!fs.existsSync(folder) || !fs.statSync(folder).isDirectory()) throw new Failure(`There is no folder ${folder}.`);
  return folder;
}
