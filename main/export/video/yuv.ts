import type { FrameSize } from './layout';
import type { Strip } from './painter';

/** What `YuvFrames` makes, in the words of an MP4's header. */
export const COLOUR_SPACE = { primaries: 'bt709', transfer: 'bt709', matrix: 'bt709', fullRange: false } as const;

/** Brightness for each pixel, and then two planes of colour for each four. */
type Planes = readonly [y: Uint8Array, u: Uint8Array, v: Uint8Array];

/** Frames as H.264 takes them. A strip is not converted again, however long it stays on the screen. */
export class YuvFrames {
  readonly #width: number;
  readonly #frame: Uint8Array;
  /** Lines share their colour in pairs, so a strip that starts on an odd one has other planes. */
  readonly #converted = { even: new WeakMap<Strip, Planes>(), odd: new WeakMap<Strip, Planes>() };

  constructor({ width, height }: FrameSize) {
    this.#width = width;
    this.#frame = new Uint8Array(1.5 * width * height);
  }

  /** The next call overwrites it. */
  of(strips: readonly Strip[]): Uint8Array {
    let line = 0;
    const converted = strips.map((strip) => {
      const known = line % 2 ? this.#converted.odd : this.#converted.even;
      const planes = known.get(strip) ?? [brightnessOf(strip), ...colourOf(strip, this.#width, line % 2)];
      known.set(strip, planes);
      line += strip.length / this.#width;
      return planes;
    });
    let at = 0;
    for (const part of ([0, 1, 2] as const).flatMap((plane) => converted.map((planes) => planes[plane]))) {
      this.#frame.set(part, at);
      at += part.length;
    }
    return this.#frame;
  }
}

// The weights are those of BT.709, in 256ths.

function brightnessOf(strip: Strip): Uint8Array {
  const y = new Uint8Array(strip.length);
  for (let at = 0; at < strip.length; at++) {
    const pixel = strip[at] ?? 0;
    y[at] = 16 + ((47 * (pixel >> 16) + 157 * ((pixel >> 8) & 255) + 16 * (pixel & 255) + 128) >> 8);
  }
  return y;
}

/** A pair of lines that two strips share takes its colour from the upper one. */
function colourOf(strip: Strip, width: number, firstLine: number): [u: Uint8Array, v: Uint8Array] {
  const blocks = Math.ceil((strip.length / width - firstLine) / 2) * (width / 2);
  const [u, v] = [new Uint8Array(blocks), new Uint8Array(blocks)];
  const sum = (at: number, below: number, mask: number): number =>
    ((strip[at] ?? 0) & mask) +
    ((strip[at + 1] ?? 0) & mask) +
    ((strip[below] ?? 0) & mask) +
    ((strip[below + 1] ?? 0) & mask);
  for (let block = 0, start = firstLine * width; start < strip.length; start += 2 * width) {
    const down = start + width < strip.length ? width : 0;
    for (let at = start; at < start + width; at += 2, block++) {
      const red = sum(at, at + down, 0xff0000) >> 16;
      const green = sum(at, at + down, 0xff00) >> 8;
      const blue = sum(at, at + down, 0xff);
      u[block] = 128 + ((-26 * red - 86 * green + 112 * blue + 512) >> 10);
      v[block] = 128 + ((112 * red - 102 * green - 10 * blue + 512) >> 10);
    }
  }
  return [u, v];
}
