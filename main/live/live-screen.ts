import type { IBufferCell, IBufferLine, Terminal } from '@xterm/headless';
import type { Grid } from '../../shared/format/settings';
import type { Drawing, FullScreen } from '../../shared/live/live-program';
import { cellAfter } from '../../shared/terminal/width';
import { styledRow } from '../capture/read/styled-row';
import { headlessTerminal, leftOfCursor, onModeSwitch, onRowLeaving, SHOW_CURSOR } from '../headless-terminal';
import type { ProgramScreen } from '../program/program-screen';
import { ScrolledLines } from './scrolled-lines';

/** A command's output as it stands, before it is masked. */
export interface RawOutput extends Pick<Drawing, 'cursor' | 'fullScreen'> {
  readonly isCleared: boolean;
  /** The lines that have scrolled away since it was last read. They will not change. */
  readonly gone: readonly string[];
  /** Those after them. The last is open. */
  readonly lines: readonly string[];
}

/** The line that was sent, until the cursor has passed its echo. Rows count from the start of the run. */
interface Echo {
  readonly line: string;
  readonly lastRow: number;
  /** It ends at the right edge, so some line editors put the cursor on the next row before Enter. */
  readonly fillsLastRow: boolean;
  readonly promptHeight: number;
}

const SHELL_INTEGRATION = 133;

/**
 * The real program's terminal in a live show. Output is read from its cells, so that only text and colours ever reach
 * the stage: no query, title or mode, and no row number that is wrong there. Nothing is kept once it has been read.
 */
export class LiveScreen implements ProgramScreen {
  readonly terminal: Terminal;
  /** Of the last command, if the shell has said. */
  exitStatus: number | undefined;
  readonly #cell: IBufferCell;
  #rowsScrolled = 0;
  #echo: Echo | undefined;
  #output: { isCleared: boolean; readonly scrolled: ScrolledLines } | undefined;
  #isCursorHidden = false;
  /** Where the last line's output starts, or is expected to while its echo lasts. It outlives output that is dropped. */
  #firstRow = 0;

