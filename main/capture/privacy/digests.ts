import { randomBytes } from 'node:crypto';
import { fingerprintOf } from '../../files/fingerprint';
import type { TextRange } from './range';
import { folded } from './text-index';

// A digest finds a text again without holding it. It is written LENGTH:CHECKSUM:SALT:HASH, and demos store it, so
// this arithmetic must never change. The checksum rolls along the searched text, and spares hashing nearly all of it.

const BASE = 0x01000193;
const CHECKSUM_BITS = 12;

/** Multiplying brings the last characters into the top bits. */
const checksumOf = (sum: number): number => Math.imul(sum, 0x9e3779b1) >>> (32 - CHECKSUM_BITS);
const hashOf = (salt: string, text: string): string => fingerprintOf(salt + text).slice(0, 16);

export function digestOf(text: string): string {
  const lower = folded(text);
  const sum = lower.split('').reduce((before, unit) => (Math.imul(before, BASE) + unit.charCodeAt(0)) | 0, 0);
  const salt = randomBytes(4).toString('hex');
  return [lower.length, checksumOf(sum).toString(16), salt, hashOf(salt, lower)].join(':');
}

/** Each place at which `text` has what one of the digests was made from, in any letter case. */
export function* rangesByDigest(text: string, digests: readonly string[]): Generator<TextRange> {
  const byLength = new Map<number, string[][]>();
  for (const digest of digests) {
    const [length = '', checksum = ''] = digest.split(':');
    const byChecksum = byLength.get(Number(length)) ?? new Array<string[]>(2 ** CHECKSUM_BITS);
    const slot = Number.parseInt(checksum, 16);
    byChecksum[slot] = [...(byChecksum[slot] ?? []), digest];
    byLength.set(Number(length), byChecksum);
  }
  const lower = digests.length > 0 ? folded(text) : '';
  for (const [length, byChecksum] of byLength) {
    let [sum, firstWeight] = [0, 1];
    for (let end = 1; end <= lower.length; end++) {
      sum = (Math.imul(sum, BASE) + lower.charCodeAt(end - 1)) | 0;
      if (end <= length) firstWeight = Math.imul(firstWeight, BASE);
      else sum = (sum - Math.imul(firstWeight, lower.charCodeAt(end - 1 - length))) | 0;
      const candidates = byChecksum[checksumOf(sum)];
      if (!candidates || end < length) continue;
      for (const digest of candidates) {
        const [, , salt = '', hash] = digest.split(':');
        if (hashOf(salt, lower.slice(end - length, end)) === hash) yield { start: end - length, end };
      }
    }
  }
}
