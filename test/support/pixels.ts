import type { Page } from 'playwright-core';
import { PNG } from 'pngjs';

export type Rgb = readonly [number, number, number];

export const screenshotOf = async (page: Page) =>
  PNG.sync.read(Buffer.from(await page.screenshot({ caret: 'initial' })));

export const colourAt = ({ data, width }: PNG, x: number, y: number) =>
  [...data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3)] as unknown as Rgb;

/** The pixels of one colour, and the rectangle that holds them. */
export function patchOf({ data, width, height }: PNG, colour: Rgb, tolerance = 60) {
  const has = (x: number, y: number) =>
    colour.every((value, channel) => Math.abs(data[4 * (y * width + x) + channel] - value) <= tolerance);
  let [left, top, right, bottom, count] = [width, height, -1, -1, 0];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (!has(x, y)) continue;
      [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), y];
      count++;
    }
  }
  const from = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, n) => first + n);
  const [xs, ys] = [from(left, right), from(top, bottom)];
  return { has, left, top, right, bottom, count, xs, ys, filled: count / (xs.length * ys.length) };
}

/** Only the rectangle of the page in which an element lies. */
export async function screenshotOfPart(page: Page, selector: string) {
  return PNG.sync.read(await page.locator(selector).first().screenshot({ caret: 'initial' }));
}