  constructor(grid: Grid) {
    this.terminal = headlessTerminal(grid, 1);
    this.#cell = this.terminal.buffer.normal.getNullCell();
    const { parser } = this.terminal;
    const after = (action: () => void): false => {
      action();
      return false;
    };
    onRowLeaving(this.terminal, (row) => {
      if (row && this.#output && this.#rowsScrolled >= this.#firstRow)
        this.#output.scrolled.add(this.#styled(row), row.isWrapped);
      this.#rowsScrolled++;
    });
    this.terminal.onLineFeed(() => this.#passEcho());
    parser.registerEscHandler({ final: 'c' }, () => after(() => this.#cleared()));
    parser.registerCsiHandler({ final: 'J' }, ([mode]) => {
      const { cursorX, cursorY } = this.terminal.buffer.active;
      const startsBelowTop = this.#output !== undefined && this.#firstRow > this.#rowsScrolled;
      const isFromTheTop = !mode && cursorX + cursorY === 0 && startsBelowTop;
      // ConPTY clears by erasing each row, and then the scrollback.
      const isClear = mode === 2 || isFromTheTop || (mode === 3 && this.#lastUsedRow < 0);
      if (isClear && !this.isFullScreen) this.#cleared();
      return mode === 3;
    });
    onModeSwitch(this.terminal, SHOW_CURSOR, (isOn) => {
      this.#isCursorHidden = !isOn;
    });
    parser.registerOscHandler(SHELL_INTEGRATION, (data) =>
      after(() => (this.exitStatus = /^D;\d/.test(data) ? Number.parseInt(data.slice(2), 10) : this.exitStatus)),
    );
  }

  get isFullScreen(): boolean {
    return this.terminal.buffer.active.type === 'alternate';
  }

  get leftOfCursor(): string {
    return leftOfCursor(this.terminal.buffer.active);
  }

  get lineAbove(): string {
    return this.#textOf(this.terminal.buffer.active.cursorY - 1);
  }

  /** The lines of the output that are on the screen, without colours, from the cursor's upwards. */
  get linesUpwards(): string[] {
    const top = Math.max(0, this.#firstRow - this.#rowsScrolled);
    const lines: string[] = [];
    let line = '';
    for (let y = this.terminal.buffer.active.cursorY; y >= top; y--) {
      line = this.#textOf(y) + line;
      if (y > top && this.#row(y)?.isWrapped) continue;
      lines.push(line);
      line = '';
    }
    return lines;
  }

  /** The last row that says anything. */
  get lastWords(): string {
    return this.#textOf(this.#lastUsedRow).trim();
  }

  get hasPassedEcho(): boolean {
    this.#passEcho();
    return this.#echo === undefined;
  }

  /** How much has scrolled away and is not yet read, in characters. */
  get backlog(): number {
    return this.#output?.scrolled.length ?? 0;
  }

  write(output: string): void {
    this.terminal.write(output);
  }

  /** `line` is about to be entered at the cursor. What follows its echo is the output. */
  beginOutput(line: string, promptHeight = 1): void {
    const { cursorX, cursorY } = this.terminal.buffer.active;
    const { row, column } = cellAfter(line, cursorX, this.terminal.cols);
    const lastRow = this.#rowsScrolled + cursorY + row;
    this.#firstRow = lastRow + 1;
    this.#echo = { line, lastRow, fillsLastRow: column === this.terminal.cols, promptHeight };
    [this.#output, this.exitStatus] = [undefined, undefined];
  }

  /** Nobody wants the rest. */
  dropOutput(): void {
    [this.#echo, this.#output] = [undefined, undefined];
  }

  /** At most `limit` characters of what has scrolled away, and then the screen if that was all. At a prompt, `withoutPrompt` gets the lines down to the cursor. */
  readOutput(limit: number, withoutPrompt?: (lines: readonly string[]) => string[]): RawOutput {
    const fullScreen = this.isFullScreen ? this.#fullScreen : undefined;
    const output = this.hasPassedEcho ? this.#output : undefined;
    if (!output) return { isCleared: false, gone: [], lines: [''], fullScreen };
    const { isCleared, scrolled } = output;
    output.isCleared = false;
    const { normal } = this.terminal.buffer;
    const top = Math.max(0, this.#firstRow - this.#rowsScrolled);
    const rowAt = (y: number): IBufferLine | undefined => normal.getLine(normal.baseY + y);
    const { gone, unfinished } = scrolled.take(limit, top === 0 && (rowAt(0)?.isWrapped ?? false));
    if (unfinished === undefined) return { isCleared, gone, lines: [''] };

    const bottom = withoutPrompt ? normal.cursorY : Math.max(normal.cursorY, this.#lastUsedRow);
    const lines = [unfinished];
    for (let y = top; y <= bottom; y++) {
      const row = rowAt(y);
      const styled = row ? this.#styled(row) : '';
      lines.push(y === top || row?.isWrapped ? lines.pop() + styled : styled);
    }
    if (withoutPrompt) return { isCleared, gone, lines: withoutPrompt(lines) };
    // Shells rub out a mark with spaces before each prompt.
    if (normal.cursorX === 0 && lines.at(-1)?.trim() === '') lines.splice(-1, 1, '');
    const isAtEnd = normal.cursorY === bottom && normal.cursorX === this.#usedColumns(rowAt(bottom));
    const cursor = { rowsUp: bottom - Math.max(top, normal.cursorY), column: normal.cursorX };
    return { isCleared, gone, lines, fullScreen, cursor: isAtEnd || fullScreen || top > bottom ? undefined : cursor };
  }

  get #fullScreen(): FullScreen {
    const { cursorX, cursorY } = this.terminal.buffer.active;
    const rows = Array.from({ length: this.terminal.rows }, (_, y) => this.#row(y)).map((row) =>
      row ? styledRow(row, this.#cell) : '',
    );
    return { rows, cursor: this.#isCursorHidden ? undefined : { row: cursorY, column: cursorX } };
  }

  /** On the main screen. -1 if it is empty. */
  get #lastUsedRow(): number {
    const { normal } = this.terminal.buffer;
    let y = this.terminal.rows - 1;
    while (
      y >= 0 &&
      !normal
        .getLine(normal.baseY + y)
        ?.translateToString(true)
        .trim()
    )
      y--;
    return y;
  }

  #usedColumns(row: IBufferLine | undefined): number {
    const text = row?.translateToString(true) ?? '';
    return text.trim() === '' && this.terminal.buffer.normal.cursorX === 0 ? 0 : cellAfter(text, 0, Infinity).column;
  }

  #row(y: number): IBufferLine | undefined {
    const { active } = this.terminal.buffer;
    return y < 0 ? undefined : active.getLine(active.baseY + y);
  }

  #textOf(y: number): string {
    return this.#row(y)?.translateToString(true) ?? '';
  }

  #styled(row: IBufferLine): string {
    return styledRow(row, this.#cell, true);
  }

  #passEcho(): void {
    const echo = this.#echo;
    if (!echo || this.isFullScreen) return;
    const { cursorY } = this.terminal.buffer.active;
    const cursorRow = this.#rowsScrolled + cursorY;
    // Some shells draw a tall prompt again as one line, so the echo ends higher up than it began.
    const hasMovedUp =
      echo.promptHeight > 1 &&
      echo.line.trim() !== '' &&
      this.#textOf(cursorY).trim() === '' &&
      this.#textOf(cursorY - 1)
        .trimEnd()
        .endsWith(echo.line.trimEnd().slice(-20));
    if (cursorRow <= echo.lastRow && !hasMovedUp) return;
    const leftBlankRow = echo.fillsLastRow && this.#textOf(echo.lastRow + 1 - this.#rowsScrolled).trim() === '';
    let firstRow = Math.min(cursorRow, echo.lastRow + (leftBlankRow ? 2 : 1));
    while (firstRow <= cursorRow && this.#row(firstRow - this.#rowsScrolled)?.isWrapped) firstRow++;
    if (firstRow > cursorRow) return;
    this.#startOutputAt(firstRow, false);
  }

  #cleared(): void {
    if (this.#echo || this.#output) this.#startOutputAt(this.#rowsScrolled, true);
  }

  #startOutputAt(firstRow: number, isCleared: boolean): void {
    [this.#echo, this.#firstRow, this.#output] = [undefined, firstRow, { isCleared, scrolled: new ScrolledLines() }];
  }
}
