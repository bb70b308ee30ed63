import type { IBufferCell, IBufferLine, Terminal } from '@xterm/headless';
import type { Grid } from '../../../shared/format/settings';
import { stripEscapes } from '../../../shared/terminal/escapes';
import { headlessTerminal, writeTo } from '../../headless-terminal';
import type { Seen, SeenFrame, SeenLine } from './seen';
import { asideOf, styledRow } from './styled-row';

/** What is known of one row of the screen, beside its text. */
type Notes = {
  -readonly [Key in
    | 'fromMs'
    | 'toMs'
    | 'linesEnded'
    | 'pausedAfter'
    | 'aside'
    | 'typedAfter'
    | 'rangAfter'
    | 'enters'
    | 'wasRead'
    | 'wasLeft']?: SeenLine[Key];
} & {
  /** A line feed ended it, so the next row is no wrapped part of it. */
  isEnded?: boolean;
  states?: RowState[];
  /** As it was sent, where that keeps tabs that the screen has lost. */
  withTabs?: string;
  /** What came just before it and is not a line. */
  after?: Seen[];
};

type RowState = Omit<SeenFrame, 'ms'>;

interface Row {
  readonly styled: string;
  readonly notes: Notes;
}

const MOST_FRAMES = 40;

/** A terminal that writes down each row as it leaves the screen, and joins the rows that wrapped. */
export class Transcriber {
  readonly terminal: Terminal;
  ms = 0;
  readonly #seen: Seen[] = [];
  #notes: (Notes | undefined)[] = [];
  readonly #buffers: Terminal['buffer'];
  readonly #cell: IBufferCell;
  /** The rows of a line that the next row may continue. */
  #open: Row[] = [];
  #isOpenRowFull = false;
  #typing: { prompt: string; notes: Notes } | undefined;
  #lastEnded: Notes | undefined;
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
    terminal.onLineFeed(() => this.isFullScreen || this.#lineFed());
    parser.registerCsiHandler({ final: 'J' }, ([mode]) => {
      if (this.isFullScreen) return false;
      if (mode === 2 || (!mode && this.#buffer.cursorX + this.#buffer.cursorY === 0 && this.#rowsInUse > 1))
        this.#cleared();
      return mode === 3;
    });
    parser.registerEscHandler({ final: 'c' }, () => {
      this.#cleared();
      return false;
    });
    // Rows that scroll inside a region below the top never leave the screen.
    parser.registerCsiHandler({ final: 'r' }, ([top]) => Number(top) > 1 && !this.isFullScreen);
    parser.registerCsiHandler({ prefix: '?', final: 'l' }, (modes) => {
      const read = this.#buffer.cursorX === 0 ? this.#lastEnded : this.#here;
      if (modes.includes(2004) && read && !this.isFullScreen) read.wasRead = true;
      return false;
    });
  }

  get #buffer(): Terminal['buffer']['active'] {
    return this.#buffers.active;
  }

  /** What a full-screen program draws is no sequence of lines, and is not written down. */
  get isFullScreen(): boolean {
    return this.#buffer.type === 'alternate';
  }

  get lineAbove(): string {
    return this.#row(this.#buffer.cursorY - 1)?.translateToString(true) ?? '';
  }

  get #here(): Notes {
    return this.#notesOf(this.#buffer.cursorY);
  }

