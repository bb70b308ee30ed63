import { createHash } from 'node:crypto';

/** A short name that stands for a path or a file's content. Stored files are named by it, so it never changes. */
export function fingerprintOf(content: string | Buffer): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 32);
}
