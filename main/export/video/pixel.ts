import type { Rgb } from '../../../shared/colour/style';

/** A colour as `0xRRGGBB`. */
export type Pixel = number;

export const pixelOf = ([red, green, blue]: Rgb): Pixel => (red << 16) | (green << 8) | blue;
export const pixelOfHex = (hex: string): Pixel => Number.parseInt(hex.slice(1), 16);
export const rgbOfPixel = (pixel: Pixel): Rgb => [pixel >> 16, (pixel >> 8) & 255, pixel & 255];

/** `over` laid on `under`, with an opacity from 0 to 255. */
export function blend(under: Pixel, over: Pixel, opacity: number): Pixel {
  const part = (shift: number): number =>
    Math.round((((under >> shift) & 255) * (255 - opacity) + ((over >> shift) & 255) * opacity) / 255) << shift;
  return part(16) | part(8) | part(0);
}
