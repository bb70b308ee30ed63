import type { CellSize } from '../../shared/terminal/fit';
import { drawShape, mayBeShape } from '../../shared/terminal/shapes';

let sheetsMade = 0;

/** Each box, block or separator is drawn once, and becomes a CSS mask over the text's colour. */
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
    if (!mayBeShape(character)) return undefined;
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

function draw(character: string, cell: CellSize): string | undefined {
  const canvas = Object.assign(document.createElement('canvas'), cell);
  const context = canvas.getContext('2d', { willReadFrequently: true });
  return context && drawShape(context, character, cell) ? canvas.toDataURL() : undefined;
}
