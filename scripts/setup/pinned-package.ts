import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { runQuietly } from './run-program';

export const CACHE = path.join(process.env.XDG_CACHE_HOME || path.join(os.homedir(), '.cache'), 'standin');

/** Unpacks an npm package as `package` in a scratch folder of the cache, which lasts as long as `use` runs. */
export async function withPinnedPackage(
  name: string,
  sha512: string,
  use: (scratch: string) => void | Promise<void>,
): Promise<void> {
  fs.mkdirSync(CACHE, { recursive: true });
  const scratch = fs.mkdtempSync(path.join(CACHE, 'fetch-'));
  try {
    const archive = runQuietly('npm', ['pack', name, '--silent'], { cwd: scratch }).trim();
    const hash = createHash('sha512')
      .update(fs.readFileSync(path.join(scratch, archive)))
      .digest('base64');
    if (hash !== sha512) throw new Error(`${name} does not have the expected hash, and was not used.`);
    runQuietly('tar', ['-xzf', archive], { cwd: scratch });
    await use(scratch);
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}
