import { stripEscapes } from '../terminal/escapes';
import { FULL_SCREEN, IN_PLACE } from '../terminal/frames';
import { cellAfter } from '../terminal/width';
import type { Frame } from './session';

const ERASE_ROW = '\x1b[K';
const ERASE_BELOW = '\x1b[J';
const RESET_THEN_STYLE = /\x1b\[0m\x1b\[(?=[\d;]+m)/g;
const CURSOR = { hide: '\x1b[?25l', show: '\x1b[?25h' };
/** Scrolling the screen must spare at least this many rows from being written again. */
const FEWEST_ROWS_SAVED = 3;

/** Turns frames into the text that draws them: one piece for each row that has changed, so that a person can read it. */
export class FramePainter {
  #drawn: Frame | undefined;
  #row = 0;

  get isPainting(): boolean {
    return this.#drawn !== undefined;
  }

  paint(frame: Frame): string[] {
    if (!frame.isFullScreen && frame.rows.every((row) => row === '')) return this.finish();
    const ending = this.#drawn?.isFullScreen === frame.isFullScreen ? [] : this.finish();
    const beginning = this.#drawn ? '' : (frame.isFullScreen ? FULL_SCREEN.begin : '') + IN_PLACE.begin;
    const { rows, cursor } = frame;
    const { scroll, rows: before } = frame.isFullScreen
      ? scrolledTowards(this.#drawn?.rows ?? [], rows)
      : { scroll: '', rows: this.#drawn?.rows ?? [] };
    const wasHidden = this.#drawn?.cursor.isHidden ?? false;
    const moveTo = (row: number): string => (frame.isFullScreen ? `\x1b[${row + 1}H` : this.#moveInPlace(row));

    const pieces = [beginning + (cursor.isHidden && !wasHidden ? CURSOR.hide : '') + scroll];
    let lastWritten: number | undefined;
    for (const [row, text] of rows.entries()) {
      if (text === (before[row] ?? '')) continue;
      pieces.push(moveTo(row) + (before[row] ? ERASE_ROW : '') + text.replace(RESET_THEN_STYLE, '\x1b[0;'));
      lastWritten = row;
    }
    const erasing = before.slice(rows.length).some(Boolean) ? moveTo(rows.length) + ERASE_BELOW : '';
    const isInPlace = erasing === '' && lastWritten === cursor.row && widthOf(rows[cursor.row] ?? '') === cursor.column;
    const column = cursor.isHidden || cursor.column === 0 ? '' : `\x1b[${cursor.column + 1}G`;
    const placing = isInPlace || (cursor.isHidden && frame.isFullScreen) ? '' : moveTo(cursor.row) + column;
    pieces.push(`${pieces.pop()}${erasing}${placing}${wasHidden && !cursor.isHidden ? CURSOR.show : ''}`);
    this.#drawn = frame;
    return [...ending, ...pieces.filter((piece) => piece !== '')];
  }

  /** Takes the last frame away, and leaves the cursor where lines go on. */
  finish(): string[] {
    if (!this.#drawn) return [];
    const { isFullScreen, cursor } = this.#drawn;
    const modes = (cursor.isHidden ? CURSOR.show : '') + IN_PLACE.end;
    const ending = isFullScreen ? modes + FULL_SCREEN.end : this.#moveInPlace(0) + ERASE_BELOW + modes;
    this.#drawn = undefined;
    return [ending];
  }

  /** Only a line feed makes room at the bottom of the screen, so it is the way down to a new row. */
  #moveInPlace(row: number): string {
    const distance = row - this.#row;
    const exists = row < (this.#drawn?.rows.length ?? 0);
    this.#row = row;
    if (distance === 0) return '\r';
    if (distance < 0) return `\x1b[${-distance}F`;
    return exists && distance > 2 ? `\x1b[${distance}E` : '\n'.repeat(distance);
  }
}

function widthOf(row: string): number {
  return cellAfter(stripEscapes(row), 0, Infinity).column;
}

/** A pager moves every row for one new line. Gives the escapes that do the same, and the rows as those leave them. */
function scrolledTowards(
  before: readonly string[],
  after: readonly string[],
): { scroll: string; rows: readonly string[] } {
  const rowsKept = (shift: number): number =>
    after.filter((text, row) => text !== '' && text === before[row + shift]).length;
  const middle = Math.floor(after.length / 2);
  const shift = before.indexOf(after[middle] ?? '') - middle;
  if (rowsKept(shift) < rowsKept(0) + FEWEST_ROWS_SAVED) return { scroll: '', rows: before };
  if (shift > 0) return { scroll: `\x1b[${shift}S`, rows: before.slice(shift) };
  // On a taller grid, the rows that scroll off the frame's end would stay in view.
  const kept = before.slice(0, after.length + shift);
  return {
    scroll: `\x1b[${kept.length + 1}H${ERASE_BELOW}\x1b[${-shift}T`,
    rows: [...Array<string>(-shift).fill(''), ...kept],
  };
}
