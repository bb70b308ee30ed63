import type { Grid } from '../format/settings';
import { cursorColumn } from '../terminal/cursor-column';
import { withCarriageReturns } from '../terminal/escapes';
import { lastingLinesOf } from '../terminal/lasting-lines';
import {
  BLANK_SCREEN,
  extend,
  LONGEST_REPLAY,
  replay,
  SCROLLBACK,
  type ScreenRecord,
  textSince,
  wipesOut,
} from '../terminal/screen-record';
import type { Spotlight } from '../terminal/spotlight';
import { END_OF_SPOTLIGHT, spotlightInEscapes } from '../terminal/spotlight-escapes';
import { EMPTY_LINE, type Line, lineOf } from './line-editor';
import { LineView } from './line-view';

/** A terminal, as a show sees it. */
export interface TerminalSink {
  write(text: string): void;
  /** Forget everything, scrollback and modes included, then write. */
  repaint(text: string): void;
  /** A repaint without the scrollback, for a terminal whose owner takes that from `picture` when it is wanted. */
  repaintScreen?(text: string): void;
  /** Lays a spotlight over it, until the next text. One that cannot gets the script's spotlights in escapes. */
  light?(spotlight: Spotlight | undefined): void;
  /** Its scrollback is ours, and no longer than a screen record keeps, so a repaint loses nothing. */
  readonly ownsScrollback?: boolean;
  /** Whether it has enough to chew on. Its owner calls `Show.drained` when that ends. */
  isBusy(): boolean;
}

/** Enough to keep a terminal parsing without a break, and no more than it parses in a frame or so. */
export const MOST_IN_FLIGHT = 262_144;

/** Unpaced output comes in pieces this long, of which only the lines that stay in the scrollback are drawn. */
export const JUMP_SCROLL_LENGTH = 524_288;

/** Keeps a display in step with a screen record and the line being edited after it. */
export class ScreenWriter {
  readonly #sink: TerminalSink;
  #grid: Grid;
  #record = BLANK_SCREEN;
  /** Present while the show is at a prompt or a question. */
  #editing: { view: LineView; line: Line } | undefined;
  /** A line that is being typed with no echo. The line on the screen stays empty meanwhile. */
  #hiddenLine: Line | undefined;

  #spotlight: Spotlight | undefined;

  constructor(sink: TerminalSink, grid: Grid) {
    this.#sink = sink;
    this.#grid = grid;
  }

  get record(): ScreenRecord {
    return this.#record;
  }

  /** Any change to the screen puts it out. */
  get spotlight(): Spotlight | undefined {
    return this.#spotlight;
  }

  /** The line being typed, even if it is hidden. */
  get line(): Line {
    return this.#hiddenLine ?? this.shownLine;
  }

  get isLineHidden(): boolean {
    return this.#hiddenLine !== undefined;
  }

  get shownLine(): Line {
    return this.#editing?.line ?? EMPTY_LINE;
  }

  /** What takes a reset terminal to the present screen. */
  get picture(): string {
    return this.#pictureWith(SCROLLBACK);
  }

  print(text: string): void {
    this.#record = extend(this.#record, text);
    const scrollsAway = text.length > JUMP_SCROLL_LENGTH / 2 && wipesOut(this.#record, text, this.#grid.rows);
    if (scrollsAway || text.length > LONGEST_REPLAY) this.#repaint(this.picture);
    else if (text !== '') this.#write(withCarriageReturns(text));
  }

  /** Writes `ending`, which `record` already ends with, and starts editing there. */
  prompt(record: ScreenRecord, ending: string, line = EMPTY_LINE): void {
    const view = this.#editAfter(record, line);
    this.#hiddenLine = undefined;
    this.#write(withCarriageReturns(ending) + view.draw(line));
  }

  /** Starts editing where the output has stopped. */
  ask(isHidden: boolean): void {
    this.prompt(this.#record, '');
    this.#hiddenLine = isHidden ? EMPTY_LINE : undefined;
  }

  /** Shows another time in the show. */
  restore(record: ScreenRecord): void {
    this.#editAfter(record, EMPTY_LINE);
    this.#hiddenLine = undefined;
    if (this.#spotlight) this.light(undefined);
    if (this.#sink.repaintScreen) this.#sink.repaintScreen(this.#pictureWith(0));
    else this.#sink.repaint(this.picture);
  }

  /** Shows nothing, as before the start-up. */
  reset(): void {
    this.#repaint('');
  }

  setLine(line: Line): void {
    if (this.#hiddenLine) this.#hiddenLine = line;
    if (!this.#editing || this.#hiddenLine) return;
    const update = this.#editing.view.redraw(this.#editing.line, line);
    this.#editing.line = line;
    if (update === undefined) this.#repaint(this.picture);
    else if (update !== '') this.#write(update);
  }

  /** Moves below the line, which `record` already holds. */
  enter(record: ScreenRecord): void {
    if (this.#editing) this.#write(this.#editing.view.enter(this.#editing.line));
    this.#editing = undefined;
    this.#hiddenLine = undefined;
    this.#record = record;
  }

  moveToEndOfLine(): void {
    this.setLine(lineOf(this.line.text));
  }

  /** Drawing afresh keeps wrapped lines exact, whatever the terminal's own reflow does. */
  resize(grid: Grid): void {
    const lit = this.#spotlight;
    this.#grid = grid;
    if (this.#editing) this.#editAfter(this.#record, this.#editing.line);
    this.#repaint(this.picture);
    // The cells that were pointed at are other text now.
    if (lit?.kind === 'text') this.light(lit);
  }

  light(spotlight: Spotlight | undefined): void {
    const [sink, wasLit] = [this.#sink, this.#spotlight !== undefined];
    this.#spotlight = sink.light || spotlight?.kind === 'text' ? spotlight : undefined;
    if (sink.light) sink.light(spotlight);
    else {
      const lines = (): string[] => lastingLinesOf(textSince(this.#record).text);
      const drawn = spotlight?.kind === 'text' ? spotlightInEscapes(lines(), spotlight, this.#grid) : '';
      sink.write((wasLit ? END_OF_SPOTLIGHT : '') + withCarriageReturns(drawn));
    }
  }

  #pictureWith(scrollback: number): string {
    const line = this.#editing?.view.draw(this.#editing.line) ?? '';
    return withCarriageReturns(replay(this.#record, this.#grid.rows, scrollback)) + line;
  }

  #write(text: string): void {
    if (this.#spotlight) this.light(undefined);
    this.#sink.write(text);
  }

  #repaint(text: string): void {
    if (this.#spotlight) this.light(undefined);
    this.#sink.repaint(text);
  }

  #editAfter(record: ScreenRecord, line: Line): LineView {
    const view = new LineView(cursorColumn(record, this.#grid), this.#grid);
    this.#record = record;
    this.#editing = { view, line };
    return view;
  }
}
