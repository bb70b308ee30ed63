import type { FrameSize } from './layout';
import type { Strip } from './painter';

/** What `YuvFrames` makes, in the words of an MP4's header. */
export const COLOUR_SPACE = { primaries: 'bt709', transfer: 'bt709', matrix: 'bt709', fullRange: false } as const;

/** Brightness for each pixel, and then two planes of colour for each four. */
type Planes = readonly [y: Uint8Array, u: Uint8Array, v: Uint8Array];

/** Frames as H.264 takes them. Each strip is converted once, however long it stays on the screen. */
export class YuvFrames {
  readonly #width: number;
  readonly #frame: Uint8Array;
  readonly #converted = new WeakMap<Strip, Planes>();

  constructor({ width, height }: FrameSize) {
    this.#width = width;
    this.#frame = new Uint8Array(1.5 * width * height);
  }

  /** The next call overwrites it. */
  of(strips: readonly Strip[]): Uint8Array {
    let at = 0;
    for (const plane of [0, 1, 2] as const) {
      for (const strip of strips) {
        const planes = this.#converted.get(strip) ?? planesOf(strip, this.#width);
        this.#converted.set(strip, planes);
        this.#frame.set(planes[plane], at);
        at += planes[plane].length;
      }
    }
    return this.#frame;
  }
}

/** By BT.709, in 256ths. */
function planesOf(strip: Strip, width: number): Planes {
  const planes = [
    new Uint8Array(strip.length),
    new Uint8Array(strip.length / 4),
    new Uint8Array(strip.length / 4),
  ] as const;
  const [y, u, v] = planes;
  for (let block = 0; block < u.length; block++) {
    const corner = 2 * (block + Math.floor((2 * block) / width) * (width / 2));
    let [reds, greens, blues] = [0, 0, 0];
    for (let part = 0; part < 4; part++) {
      const at = corner + (part & 1) + (part >> 1) * width;
      const pixel = strip[at] ?? 0;
      const red = pixel >> 16;
      const green = (pixel >> 8) & 255;
      const blue = pixel & 255;
      y[at] = 16 + ((47 * red + 157 * green + 16 * blue + 128) >> 8);
      reds += red;
      greens += green;
      blues += blue;
    }
    u[block] = 128 + ((-26 * reds - 86 * greens + 112 * blues + 512) >> 10);
    v[block] = 128 + ((112 * reds - 102 * greens - 10 * blues + 512) >> 10);
  }
  return planes;
}
