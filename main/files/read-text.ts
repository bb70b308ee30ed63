import fs from 'node:fs';
import { LIMITS } from '../../shared/format/limits';
import { readDecoded } from './disk-folder';
import type { Decoded } from './encoding';
import { attempt, Failure } from './failure';

/** Reads a file that the user named on the command line or in a dialog. */
export function readTextFile(file: string, mostBytes: number = LIMITS.fileBytes): Decoded {
  return attempt(`Cannot read ${file}`, () => {
    if (fs.statSync(file).size > mostBytes)
      throw new Failure(`Cannot read ${file}: it is larger than ${mostBytes / 2 ** 20} MB.`);
    return readDecoded(file);
  });
}
