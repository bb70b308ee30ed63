import { tryDrawCustomChar } from 'xterm-custom-glyphs';

/** In device pixels. */
export interface CellSize {
  readonly width: number;
  readonly height: number;
}

const MAY_BE_SHAPE = /^[\u2500-\u259f\ue0a0-\ue0bf\u{1fb70}-\u{1fb97}]$/u;
const BOX_LINE = /[\u2500-\u257f]/;

/** A line of a box is about as thick as the stem of a letter. */
const STEMS_A_CELL = 8;
const EMS_A_CELL = 0.6;

let sheetsMade = 0;

/**
 * Boxes, blocks and Powerline's separators must reach the edges of their cell, which a font's glyphs do only at the
 * font's own line height. So each is drawn to the pixel, once, and becomes a CSS mask over the text's colour.
 */
export class CellShapes {
  readonly cell: CellSize;
  readonly #sheet = new CSSStyleSheet();
  readonly #prefix = `shape-${++sheetsMade}`;
  readonly #classes = new Map<string, string | undefined>();

  constructor(cell: CellSize) {
    this.cell = cell;
    document.adoptedStyleSheets.push(this.#sheet);
  }

  /** The CSS class that paints `character`, unless it is left to the font. */
  classOf(character: string): string | undefined {
    if (!MAY_BE_SHAPE.test(character)) return undefined;
    if (!this.#classes.has(character)) {
      const [name, image] = [`${this.#prefix}-${character.codePointAt(0)}`, draw(character, this.cell)];
      if (image) this.#sheet.insertRule(`.${name} { mask-image: url(${image}) }`);
      this.#classes.set(character, image && name);
    }
    return this.#classes.get(character);
  }

  dispose(): void {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => sheet !== this.#sheet);
  }
}

function draw(character: string, { width, height }: CellSize): string | undefined {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) return undefined;
  // xterm's lines are one pixel thick at any size, and are lost on a projector. Drawn side by side, they thicken.
  const thickness = BOX_LINE.test(character) ? Math.max(1, Math.round(width / STEMS_A_CELL)) : 1;
  const offsets = Array.from({ length: thickness }, (_, index) => index - Math.floor(thickness / 2));
  const isDrawn = offsets.every((left) =>
    offsets.every((top) => tryDrawCustomChar(context, character, left, top, width, height, width / EMS_A_CELL, 1)),
  );
  return isDrawn ? canvas.toDataURL() : undefined;
}
