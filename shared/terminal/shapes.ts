/// <reference path="./custom-glyphs.d.ts" />
import { tryDrawCustomChar } from 'xterm-custom-glyphs';
import type { CellSize } from './fit';

// Boxes, blocks and Powerline's separators must reach the edges of their cell, which a font's glyphs do only at the
// font's own line height. So they are drawn to the pixel.

const MAY_BE_SHAPE = /^[\u2500-\u259f\ue0a0-\ue0bf\u{1fb70}-\u{1fb97}]$/u;
const BOX_LINE = /[\u2500-\u257f]/;

/** A line of a box is about as thick as the stem of a letter. */
const STEMS_A_CELL = 8;
const EMS_A_CELL = 0.6;

export const mayBeShape = (character: string): boolean => MAY_BE_SHAPE.test(character);

/** `context` is that of a canvas the size of the cell. False if the character is left to the font. */
export function drawShape(context: object, character: string, { width, height }: CellSize): boolean {
  // xterm's lines are one pixel thick at any size, and are lost on a projector. Drawn side by side, they thicken.
  const thickness = BOX_LINE.test(character) ? Math.max(1, Math.round(width / STEMS_A_CELL)) : 1;
  const offsets = Array.from({ length: thickness }, (_, index) => index - Math.floor(thickness / 2));
  return offsets.every((left) =>
    offsets.every((top) => tryDrawCustomChar(context, character, left, top, width, height, width / EMS_A_CELL, 1)),
  );
}
