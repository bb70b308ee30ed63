import { createHash } from 'node:crypto';

/** A short name that stands for a path or a text. Stored files are named by it, so it never changes. */
export function fingerprintOf(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 32);
}
