import fs from 'node:fs';
import { LIMITS } from '../../shared/format/limits';
import { type Decoded, decode } from './encoding';
import { attempt, Failure } from './failure';
import { assertNotMisnamed } from './misnamed';

/** Reads a file that the user named on the command line or in a dialog. */
export function readBytes(file: string, mostBytes: number): Buffer {
  assertNotMisnamed(file);
  return attempt(`Cannot read ${file}`, () => {
    if (fs.statSync(file).size > mostBytes)
      throw new Failure(`Cannot read ${file}: it is larger than ${mostBytes / 2 ** 20} MB.`);
    return fs.readFileSync(file);
  });
}

export function readTextFile(file: string, mostBytes: number = LIMITS.fileBytes): Decoded {
  return decode(readBytes(file, mostBytes));
}
