import type { FrameSize } from './layout';
import type { Picture } from './pictures';

/** What a kind of video wants of its pictures, and how it stores them. */
export interface Codec {
  readonly size: FrameSize;
  /** How many shades a letter's edge may have. */
  readonly shades: number;
  /** A picture that stands for longer is repeated. */
  readonly longestMs: number;
  encode(pictures: AsyncIterable<Picture>, size: FrameSize): AsyncIterable<Uint8Array>;
}