  #notesOf(row: number): Notes {
    const notes = this.#notes[row] ?? {};
    this.#notes[row] = notes;
    return notes;
  }

  #row(row = this.#buffer.cursorY): IBufferLine | undefined {
    return this.#buffer.getLine(this.#buffer.baseY + row);
  }

  get #rowsInUse(): number {
    let count = this.terminal.rows;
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
    // A callback runs just after its text is parsed, which is the only way to look at the screen in between.
    for (const [piece, text = '', ending = ''] of output.matchAll(/([^\r\n]*)(\r+\n?|\n|$)/g)) {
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
    const row = this.#row();
    const text = row ? styledRow(row, this.#cell) : '';
    const notes = this.#here;
    if (text.trim() === '' || text === notes.states?.at(-1)?.text) return;
    notes.fromMs ??= this.ms;
    notes.states ??= [];
    notes.states.push({ text, fromMs: this.ms, linesEnded: this.#linesEnded });
  }

  notePause(): void {
    this.#noteState();
    const left = this.leftOfCursor;
    if (left === '' || this.#here.pausedAfter !== undefined) return;
    this.#here.pausedAfter = left;
    this.#here.aside = this.#row()?.translateToString(true, this.#buffer.cursorX).trim();
  }

  #noteTabs(sent: string): void {
    if (!this.isFullScreen) this.#here.withTabs = sent;
  }

  noteKeys(keys: string): void {
    this.notePause();
    if (keys === '\x04' && !this.#typing) {
      // The end of input, which leaves a program from its prompt without Enter.
      if (this.leftOfCursor !== '') this.#here.typedAfter ??= this.leftOfCursor;
      return;
    }
    this.#typing ??= { prompt: this.leftOfCursor, notes: this.#here };
    if (!/[\r\x03]/.test(keys)) return;
    const { prompt, notes } = this.#typing;
    this.#typing = undefined;
    if (prompt !== '' && (keys.includes('\x03') || notes !== this.#here)) notes.wasLeft = true;
    if (!keys.includes('\r')) return;
    this.#here.enters = (this.#here.enters ?? 0) + keys.replace(/[^\r]/g, '').length;
    if (prompt !== '' || notes === this.#here) this.#here.typedAfter ??= prompt;
  }

  insert(seen: Seen): void {
    this.#here.after = [...(this.#here.after ?? []), seen];
  }

  async resize({ columns, rows }: Grid): Promise<void> {
    await writeTo(this.terminal, '');
    // Finished rows leave first: the terminal would wrap them anew, and part them from their notes.
    let finished = this.#buffer.cursorY;
    while (finished > 0 && this.#row(finished)?.isWrapped) finished--;
    const [toBottom, scroll] = [`\x1b[${this.terminal.rows}H`, '\x1bD'.repeat(finished)];
    const back = `\x1b[${this.#buffer.cursorY - finished + 1};${this.#buffer.cursorX + 1}H`;
    await writeTo(this.terminal, toBottom + scroll + back);
    // So does the row of scrollback, whose pieces would land at the bottom of the screen.
    this.terminal.options.scrollback = 0;
    // Only ever taller: fewer rows would push some off the screen unseen.
    this.terminal.resize(Math.max(2, columns), Math.max(rows, this.terminal.rows));
    this.terminal.options.scrollback = 1;
  }

  finish(): Seen[] {
    this.#takeScreen();
    this.terminal.dispose();
    return this.#seen;
  }

  #lineFed(): void {
    // Stepping down onto text is a line editor moving within a wrapped line.
    if (this.#buffer.cursorY === 0 || this.#row()?.getCell(0)?.getCode()) return;
    const notes = this.#notesOf(this.#buffer.cursorY - 1);
    notes.isEnded = true;
    notes.toMs = this.ms;
    notes.linesEnded = ++this.#linesEnded;
    this.#lastEnded = notes;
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
    for (const notes of this.#notes.slice(count)) this.#seen.push(...(notes?.after ?? []));
    this.#notes = [];
  }

  #take(row: IBufferLine | undefined, notes: Notes = {}): void {
    if (!row) return;
    if (!row.isWrapped && !this.#isOpenRowFull) this.#close();
    if (notes.after) this.#seen.push(...notes.after);
    const { cols } = this.terminal;
    notes.aside = asideOf(row, cols, this.#cell) ?? notes.aside;
    const styled = styledRow(row, this.#cell);
    this.#open.push({ styled, notes });
    const lastCell = row.getCell(cols - 1, this.#cell);
    this.#isOpenRowFull = lastCell?.getCode() !== 0 || lastCell.getWidth() === 0;
    if (notes.isEnded || (this.#isOpenRowFull && isFilledAfterMark(styled))) this.#close();
  }

  #close(): void {
    if (this.#open.length > 0) this.#seen.push(lineOf(this.#open));
    this.#open = [];
  }
}

/** Joins the rows of one line. Where several have a note, the first counts. */
function lineOf(rows: readonly Row[]): SeenLine {
  const noted = <Key extends keyof Notes>(key: Key): Notes[Key] =>
    rows.find(({ notes }) => notes[key] !== undefined)?.notes[key];
  const { withTabs, states, toMs, linesEnded } = rows.at(-1)?.notes ?? {};
  const onScreen = rows.map(({ styled }) => styled).join('');
  const keepsTabs =
    withTabs !== undefined && !onScreen.includes('\x1b') && withoutSpace(withTabs) === withoutSpace(onScreen);
  const styled = keepsTabs ? withTabs : onScreen;
  return {
    kind: 'line',
    styled,
    text: stripEscapes(styled),
    frames: rows.length === 1 && states ? framesOf(states, onScreen, toMs) : undefined,
    fromMs: noted('fromMs'),
    toMs: toMs ?? states?.at(-1)?.fromMs,
    linesEnded,
    pausedAfter: noted('pausedAfter'),
    aside: noted('aside'),
    typedAfter: noted('typedAfter'),
    rangAfter: noted('rangAfter'),
    enters: rows.reduce((sum, { notes }) => sum + (notes.enters ?? 0), 0),
    wasRead: noted('wasRead'),
    wasLeft: noted('wasLeft'),
  };
}

/** After output with no line end, zsh and fish print a mark, and spaces that carry their prompt to the next row. */
function isFilledAfterMark(styled: string): boolean {
  return /(?:[%#]\x1b\[0m|⏎(?:\x1b\[0m)?) +$/.test(styled);
}

function withoutSpace(text: string): string {
  return text.replace(/\s+/g, '');
}

/** The states that the row went through before its last, thinned to a number that a person would write. */
function framesOf(states: readonly RowState[], final: string, endMs: number | undefined): SeenFrame[] | undefined {
  const earlier = states.at(-1)?.text === final ? states.slice(0, -1) : states;
  const stride = Math.ceil(earlier.length / MOST_FRAMES);
  const kept = earlier.filter((_, index) => index % stride === 0);
  if (kept.length === 0) return undefined;
  const end = states[earlier.length]?.fromMs ?? endMs;
  return kept.map((state, index) => ({
    ...state,
    ms: (kept[index + 1]?.fromMs ?? end ?? state.fromMs) - state.fromMs,
  }));
}
