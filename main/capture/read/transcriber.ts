import type { IBufferLine, Terminal } from '@xterm/headless';
import type { Grid } from '../../../shared/format/settings';
import { withoutControls } from '../../../shared/terminal/escapes';
import { FULL_SCREEN } from '../../../shared/terminal/frames';
import {
  BRACKETED_PASTE,
  headlessTerminal,
  onModeSwitch,
  onRowLeaving,
  SHOW_CURSOR,
  writeTo,
} from '../../headless-terminal';
import { shapeOf } from '../prompts/shapes';
import { KeyNotes } from './key-notes';
import { lineOfRows, type NotedRow, type RowNotes } from './noted-rows';
import { NotedScreen } from './noted-screen';
import type { Seen } from './seen';
import { asideOf, isBareMark, isFilledAfterMark, styledRow } from './styled-row';
import { type ErasedPrompt, noteShortened, promptBelowCursor } from './transient-prompt';

/** The cursor goes home and draws there. ConPTY clears and repaints so, and so does `top`. */
const PAINTS_FROM_THE_TOP =
  /\x1b\[(?:1?;1?|1)?H(?=(?:\x1b\[[\d;]*m|\x1b\[\?\d+[hl]|\x1b\(B)*(?:\x1b\[[02]?K|\P{Cc}))/gu;
/** A second way to erase the screen, which programs hardly use, so it can stand for "unless there is nothing to lose". */
const ERASE_IF_IN_USE = '\x1b[?2J';
const SCROLL_REGION = /\x1b\[\d+;(\d+)r/g;

/** A terminal that writes down each row as it leaves the screen, and joins the rows that wrapped. */
export class Transcriber {
  readonly terminal: Terminal;
  ms = 0;
  readonly #screen: NotedScreen;
  readonly #keys: KeyNotes;
  readonly #seen: Seen[] = [];
  /** The rows of a line that the next row may continue. */
  #open: NotedRow[] = [];
  #isOpenRowFull = false;
  #erasedPrompt: ErasedPrompt | undefined;
  /** What has happened since the last pause. */
  #burst: { hasJumped?: boolean; repaint?: 'new' | 'copy' } = {};
  #isJustResized = false;
  #isCursorHidden = false;
  #lineFeeds = 0;
  #lastEnded: RowNotes | undefined;
  /** The row that the last key entered. A busy tmux passes on a command's output before it says that the line was read. */
  #enteredInTmux: RowNotes | undefined;
  #linesEnded = 0;
  #sentOnLine = '';

  constructor({ columns, rows }: Grid) {
    const terminal = headlessTerminal({ columns: Math.max(2, columns), rows }, 1);
    const { parser } = terminal;
    this.terminal = terminal;
    this.#screen = new NotedScreen(terminal);
    this.#keys = new KeyNotes(this.#screen);
    terminal.onBell(() => {
      this.#screen.here.rangAfter = this.leftOfCursor;
    });
    onRowLeaving(terminal, (row) => this.#take(row, this.#screen.notes.shift()));
    terminal.onLineFeed(() => this.#lineFed());
    parser.registerCsiHandler({ final: 'J' }, ([mode]) => {
      if (this.isFullScreen) return false;
      const prompt = mode ? undefined : promptBelowCursor(this.#screen);
      const { cursorX, cursorY } = this.#screen.buffer;
      if (prompt) this.#erasedPrompt = prompt;
      else if (mode === 2 || (!mode && cursorX + cursorY === 0 && this.#screen.rowsInUse > 1)) this.#cleared();
      return mode === 3;
    });
    parser.registerCsiHandler(
      { prefix: '?', final: 'J' },
      ([mode]) => mode === 2 && !this.isFullScreen && !this.#paintedOver(),
    );
    for (const final of ['A', 'F', 'H']) {
      parser.registerCsiHandler({ final }, () => {
        this.#burst.hasJumped = true;
        this.#keys.cursorJumped();
        return false;
      });
    }
    parser.registerEscHandler({ final: 'c' }, () => {
      this.#cleared();
      return false;
    });
    onModeSwitch(terminal, SHOW_CURSOR, (isOn) => {
      this.#isCursorHidden = !isOn;
    });
    onModeSwitch(terminal, BRACKETED_PASTE, (isOn) => {
      if (!isOn && !this.isFullScreen) this.#lineWasRead();
    });
  }

  /** What a full-screen program draws is no sequence of lines, and is not written down. */
  get isFullScreen(): boolean {
    return this.#screen.isCovered;
  }

  get lineAbove(): string {
    return this.#screen.textOf(this.#screen.buffer.cursorY - 1);
  }

  get leftOfCursor(): string {
    if (!this.isFullScreen) return this.#screen.leftOfCursor;
    const { active } = this.terminal.buffer;
    return active.getLine(active.cursorY)?.translateToString(false, 0, active.cursorX) ?? '';
  }

  set hasStatusRow(hasOne: boolean) {
    this.#screen.hasStatusRow = hasOne;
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
        terminal.write(text, () => this.#noteTabs(withoutControls(sent)));
        terminal.write(ending);
      } else if (piece !== '') terminal.write(piece);
      pieces++;
    }
    return pieces;
  }

  /** The cursor's row is about to be drawn over, or stays as it is for a while. */
  #noteState(): void {
    if (this.isFullScreen) return;
    const text = this.#screen.styled();
    const notes = this.#screen.here;
    if (isBareMark(text)) {
      const above = this.#screen.buffer.cursorY > 0 ? this.#screen.notesOf(this.#screen.buffer.cursorY - 1) : undefined;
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
    if (left === '' || this.#screen.here.pausedAfter !== undefined) return;
    this.#screen.here.pausedAfter = left;
    this.#screen.here.aside = this.#screen.row()?.translateToString(true, this.#screen.buffer.cursorX).trim();
  }

  /** Brings the notes into line with a screen that has been drawn over. */
  #endBurst(): void {
    const { hasJumped, repaint } = this.#burst;
    this.#burst = {};
    this.#erasedPrompt = undefined;
    if (!hasJumped) return;
    this.#screen.forgetReusedRows();
    for (let row = 0; repaint && row < this.#screen.startOfLine; row++)
      Object.assign(this.#screen.notesOf(row), { isRepainted: true, isCopy: repaint === 'copy' });
  }

  #noteTabs(sent: string): void {
    if (!this.isFullScreen) this.#screen.here.withTabs = sent;
  }

  /** For keys that are known to be a line. */
  noteKeys(keys: string): void {
    this.notePause();
    if (this.isFullScreen) return;
    const screen = this.#screen;
    const entersLastRow = keys === '\r' && this.leftOfCursor !== '' && screen.rowsInUse === screen.buffer.cursorY + 1;
    this.#enteredInTmux = screen.hasStatusRow && entersLastRow ? screen.here : undefined;
    this.#keys.pressed(keys);
  }

  /** With the cursor hidden they work a menu, unless a program has left it hidden and a shell is back. */
  noteRecordedKeys(keys: string): void {
    const isAtShell = this.terminal.modes.bracketedPasteMode && /[$#%>❯] /.test(this.leftOfCursor);
    if (!this.#isCursorHidden || isAtShell || shapeOf(this.leftOfCursor)?.trust === 'known') this.noteKeys(keys);
  }

  async resize({ columns, rows }: Grid): Promise<void> {
    await writeTo(this.terminal, '');
    const wasFullScreen = this.isFullScreen;
    if (wasFullScreen) await writeTo(this.terminal, FULL_SCREEN.end);
    // Finished rows leave first: the terminal would wrap them anew, and part them from their notes.
    const finished = this.#screen.startOfLine;
    const [toBottom, scroll] = [`\x1b[${this.terminal.rows}H`, '\x1bD'.repeat(finished)];
    const back = `\x1b[${this.#screen.buffer.cursorY - finished + 1};${this.#screen.buffer.cursorX + 1}H`;
    await writeTo(this.terminal, `\x1b[r${toBottom}${scroll}${back}`);
    // So does the row of scrollback, whose pieces would land at the bottom of the screen.
    this.terminal.options.scrollback = 0;
    // It must scroll where the program's screen does, since ConPTY names rows by number. But no row may leave unseen.
    this.terminal.resize(Math.max(2, columns), Math.max(rows, this.#screen.rowsInUse));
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
    if (this.isFullScreen || this.#screen.buffer.cursorY === 0) return;
    const notes = this.#screen.notesOf(this.#screen.buffer.cursorY - 1);
    if (!notes.wasRead || !notes.isEnded) notes.lineFeed = this.#lineFeeds;
    // Stepping down onto text is a line editor moving within a wrapped line.
    if (this.#screen.row()?.getCell(0)?.getCode() && this.#screen.row()?.translateToString(true).trim()) return;
    notes.isEnded = true;
    notes.toMs = this.ms;
    notes.linesEnded = ++this.#linesEnded;
    this.#lastEnded = notes;
  }

  #lineWasRead(): void {
    const entered = this.#erasedPrompt ? undefined : this.#enteredInTmux;
    this.#enteredInTmux = undefined;
    const read = entered ?? (this.#screen.buffer.cursorX === 0 ? this.#lastEnded : this.#screen.here);
    if (!read) return;
    const firstRow = this.#screen.buffer.cursorX === 0 ? read : this.#screen.notes[this.#screen.startOfLine];
    if (this.#erasedPrompt && firstRow === this.#erasedPrompt.top)
      noteShortened(this.#screen, this.#erasedPrompt, this.ms);
    read.wasRead = true;
  }

  /** False if there is nothing to lose, as when a line editor draws its prompt again on the first row. */
  #paintedOver(): boolean {
    const isCopy = this.#isJustResized;
    if (!isCopy && this.#screen.rowsInUse <= 1) return false;
    this.#cleared();
    if (isCopy && this.#seen.at(-1)?.kind === 'clear') this.#seen.pop();
    this.#burst.repaint = isCopy ? 'copy' : 'new';
    return true;
  }

  #cleared(): void {
    // A line that Ctrl+L wipes before it has ended is drawn again.
    const last = this.#screen.notesOf(Math.max(0, this.#screen.rowsInUse - 1));
    if (!last.isEnded && !last.wasRead && last.toMs === undefined) last.wasLeft = true;
    this.#takeScreen();
    if (this.#seen.length > 0 && this.#seen.at(-1)?.kind !== 'clear') this.#seen.push({ kind: 'clear' });
  }

  #takeScreen(): void {
    const count = this.#screen.rowsInUse;
    for (let row = 0; row < count; row++) this.#take(this.#screen.row(row), this.#screen.notes[row]);
    this.#close();
    this.#screen.notes = [];
  }

  #take(row: IBufferLine | undefined, notes: RowNotes = {}): void {
    if (!row || notes.isCopy) return;
    if (!row.isWrapped && !this.#isOpenRowFull) this.#close();
    const { cols } = this.terminal;
    notes.aside = asideOf(row, cols, this.#screen.cell) ?? notes.aside;
    const styled = styledRow(row, this.#screen.cell);
    this.#open.push({ styled, notes });
    const lastCell = row.getCell(cols - 1, this.#screen.cell);
    this.#isOpenRowFull = lastCell?.getCode() !== 0 || lastCell.getWidth() === 0;
    if (notes.isEnded || (this.#isOpenRowFull && isFilledAfterMark(styled))) this.#close();
  }

  #close(): void {
    if (this.#open.length > 0) this.#seen.push(lineOfRows(this.#open));
    this.#open = [];
  }
}
