import type { FrameSize } from './layout';
import type { Picture } from './pictures';

/** What a kind of video wants of its pictures, and how it stores them. */
export interface Codec {
  readonly size: FrameSize;
  /** How many shades a letter's edge may have. */
  readonly shades: number;
  /** When the frame after the one at `startMs` is due, for a picture that stands until `endMs`. Before that, it is repeated. */
  nextFrameMs(startMs: number, endMs: number): number;
  /** No picture starts after `lastMs`. */
  encode(pictures: AsyncIterable<Picture>, size: FrameSize, lastMs: number): AsyncIterable<Uint8Array>;
}
