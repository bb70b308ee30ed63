import type { Demo } from '../../../shared/format/demo';
import { SPOTLIGHT_LOOK } from '../../../shared/terminal/spotlight';
import { Glyphs } from './glyphs';
import type { Layout } from './layout';
import { blend, type Pixel, pixelOfHex } from './pixel';
import type { LitBox, Scene, SceneCell, SceneRow } from './scene';

/** One row of a frame, across its whole width. It never changes, so a row that stays or scrolls is the same object. */
export type Strip = Uint32Array;

/** Thin lines, in ems. */
const STROKE = 1 / 16;

/** Paints scenes, but only the rows that the last one lacked. */
export class Painter {
  readonly #layout: Layout;
  readonly #glyphs: Glyphs;
  readonly #background: Pixel;
  readonly #opacityStep: number;
  readonly #stroke: number;
  #lastStrips = new Map<string, Strip>();

  /** `shades` is how many a letter's edge may have, its paper and its ink included. */
  constructor({ font, settings }: Demo, layout: Layout, shades: number) {
    this.#layout = layout;
    this.#glyphs = new Glyphs(layout, font);
    this.#background = pixelOfHex(settings.theme.background);
    this.#opacityStep = 255 / (shades - 1);
    this.#stroke = Math.max(1, Math.round(layout.fontSize * STROKE));
  }

  stripsOf(scene: Scene): Strip[] {
    const { height, top, cell, grid } = this.#layout;
    const margins = new Map([
      [0, top],
      [grid.rows + 1, height - top - grid.rows * cell.height],
    ]);
    const strips = new Map<string, Strip>();
    const painted = scene.map((row, index) => {
      const margin = margins.get(index);
      const key = JSON.stringify([margin, row]);
      // The margin above is the lower end of its row.
      const skipped = index === 0 ? cell.height - top : 0;
      const strip = strips.get(key) ?? this.#lastStrips.get(key) ?? this.#paint(row, margin ?? cell.height, skipped);
      strips.set(key, strip);
      return strip;
    });
    this.#lastStrips = strips;
    return painted;
  }

  #paint({ cells, cursor, lit }: SceneRow, height: number, skipped: number): Strip {
    const { width, cell } = this.#layout;
    const strip = new Uint32Array(width * height).fill(this.#background);
    // Papers come first, since a letter may lean into the next cell.
    for (const { column, width, paper } of cells)
      if (paper !== undefined) this.#fill(strip, paper, this.#leftOf(column), 0, width * cell.width, cell.height);
    for (const character of cells) this.#write(strip, character);
    if (cursor?.style === 'bar')
      this.#fill(strip, cursor.ink, this.#leftOf(cursor.column), 0, this.#stroke, cell.height);
    if (cursor?.style === 'underline')
      this.#fill(strip, cursor.ink, this.#leftOf(cursor.column), cell.height - this.#stroke, cell.width, this.#stroke);
    if (lit) this.#light(strip, lit, skipped);
    return strip;
  }

  #write(strip: Strip, character: SceneCell): void {
    const { width, cell, fontSize, baseline } = this.#layout;
    const [left, step] = [this.#leftOf(character.column), this.#opacityStep];
    for (const { x, y, opacity, colour } of character.text ? this.#glyphs.of(character) : []) {
      const at = y * width + left + x;
      if (left + x >= 0 && left + x < width)
        strip[at] = blend(strip[at] ?? 0, colour ?? character.ink, Math.round(opacity / step) * step);
    }
    const tops = { over: 0, through: baseline - Math.round(fontSize / 3), under: baseline + this.#stroke };
    for (const line of character.lines)
      this.#fill(strip, character.ink, left, tops[line], character.width * cell.width, this.#stroke);
  }

  #light(strip: Strip, boxes: readonly LitBox[], skipped: number): void {
    const { cell, fontSize } = this.#layout;
    const { ink, paper, padding, rim, veil } = SPOTLIGHT_LOOK;
    for (let at = 0; at < strip.length; at++)
      if (strip[at] !== this.#background) strip[at] = blend(strip[at] ?? 0, this.#background, 255 * veil);
    // All rims come first, so that none crosses the row above or below.
    for (const [colour, ems] of [
      [ink, rim],
      [paper, padding],
    ] as const) {
      const reach = Math.round(ems * fontSize);
      for (const { rowsDown, column, width } of boxes) {
        const [left, top] = [this.#leftOf(column) - reach, rowsDown * cell.height - skipped - reach];
        this.#fill(
          strip,
          pixelOfHex(colour),
          left,
          top,
          width * cell.width + 2 * reach,
          cell.height + 2 * reach,
          reach,
        );
      }
    }
    for (const character of boxes.flatMap(({ cells }) => cells)) this.#write(strip, character);
  }

  #leftOf(column: number): number {
    return this.#layout.left + column * this.#layout.cell.width;
  }

  #fill(strip: Strip, colour: Pixel, left: number, top: number, width: number, height: number, radius = 0): void {
    const across = this.#layout.width;
    for (let y = Math.max(0, top); y < top + height; y++) {
      const intoCorner = Math.max(0, radius - 0.5 - Math.min(y - top, top + height - 1 - y));
      const inset = Math.round(radius - Math.sqrt(radius ** 2 - intoCorner ** 2));
      strip.fill(colour, y * across + Math.max(0, left + inset), y * across + Math.min(across, left + width - inset));
    }
  }
}
