import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { withScratch } from './cache';
import { runQuietly } from './run-program';

/** Unpacks an npm package as `package` in a scratch folder of the cache, which lasts as long as `use` runs. */
export function withPinnedPackage(
  name: string,
  sha512: string,
  use: (scratch: string) => void | Promise<void>,
): Promise<void> {
  return withScratch(async (scratch) => {
    const archive = runQuietly('npm', ['pack', name, '--silent'], { cwd: scratch }).trim();
    const hash = createHash('sha512')
      .update(fs.readFileSync(path.join(scratch, archive)))
      .digest('base64');
    if (hash !== sha512) throw new Error(`${name} does not have the expected hash, and was not used.`);
    runQuietly('tar', ['-xzf', archive], { cwd: scratch });
    await use(scratch);
  });
}
