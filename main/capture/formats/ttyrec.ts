import { Failure } from '../../files/failure';
import type { TimedBytes, TimedPiece } from './timed-bytes';

/** Seconds, microseconds and the length of the data, each in 32 bits, low byte first. */
const HEADER_BYTES = 12;
const LARGEST_FRAME_BYTES = 2 ** 24;
/** The format has no signature, but text never chains up as this many frames. */
const FRAMES_AS_PROOF = 3;

/** Undefined if `bytes` are no ttyrec at all. */
export function readTtyrec(name: string, bytes: Buffer): TimedBytes | undefined {
  const isMarkedText = bytes[0] === 0xff && bytes[1] === 0xfe && bytes[2] === 0 && bytes[3] === 0;
  if (isMarkedText) return undefined;
  const pieces: TimedPiece[] = [];
  let at = 0;
  let firstMs: number | undefined;
  let isDamaged = false;
  while (at + HEADER_BYTES <= bytes.length) {
    const [microseconds, length] = [bytes.readUInt32LE(at + 4), bytes.readUInt32LE(at + 8)];
    isDamaged = microseconds > 1e6 || length > LARGEST_FRAME_BYTES;
    // A recorder that was killed leaves its last frame unfinished.
    if (isDamaged || at + HEADER_BYTES + length > bytes.length) break;
    const ms = bytes.readUInt32LE(at) * 1000 + microseconds / 1000;
    const start = at + HEADER_BYTES;
    at = start + length;
    if (length === 0) continue;
    firstMs ??= ms;
    pieces.push({ kind: 'output', ms: ms - firstMs, bytes: bytes.subarray(start, at) });
  }
  const isVouchedFor = at === bytes.length || /\.(?:ttyrec|tty)$/i.test(name);
  if (pieces.length < (isVouchedFor ? 1 : FRAMES_AS_PROOF)) return undefined;
  if (isDamaged) throw new Failure(`${name}: this ttyrec is damaged at byte ${at}, where a frame should start.`);
  return { pieces };
}
