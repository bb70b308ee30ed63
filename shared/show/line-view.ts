import type { Grid } from '../format/settings';
import { echoOf } from '../terminal/echo';
import { type Cell, cellAfter, glyphsOf } from '../terminal/width';
import type { Line } from './line-editor';

/** A space makes the terminal wrap now rather than at the next character, so the cursor is where we count it to be. */
const WRAP_NOW = ' \r';

/** Draws the line being edited, after a prompt that it never touches. */
export class LineView {
  readonly #startColumn: number;
  readonly #grid: Grid;

  constructor(startColumn: number, grid: Grid) {
    this.#startColumn = startColumn;
    this.#grid = grid;
  }

  /** From the end of the prompt, with nothing after it. */
  draw(line: Line): string {
    const end = this.#cell(line.text);
    return echoOf(line.text) + this.#wrapIfFull(line.text) + move(end, this.#cursorCell(line));
  }

  /** Undefined if part of the line is above the screen, where only a repaint can reach. */
  redraw(from: Line, to: Line): string | undefined {
    const cursor = this.#cursorCell(from);
    if (to.text === from.text) return move(cursor, this.#cursorCell(to));
    if (isAppended(from, to)) return echoOf(to.text).slice(echoOf(from.text).length) + this.#wrapIfFull(to.text);
    if (this.#cell(from.text).row >= this.#grid.rows) return undefined;
    const origin = this.#cell('');
    const wrap = to.text === '' ? '' : this.#wrapIfFull(to.text);
    return `${move(cursor, origin)}\x1b[J${echoOf(to.text)}${wrap}${move(this.#cell(to.text), this.#cursorCell(to))}`;
  }

  /** Leaves the cursor at the start of the row below the line. */
  enter(line: Line): string {
    return move(this.#cursorCell(line), this.#cell(line.text)) + (this.#isFull(line.text) ? '\x1b[K' : '\r\n');
  }

  #isFull(text: string): boolean {
    return cellAfter(echoOf(text), this.#startColumn, this.#grid.columns).column >= this.#grid.columns;
  }

  #wrapIfFull(text: string): string {
    return this.#isFull(text) ? WRAP_NOW : '';
  }

  #cell(text: string, widthToFit = 1): Cell {
    const { row, column } = cellAfter(echoOf(text), this.#startColumn, this.#grid.columns);
    return column + widthToFit > this.#grid.columns ? { row: row + 1, column: 0 } : { row, column };
  }

  #cursorCell({ text, cursor }: Line): Cell {
    const [under] = glyphsOf(text.slice(cursor));
    const { row, column } = this.#cell(text.slice(0, cursor), under?.width);
    const topRow = this.#cell(text).row - this.#grid.rows + 1;
    return { row: Math.max(row, topRow), column };
  }
}

function isAppended(from: Line, to: Line): boolean {
  if (from.cursor < from.text.length || to.cursor < to.text.length || !to.text.startsWith(from.text)) return false;
  const kept = glyphsOf(from.text);
  return kept.at(-1)?.text === glyphsOf(to.text)[kept.length - 1]?.text;
}

function move(from: Cell, to: Cell): string {
  const rows = to.row - from.row;
  const vertical = rows === 0 ? '' : `\x1b[${Math.abs(rows)}${rows < 0 ? 'A' : 'B'}`;
  return to.column === from.column ? vertical : `${vertical}\x1b[${to.column + 1}G`;
}
