import { applyPalette, GIFEncoder, quantize } from 'gifenc';
import type { Rgb } from '../../../shared/colour/style';
import type { Codec } from './codec';
import type { FrameSize } from './layout';
import type { Strip } from './painter';
import type { Picture } from './pictures';
import { type Pixel, rgbOfPixel } from './pixel';

export const GIF: Codec = {
  size: { width: 1280, height: 720 },
  // With so few, a screen's colours fit in a palette exactly, and compress well.
  shades: 5,
  // A frame's time is 16 bits of hundredths.
  nextFrameMs: (startMs, endMs) => Math.min(endMs, startMs + 600_000),
  encode,
};

/** The part of a frame that differs from the one before. */
interface Patch extends FrameSize {
  readonly left: number;
  readonly top: number;
  readonly pixels: Uint32Array;
}

const MOST_COLOURS = 256;
const EXACT_COLOURS = 64;
const LEAVE_IN_PLACE = 1;
/** Where a frame gives its left and top, which gifenc always writes as zero. */
const POSITION_AT = 9;

async function* encode(pictures: AsyncIterable<Picture>, size: FrameSize): AsyncGenerator<Uint8Array> {
  const gif = GIFEncoder({ auto: false });
  let last: readonly Strip[] = [];
  gif.writeHeader();
  for await (const { strips, ms } of pictures) {
    const first = last.length === 0;
    const { left, top, width, height, pixels } = patchOf(strips, last, size.width);
    const { palette, indexes } = indexed(pixels);
    const colorDepth = Math.max(2, Math.ceil(Math.log2(palette.length)));
    gif.writeFrame(indexes, width, height, { first, palette, colorDepth, delay: ms, dispose: LEAVE_IN_PLACE });
    const frame = Buffer.from(gif.bytes());
    if (!first) frame.writeUInt16LE(top, frame.writeUInt16LE(left, POSITION_AT));
    yield frame;
    gif.reset();
    last = strips;
  }
  gif.finish();
  yield gif.bytes();
}

function patchOf(strips: readonly Strip[], before: readonly Strip[], frameWidth: number): Patch {
  const linesOf = (strip: Strip): Uint32Array[] =>
    Array.from({ length: strip.length / frameWidth }, (_, y) => strip.subarray(y * frameWidth, (y + 1) * frameWidth));
  const [lines, oldLines] = [strips.flatMap(linesOf), before.flatMap(linesOf)];
  let [left, right, top, bottom] = [frameWidth, 0, lines.length, 0];
  for (const [y, line] of lines.entries()) {
    const old = oldLines[y];
    if (old?.buffer === line.buffer) continue;
    let [start, end] = [0, frameWidth];
    while (start < end && line[start] === old?.[start]) start++;
    while (start < end && line[end - 1] === old?.[end - 1]) end--;
    if (start < end)
      [left, right, top, bottom] = [Math.min(left, start), Math.max(right, end), Math.min(top, y), y + 1];
  }
  // A frame cannot be empty.
  if (right === 0) [left, right, top, bottom] = [0, 1, 0, 1];
  const [width, height] = [right - left, bottom - top];
  const pixels = new Uint32Array(width * height);
  for (const [y, line] of lines.slice(top, bottom).entries()) pixels.set(line.subarray(left, right), y * width);
  return { left, top, width, height, pixels };
}

interface Indexed {
  readonly palette: readonly Rgb[];
  readonly indexes: Uint8Array;
}

function indexed(pixels: Uint32Array): Indexed {
  const indexOf = new Map<Pixel, number>();
  const counts: number[] = [];
  const found = new Uint32Array(pixels.length);
  for (let at = 0, index = 0; at < pixels.length; at++) {
    const pixel = pixels[at] ?? 0;
    if (pixel !== pixels[at - 1]) {
      index = indexOf.get(pixel) ?? indexOf.size;
      indexOf.set(pixel, index);
    }
    counts[index] = (counts[index] ?? 0) + 1;
    found[at] = index;
  }
  const colours = [...indexOf.keys()].map(rgbOfPixel);
  if (colours.length <= MOST_COLOURS) return { palette: colours, indexes: new Uint8Array(found) };
  const { palette, indexes } = reduced(colours, counts);
  return { palette, indexes: new Uint8Array(found.map((index) => indexes[index] ?? 0)) };
}

/** The commonest colours stay exact, or a patch would show against its ground. The others share what is left. */
function reduced(colours: readonly Rgb[], counts: readonly number[]): Indexed {
  const common = [...colours.entries()].sort(([a], [b]) => (counts[b] ?? 0) - (counts[a] ?? 0)).slice(0, EXACT_COLOURS);
  const rgba = Uint8Array.from(colours.flatMap((colour) => [...colour, 255]));
  const palette = [...common.map(([, colour]) => colour), ...quantize(rgba, MOST_COLOURS - EXACT_COLOURS)];
  const indexes = applyPalette(rgba, palette);
  for (const [place, [index]] of common.entries()) indexes[index] = place;
  return { palette, indexes };
}
