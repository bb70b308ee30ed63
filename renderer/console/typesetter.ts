import type { CellSize } from '../../shared/terminal/fit';
import { glyphsOf } from '../../shared/terminal/width';
import { CellShapes } from './cell-shapes';

/** Only these are sure to be in the console's own font, at its one width. */
const PLAIN = /^[ -~]*$/;

/** Layout rounds down to a 64th of a pixel, and must not round a whole one down. */
const NUDGE = 0.0001;

interface Piece {
  text: string;
  cells: number;
  /** None for plain text. */
  readonly className?: string;
}

/**
 * Puts each character of a row of spans on its own cell. Left to the browser, one from another font, or from a font that
 * has yet to load, pushes the rest of its row aside.
 */
export class Typesetter {
  readonly #element: HTMLElement;
  #shapes: CellShapes | undefined;
  #pixelRatio = 0;
  /** In CSS pixels. */
  #cellWidth = 0;

  /** `element` holds the rows, and takes the variables that console.css needs. */
  constructor(element: HTMLElement) {
    this.#element = element;
  }

  setCell(cell: CellSize): void {
    const old = this.#shapes?.cell;
    if (cell.width === old?.width && cell.height === old.height && devicePixelRatio === this.#pixelRatio) return;
    this.#shapes?.dispose();
    this.#shapes = new CellShapes(cell);
    this.#pixelRatio = devicePixelRatio;
    this.#cellWidth = (cell.width + NUDGE) / devicePixelRatio;
    this.#element.style.setProperty('--cell-width', `${this.#cellWidth}px`);
    this.#element.style.setProperty('--cell-height', `${(cell.height + NUDGE) / devicePixelRatio}px`);
  }

  set(span: HTMLElement): void {
    const text = span.textContent;
    if (PLAIN.test(text)) {
      this.#widen(span, text.length);
      return;
    }
    const pieces = this.#piecesOf(text);
    span.replaceChildren(...pieces.map((piece) => this.#elementOf(piece)));
    this.#widen(
      span,
      pieces.reduce((sum, { cells }) => sum + cells, 0),
    );
  }

  dispose(): void {
    this.#shapes?.dispose();
  }

  /** Plain text stays together, and so does a shape that repeats. */
  #piecesOf(text: string): Piece[] {
    const pieces: Piece[] = [];
    for (const glyph of glyphsOf(text)) {
      const shape = this.#shapes?.classOf(glyph.text);
      const className = shape ? `shape ${shape}` : PLAIN.test(glyph.text) ? undefined : 'glyph';
      const last = pieces.at(-1);
      if (last && last.className === className && className !== 'glyph') {
        last.text += glyph.text;
        last.cells += glyph.width;
      } else pieces.push({ text: glyph.text, cells: glyph.width, className });
    }
    return pieces;
  }

  #elementOf({ text, cells, className = '' }: Piece): HTMLElement {
    // Not a span, whose weight xterm's style sheet would set back to normal.
    const element = Object.assign(document.createElement('bdo'), { textContent: text, className });
    this.#widen(element, cells);
    return element;
  }

  #widen({ style }: HTMLElement, cells: number): void {
    style.width = `${cells * this.#cellWidth}px`;
  }
}
