import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { makeFolder, realPathOf } from '../systems/disks';
import { causeOf, codeOf, Failure } from './failure';

// Not from a library: `atomically` takes over the process's signals and ends it on them, and
// `write-file-atomic` does not notice a write that a full disk cut short.

/** On Windows a virus scanner can hold a fresh file for a moment. */
const RENAME_TRIES = 8;
const RETRY_MS = 60;

type Content = string | Buffer | AsyncIterable<Uint8Array>;

/** The file ends up either as it was or wholly new. `lastCheck` can stop the write by throwing, just before it counts. */
export async function writeAtomically(file: string, content: Content, lastCheck?: () => void): Promise<void> {
  try {
    const existing = fs.statSync(file, { throwIfNoEntry: false });
    // A rename would replace a read-only file, or a device such as /dev/stdout, without asking.
    if (existing) fs.accessSync(file, fs.constants.W_OK);
    if (existing && !existing.isFile()) await fs.promises.writeFile(file, content);
    else await replace(existing ? realPathOf(file) : file, content, existing?.mode, lastCheck);
  } catch (thrown) {
    throw thrown instanceof Failure ? thrown : new Failure(`Cannot write ${file}: ${causeOf(thrown)}.`);
  }
}

async function replace(file: string, content: Content, mode?: number, lastCheck?: () => void): Promise<void> {
  const temporary = path.join(path.dirname(file), `.${randomUUID()}.tmp`);
  makeFolder(path.dirname(file));
  try {
    await fs.promises.writeFile(temporary, content, { flag: 'wx', flush: true, mode });
    lastCheck?.();
    await rename(temporary, file, RENAME_TRIES);
  } finally {
    await fs.promises.rm(temporary, { force: true });
  }
}

async function rename(from: string, to: string, triesLeft: number): Promise<void> {
  try {
    await fs.promises.rename(from, to);
  } catch (thrown) {
    if (triesLeft === 1 || !['EPERM', 'EBUSY', 'EACCES'].includes(codeOf(thrown))) throw thrown;
    await delay(RETRY_MS);
    await rename(from, to, triesLeft - 1);
  }
}
