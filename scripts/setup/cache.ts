import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const CACHE = path.join(process.env.XDG_CACHE_HOME || path.join(os.homedir(), '.cache'), 'standin');

/** Lends a folder on the cache's disk, so that what is made there moves into the cache whole or not at all. */
export async function withScratch(use: (scratch: string) => void | Promise<void>): Promise<void> {
  fs.mkdirSync(CACHE, { recursive: true });
  const scratch = fs.mkdtempSync(path.join(CACHE, 'fetch-'));
  try {
    await use(scratch);
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}
