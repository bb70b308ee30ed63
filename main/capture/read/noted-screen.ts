import type { IBufferCell, IBufferLine, Terminal } from '@xterm/headless';
import { leftOfCursor } from '../../headless-terminal';
import type { RowNotes } from './noted-rows';
import { styledRow } from './styled-row';

/** A terminal's main screen, with notes on each of its rows. */
export class NotedScreen {
  readonly terminal: Terminal;
  readonly cell: IBufferCell;
  notes: (RowNotes | undefined)[] = [];
  /** The last row is not the program's. */
  hasStatusRow = false;
  readonly #buffers: Terminal['buffer'];

  constructor(terminal: Terminal) {
    this.terminal = terminal;
    this.#buffers = terminal.buffer;
    this.cell = this.buffer.getNullCell();
  }

  get buffer(): Terminal['buffer']['normal'] {
    return this.#buffers.normal;
  }

  /** The other screen is showing. */
  get isCovered(): boolean {
    return this.#buffers.active.type === 'alternate';
  }

  /** The notes on the cursor's row. */
  get here(): RowNotes {
    return this.notesOf(this.buffer.cursorY);
  }

  get rowsInUse(): number {
    let count = this.terminal.rows - Number(this.hasStatusRow);
    while (count > 0 && !this.textOf(count - 1) && !this.notes[count - 1]?.isEnded) count--;
    return count;
  }

  /** The first row of the cursor's line. */
  get startOfLine(): number {
    let row = this.buffer.cursorY;
    while (row > 0 && this.row(row)?.isWrapped) row--;
    return row;
  }

  /** Back to the start of the line, across wrapped rows. */
  get leftOfCursor(): string {
    return leftOfCursor(this.buffer);
  }

  notesOf(row: number): RowNotes {
    const notes = this.notes[row] ?? {};
    this.notes[row] = notes;
    return notes;
  }

  row(row = this.buffer.cursorY): IBufferLine | undefined {
    return this.buffer.getLine(this.buffer.baseY + row);
  }

  textOf(row?: number): string {
    return this.row(row)?.translateToString(true) ?? '';
  }

  styled(row?: number): string {
    const line = this.row(row);
    return line ? styledRow(line, this.cell) : '';
  }

  /** Drops the notes on rows that were ended, and have since been erased or are being written anew. */
  forgetReusedRows(): void {
    const { cursorY } = this.buffer;
    for (let row = cursorY; row < this.notes.length; row++) {
      const { isEnded, pausedAfter, typedAfter } = this.notes[row] ?? {};
      const text = this.textOf(row);
      const isRewritten = row === cursorY && !typedAfter && (!pausedAfter || !text.startsWith(pausedAfter.trimEnd()));
      if (isEnded && (text.trim() === '' || isRewritten)) this.notes[row] = undefined;
    }
  }
}
