import type { IBufferCell, IBufferLine, Terminal } from '@xterm/headless';
import type { Grid } from '../../../shared/format/settings';
import { stripEscapes } from '../../../shared/terminal/escapes';
import { FULL_SCREEN } from '../../../shared/terminal/frames';
import { headlessTerminal, writeTo } from '../../headless-terminal';
import { isWholePrompt } from '../prompts/shapes';
import { lineOfRows, type NotedRow, type RowNotes } from './noted-rows';
import type { Seen } from './seen';
import { asideOf, isBareMark, isFilledAfterMark, styledRow, styledStart } from './styled-row';

/** The cursor goes home and draws there. ConPTY clears and repaints so, and so does `top`. */
const PAINTS_FROM_THE_TOP =
  /\x1b\[(?:1?;1?|1)?H(?=(?:\x1b\[[\d;]*m|\x1b\[\?\d+[hl]|\x1b\(B)*(?:\x1b\[[02]?K|\P{Cc}))/gu;
/** A second way to erase the screen, which programs hardly use, so it can stand for "unless there is nothing to lose". */
const ERASE_IF_IN_USE = '\x1b[?2J';
const MOST_LINES_ABOVE_PROMPT = 2;
const SHOW_CURSOR = 25;
const BRACKETED_PASTE = 2004;
const SCROLL_REGION = /\x1b\[\d+;(\d+)r/g;

/** A terminal that writes down each row as it leaves the screen, and joins the rows that wrapped. */
export class Transcriber {
  readonly terminal: Terminal;
  ms = 0;
  /** The last row is not the program's. */
  hasStatusRow = false;
  readonly #seen: Seen[] = [];
  #notes: (RowNotes | undefined)[] = [];
  readonly #buffers: Terminal['buffer'];
  readonly #cell: IBufferCell;
  /** The rows of a line that the next row may continue. */
  #open: NotedRow[] = [];
  #isOpenRowFull = false;
  #typing: { prompt: string; notes: RowNotes; isInEditor: boolean; hasRedrawn?: boolean } | undefined;
  /** A prompt of several rows that has just been erased, from the row that `top` is about. */
  #erasedPrompt: { top: RowNotes; notes: RowNotes; longPrompt: string } | undefined;
  /** What has happened since the last pause. */
  #burst: { hasJumped?: boolean; repaint?: 'new' | 'copy' } = {};
  #isJustResized = false;
  #isCursorHidden = false;
  #lineFeeds = 0;
  #lastEnded: RowNotes | undefined;
  #linesEnded = 0;
  #sentOnLine = '';

  constructor({ columns, rows }: Grid) {
    const terminal = headlessTerminal({ columns: Math.max(2, columns), rows }, 1);
    const { parser } = terminal;
    this.terminal = terminal;
    this.#buffers = terminal.buffer;
    this.#cell = this.#buffer.getNullCell();
    terminal.onBell(() => {
      this.#here.rangAfter = this.leftOfCursor;
    });
    let wasFullScreen = false;
    terminal.onScroll(() => {
      // xterm reports a change of screen as a scroll too, though no row has left.
      if (!this.isFullScreen && !wasFullScreen)
        this.#take(this.#buffer.getLine(this.#buffer.baseY - 1), this.#notes.shift());
      wasFullScreen = this.isFullScreen;
    });
    terminal.onLineFeed(() => this.#lineFed());
    parser.registerCsiHandler({ final: 'J' }, ([mode]) => {
      if (this.isFullScreen) return false;
      if (!mode && this.#noteErasedPrompt()) return false;
      if (mode === 2 || (!mode && this.#buffer.cursorX + this.#buffer.cursorY === 0 && this.#rowsInUse > 1))
        this.#cleared();
      return mode === 3;
    });
    parser.registerCsiHandler(
      { prefix: '?', final: 'J' },
      ([mode]) => mode === 2 && !this.isFullScreen && !this.#paintedOver(),
    );
    for (const final of ['A', 'F', 'H']) {
      parser.registerCsiHandler({ final }, () => {
        this.#burst.hasJumped = true;
        if (this.#typing) this.#typing.hasRedrawn = true;
        return false;
      });
    }
    parser.registerEscHandler({ final: 'c' }, () => {
      this.#cleared();
      return false;
    });
    parser.registerCsiHandler({ prefix: '?', final: 'h' }, (modes) => {
      if (modes.includes(SHOW_CURSOR)) this.#isCursorHidden = false;
      return false;
    });
    parser.registerCsiHandler({ prefix: '?', final: 'l' }, (modes) => {
      if (modes.includes(SHOW_CURSOR)) this.#isCursorHidden = true;
      if (modes.includes(BRACKETED_PASTE) && !this.isFullScreen) this.#lineWasRead();
      return false;
    });
  }

  get #buffer(): Terminal['buffer']['normal'] {
    return this.#buffers.normal;
  }

  /** What a full-screen program draws is no sequence of lines, and is not written down. */
  get isFullScreen(): boolean {
    return this.#buffers.active.type === 'alternate';
  }

  get lineAbove(): string {
    return this.#row(this.#buffer.cursorY - 1)?.translateToString(true) ?? '';
  }

  get #here(): RowNotes {
    return this.#notesOf(this.#buffer.cursorY);
  }

  #notesOf(row: number): RowNotes {
    const notes = this.#notes[row] ?? {};
    this.#notes[row] = notes;
    return notes;
  }

  #row(row = this.#buffer.cursorY): IBufferLine | undefined {
    return this.#buffer.getLine(this.#buffer.baseY + row);
  }

  get #rowsInUse(): number {
    let count = this.terminal.rows - Number(this.hasStatusRow);
    while (count > 0 && !this.#row(count - 1)?.translateToString(true) && !this.#notes[count - 1]?.isEnded) count--;
    return count;
  }

  /** Back to the start of the line, across wrapped rows. */
  get leftOfCursor(): string {
    let text = this.#row()?.translateToString(false, 0, this.#buffer.cursorX) ?? '';
    for (let row = this.#buffer.cursorY; row > 0 && this.#row(row)?.isWrapped; row--)
      text = this.#row(row - 1)?.translateToString(true) + text;
    return text;
  }

  /** Queues output for the terminal, and gives the number of pieces that it took. */
  write(output: string): number {
    const { terminal } = this;
    let pieces = 0;
    const readable = output
      .replace(PAINTS_FROM_THE_TOP, `${ERASE_IF_IN_USE}$&`)
      // Only from a region that starts at the top do rows scroll to where they can be written down.
      .replace(SCROLL_REGION, '\x1b[1;$1r');
    // A callback runs just after its text is parsed, which is the only way to look at the screen in between.
    for (const [piece, text = '', ending = ''] of readable.matchAll(/([^\r\n]*)(\r+\n?|\n|$)/g)) {
      const sent = this.#sentOnLine + text;
      this.#sentOnLine = ending === '' ? sent : '';
      if (ending.endsWith('\r')) terminal.write(piece, () => this.#noteState());
      else if (ending !== '' && sent.includes('\t')) {
        terminal.write(text, () => this.#noteTabs(stripEscapes(sent).replace(/[^\P{Cc}\t]/gu, '')));
        terminal.write(ending);
      } else if (piece !== '') terminal.write(piece);
      pieces++;
    }
    return pieces;
  }

  /** The cursor's row is about to be drawn over, or stays as it is for a while. */
  #noteState(): void {
    if (this.isFullScreen) return;
    const text = this.#styled();
    const notes = this.#here;
    if (isBareMark(text)) {
      const above = this.#buffer.cursorY > 0 ? this.#notesOf(this.#buffer.cursorY - 1) : undefined;
      if (above && !above.isEnded) Object.assign(above, { isEnded: true, toMs: this.ms });
      return;
    }
    if (text.trim() === '' || text === notes.states?.at(-1)?.text) return;
    notes.fromMs ??= this.ms;
    notes.states ??= [];
    notes.states.push({ text, fromMs: this.ms, linesEnded: this.#linesEnded });
  }

  notePause(): void {
    if (this.isFullScreen) return;
    this.#endBurst();
    this.#noteState();
    const left = this.leftOfCursor;
    if (left === '' || this.#here.pausedAfter !== undefined) return;
    this.#here.pausedAfter = left;
    this.#here.aside = this.#row()?.translateToString(true, this.#buffer.cursorX).trim();
  }

  /** Brings the notes into line with a screen that has been drawn over. */
  #endBurst(): void {
    const { hasJumped, repaint } = this.#burst;
    this.#burst = {};
    this.#erasedPrompt = undefined;
    if (!hasJumped) return;
    const { cursorY } = this.#buffer;
    for (let row = cursorY; row < this.#notes.length; row++) {
      const { isEnded, pausedAfter } = this.#notes[row] ?? {};
      const text = this.#row(row)?.translateToString(true) ?? '';
      const isUsedAgain =
        row === cursorY ? !pausedAfter || !text.startsWith(pausedAfter.trimEnd()) : text.trim() === '';
      if (isEnded && isUsedAgain && (text.trim() === '' || !this.#notes[row]?.typedAfter)) this.#notes[row] = undefined;
    }
    for (let row = 0; repaint && row < this.#startOfLine; row++)
      Object.assign(this.#notesOf(row), { isRepainted: true, isCopy: repaint === 'copy' });
  }

  /** The first row of the cursor's line. */
  get #startOfLine(): number {
    let row = this.#buffer.cursorY;
    while (row > 0 && this.#row(row)?.isWrapped) row--;
    return row;
  }

  #noteTabs(sent: string): void {
    if (!this.isFullScreen) this.#here.withTabs = sent;
  }

  noteKeys(keys: string): void {
    this.notePause();
    // Such keys work a pager, an editor or a menu, and are no line.
    if (this.isFullScreen || this.#isCursorHidden) return;
    const left = this.leftOfCursor;
    if (keys === '\x04' && !this.#typing) {
      // The end of input, which leaves a program from its prompt without Enter.
      if (left !== '') this.#here.typedAfter ??= left;
      return;
    }
    const isInEditor = this.terminal.modes.bracketedPasteMode;
    // Keys that no Enter followed, as in a pager, have no part in the next line.
    const hasMovedOn =
      this.#typing?.notes !== this.#here && !left.startsWith(this.#typing?.prompt || '\n') && isWholePrompt(left);
    if (!this.#typing || (hasMovedOn && !this.#typing.isInEditor))
      this.#typing = { prompt: left, notes: this.#here, isInEditor };
    if (!/[\r\x03]/.test(keys)) return;
    const { prompt, notes, hasRedrawn } = this.#typing;
    const isBlock = isInEditor && this.#typing.isInEditor && prompt !== '' && left === '' && notes.isEnded;
    this.#typing = undefined;
    const entered = isBlock ? notes : this.#here;
    if (prompt !== '' && (keys.includes('\x03') || notes !== entered)) notes.wasLeft = true;
    const picksFromMenu = prompt === '' && left === '' && hasRedrawn;
    if (!keys.includes('\r') || picksFromMenu) return;
    entered.enters = (entered.enters ?? 0) + keys.replace(/[^\r]/g, '').length;
    if (prompt !== '' || notes === entered) entered.typedAfter ??= prompt;
  }

  async resize({ columns, rows }: Grid): Promise<void> {
    await writeTo(this.terminal, '');
    const wasFullScreen = this.isFullScreen;
    if (wasFullScreen) await writeTo(this.terminal, FULL_SCREEN.end);
    // Finished rows leave first: the terminal would wrap them anew, and part them from their notes.
    const finished = this.#startOfLine;
    const [toBottom, scroll] = [`\x1b[${this.terminal.rows}H`, '\x1bD'.repeat(finished)];
    const back = `\x1b[${this.#buffer.cursorY - finished + 1};${this.#buffer.cursorX + 1}H`;
    await writeTo(this.terminal, `\x1b[r${toBottom}${scroll}${back}`);
    // So does the row of scrollback, whose pieces would land at the bottom of the screen.
    this.terminal.options.scrollback = 0;
    // Only ever taller: fewer rows would push some off the screen unseen.
    this.terminal.resize(Math.max(2, columns), Math.max(rows, this.terminal.rows));
    this.terminal.options.scrollback = 1;
    this.#isJustResized = !wasFullScreen;
    if (wasFullScreen) await writeTo(this.terminal, FULL_SCREEN.begin);
  }

  finish(): Seen[] {
    this.#takeScreen();
    this.terminal.dispose();
    return this.#seen;
  }

  #lineFed(): void {
    this.#lineFeeds++;
    this.#isJustResized = false;
    if (this.isFullScreen || this.#buffer.cursorY === 0) return;
    const notes = this.#notesOf(this.#buffer.cursorY - 1);
    if (!notes.wasRead || !notes.isEnded) notes.lineFeed = this.#lineFeeds;
    // Stepping down onto text is a line editor moving within a wrapped line.
    if (this.#row()?.getCell(0)?.getCode() && this.#row()?.translateToString(true).trim()) return;
    notes.isEnded = true;
    notes.toMs = this.ms;
    notes.linesEnded = ++this.#linesEnded;
    this.#lastEnded = notes;
  }

  #lineWasRead(): void {
    const read = this.#buffer.cursorX === 0 ? this.#lastEnded : this.#here;
    if (!read) return;
    const firstRow = this.#buffer.cursorX === 0 ? read : this.#notes[this.#startOfLine];
    if (firstRow && firstRow === this.#erasedPrompt?.top) {
      const { notes, longPrompt } = this.#erasedPrompt;
      this.#notes = this.#notes.map((each) => (each === notes ? undefined : each));
      Object.assign(firstRow, {
        ...notes,
        isEnded: firstRow === read && this.#buffer.cursorX === 0,
        longPrompt,
        lineFeed: firstRow.lineFeed,
        toMs: this.ms,
      });
    }
    read.wasRead = true;
  }

  /** A shell with a transient prompt goes up at Enter, erases the prompt, and writes a short one. */
  #noteErasedPrompt(): boolean {
    const { cursorY } = this.#buffer;
    const last = this.#notes.findLastIndex((notes) => notes?.pausedAfter !== undefined);
    const notes = this.#notes[last];
    if (
      !notes?.pausedAfter ||
      notes.isEnded ||
      last <= cursorY ||
      last - cursorY > MOST_LINES_ABOVE_PROMPT ||
      this.#row(last)?.isWrapped
    )
      return false;
    const rows = Array.from({ length: last - cursorY + 1 }, (_, offset) => this.#styled(cursorY + offset));
    const own = styledStart(rows.pop() ?? '', notes.pausedAfter.length);
    this.#erasedPrompt = { top: this.#here, notes, longPrompt: [...rows, own].join('\n') };
    return true;
  }

  #styled(row?: number): string {
    const line = this.#row(row);
    return line ? styledRow(line, this.#cell) : '';
  }

  /** False if there is nothing to lose, as when a line editor draws its prompt again on the first row. */
  #paintedOver(): boolean {
    const isCopy = this.#isJustResized;
    if (!isCopy && this.#rowsInUse <= 1) return false;
    this.#cleared();
    if (isCopy && this.#seen.at(-1)?.kind === 'clear') this.#seen.pop();
    this.#burst.repaint = isCopy ? 'copy' : 'new';
    return true;
  }

  #cleared(): void {
    // A line that Ctrl+L wipes before it has ended is drawn again.
    const last = this.#notesOf(Math.max(0, this.#rowsInUse - 1));
    if (!last.isEnded && !last.wasRead && last.toMs === undefined) last.wasLeft = true;
    this.#takeScreen();
    if (this.#seen.length > 0 && this.#seen.at(-1)?.kind !== 'clear') this.#seen.push({ kind: 'clear' });
  }

  #takeScreen(): void {
    const count = this.#rowsInUse;
    for (let row = 0; row < count; row++) this.#take(this.#row(row), this.#notes[row]);
    this.#close();
    this.#notes = [];
  }

  #take(row: IBufferLine | undefined, notes: RowNotes = {}): void {
    if (!row || notes.isCopy) return;
    if (!row.isWrapped && !this.#isOpenRowFull) this.#close();
    const { cols } = this.terminal;
    notes.aside = asideOf(row, cols, this.#cell) ?? notes.aside;
    const styled = styledRow(row, this.#cell);
    this.#open.push({ styled, notes });
    const lastCell = row.getCell(cols - 1, this.#cell);
    this.#isOpenRowFull = lastCell?.getCode() !== 0 || lastCell.getWidth() === 0;
    if (notes.isEnded || (this.#isOpenRowFull && isFilledAfterMark(styled))) this.#close();
  }

  #close(): void {
    if (this.#open.length > 0) this.#seen.push(lineOfRows(this.#open));
    this.#open = [];
  }
}
