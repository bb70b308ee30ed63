import type { IBufferCell, IBufferLine, Terminal } from '@xterm/headless';
import type { Grid } from '../../../shared/format/settings';
import { stripEscapes } from '../../../shared/terminal/escapes';
import { headlessTerminal, onModeSwitch, onRowLeaving, SHOW_CURSOR } from '../../headless-terminal';
import { isBareMark, styledRow } from '../read/styled-row';
import type { SightedRow, Sighting } from './sighting';

const BLANK: SightedRow = { styled: '', isWrapped: false };

/** A terminal that tells what has changed in its cells from one look to the next. */
export class Camera {
  readonly terminal: Terminal;
  ms = 0;
  /** The last row is not the program's. */
  hasStatusRow = false;
  readonly #cell: IBufferCell;
  /** How many rows have left the top of the main screen. */
  #top = 0;
  /** The screen at the last look. Absent while nobody is looking. */
  #known: Map<number, SightedRow> | undefined;
  #changes = new Map<number, SightedRow>();
  #since: Pick<Sighting, 'erasedAt' | 'key'> = {};
  #lastCursorRow = 0;
  #isCursorHidden = false;

  constructor({ columns, rows }: Grid) {
    const terminal = headlessTerminal({ columns: Math.max(2, columns), rows }, 1);
    this.terminal = terminal;
    this.#cell = terminal.buffer.normal.getNullCell();
    onRowLeaving(terminal, () => this.#scrolled());
    terminal.parser.registerCsiHandler({ final: 'J' }, ([mode]) => {
      if (mode === 2 && !this.isFullScreen) this.#since = { ...this.#since, erasedAt: this.#top };
      return false;
    });
    onModeSwitch(terminal, SHOW_CURSOR, (isOn) => {
      this.#isCursorHidden = !isOn;
    });
  }

  get isFullScreen(): boolean {
    return this.terminal.buffer.active.type === 'alternate';
  }

  /** The plain text of a row of the main screen, up to a column. */
  textOf(row: number, column?: number): string {
    return this.#line(row)?.translateToString(column === undefined, 0, column) ?? '';
  }

  isWrapped(row: number): boolean {
    return row > this.#top && (this.#line(row)?.isWrapped ?? false);
  }

  /** The first look, in which every row is new. */
  start(): Sighting {
    [this.#known, this.#changes, this.#since] = [new Map(), new Map(), {}];
    return this.look();
  }

  stop(): void {
    this.#known = undefined;
  }

  look(): Sighting {
    const { active } = this.terminal.buffer;
    const { isFullScreen } = this;
    const cursorRow = this.#top + active.cursorY;
    const before = stripEscapes(this.#known?.get(cursorRow)?.styled ?? '');
    if (!isFullScreen) this.#readScreen();
    const hasGrown =
      cursorRow === this.#lastCursorRow &&
      this.#changes.has(cursorRow) &&
      this.textOf(cursorRow).startsWith(before) &&
      !this.#isCursorHidden;
    const sighting: Sighting = {
      ms: this.ms,
      changes: this.#changes,
      top: this.#top,
      bottom: [...(this.#known ?? [])].reduce(
        (most, [row, { styled }]) => (styled ? Math.max(most, row + 1) : most),
        cursorRow,
      ),
      cursor: {
        row: isFullScreen ? active.cursorY : cursorRow,
        column: Math.min(active.cursorX, this.terminal.cols - 1),
        isHidden: this.#isCursorHidden,
      },
      fullScreen: isFullScreen
        ? Array.from({ length: this.terminal.rows }, (_, row) => this.#read(active.getLine(row)).styled)
        : undefined,
      isLikeEcho: !isFullScreen && this.#changes.size === Number(hasGrown),
      ...this.#since,
    };
    this.#lastCursorRow = cursorRow;
    [this.#changes, this.#since] = [new Map(), isFullScreen ? { erasedAt: this.#since.erasedAt } : {}];
    return sighting;
  }

  noteKey(ms: number, isInterrupt: boolean): void {
    if (!this.#since.key || isInterrupt) this.#since = { ...this.#since, key: { ms, isInterrupt } };
  }

  /** The terminal wraps its rows anew, which is no output. The cursor's row keeps its number. */
  resize({ columns, rows }: Grid): void {
    const { normal } = this.terminal.buffer;
    if (this.#known) this.#readScreen();
    const [known, changes, cursorRow] = [this.#known, this.#changes, this.#top + normal.cursorY];
    this.stop();
    this.terminal.resize(Math.max(2, columns), rows);
    this.#top = cursorRow - normal.cursorY;
    [this.#known, this.#changes] = [known && new Map(), new Map()];
    if (known) this.#readScreen();
    this.#changes = changes;
  }

  #line(row: number): IBufferLine | undefined {
    const { normal } = this.terminal.buffer;
    return normal.getLine(normal.baseY + row - this.#top);
  }

  #readScreen(): void {
    const end = this.#top + this.terminal.rows - Number(this.hasStatusRow);
    for (let row = this.#top; row < end; row++) this.#compare(row);
  }

  #scrolled(): void {
    this.#top++;
    if (this.#known) this.#compare(this.#top - 1);
    this.#known?.delete(this.#top - 1);
  }

  #compare(row: number): void {
    const [now, before] = [this.#read(this.#line(row)), this.#known?.get(row) ?? BLANK];
    if (now.styled === before.styled) return;
    this.#known?.set(row, now);
    this.#changes.set(row, now);
  }

  #read(line: IBufferLine | undefined): SightedRow {
    const styled = line ? styledRow(line, this.#cell) : '';
    return /^ *$/.test(styled) || isBareMark(styled) ? BLANK : { styled, isWrapped: line?.isWrapped ?? false };
  }
}
