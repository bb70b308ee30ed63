import { ESCAPE_SEQUENCE } from './escapes';

/** A line feed, or any escape but colours and erasing or moving within a line. */
const MAY_CHANGE_ROW = new RegExp(`\n|(?!\x1b\\[[\\d;:]*[mKCDGPX@])(?:${ESCAPE_SEQUENCE.source}|\x1b)`, 'g');
const CONTROL_SEQUENCE = /^\x1b\[(\??)([\d;]*)([A-Za-z^])$/;
const OTHER_SCREEN = [47, 1047, 1049];
const [ORIGIN_MODE, SAVING_MODE, SAVING_OTHER_SCREEN] = [6, 1048, 1049];

/**
 * How many rows, from the bottom of the screen up into the scrollback, `text` leaves the same whatever the terminal
 * showed before it and wherever its cursor stood. It may count too few, and never too many.
 */
export function sureRowsAfter(text: string, rows: number): number {
  const terminal = new UnknownTerminal(rows);
  for (const [control] of text.matchAll(MAY_CHANGE_ROW)) terminal.follow(control);
  return terminal.sureRows;
}

interface Cursor {
  /** It is on this row or below. Lines that wrap only take it further down, so they need no counting. */
  readonly row: number;
  /** Its place no longer depends on where it started. */
  readonly isSure: boolean;
}

interface Screen {
  saved: Cursor;
  hasRegion: boolean;
}

const ANYWHERE: Cursor = { row: 0, isSure: false };
const HOME: Cursor = { row: 0, isSure: true };

/** What can be told of a terminal that started with unknown text, and with its cursor anywhere. */
class UnknownTerminal {
  sureRows = 0;
  readonly #rows: number;
  readonly #main: Screen = { saved: ANYWHERE, hasRegion: false };
  readonly #other: Screen = { saved: ANYWHERE, hasRegion: false };
  #screen = this.#main;
  #cursor = ANYWHERE;

  constructor(rows: number) {
    this.#rows = rows;
  }

  follow(control: string): void {
    if (control === '\n') {
      this.#feedLine();
      return;
    }
    const [, prefix, parameters = '', final] = CONTROL_SEQUENCE.exec(control) ?? [];
    const numbers = parameters.split(';').map(Number);
    if (prefix) for (const mode of numbers) this.#switchMode(mode, final === 'h');
    else if (final) this.#followSequence(final, numbers);
    else if (control === '\x1b7') this.#save();
    else if (control === '\x1b8') this.#restore();
    else if (control === '\x1bc') this.#reset();
    // Titles, links and character sets leave the cursor alone. Any other escape may do what a reverse line feed does.
    else if (!/^\x1b[\]()*+=>]./s.test(control)) this.#pushDown(1);
  }

  /** Line feeds at the bottom reach the scrollback. */
  get #isFree(): boolean {
    return this.#screen === this.#main && !this.#main.hasRegion;
  }

  #followSequence(final: string, [first = 0, second = 0]: readonly number[]): void {
    const [count, { row }] = [first || 1, this.#cursor];
    if ('AF'.includes(final)) this.#moveTo(row - count);
    else if ('BEe'.includes(final)) this.#moveTo(row + count);
    else if (final === 'd') this.#moveTo(count - 1);
    else if ('Hf'.includes(final)) this.#moveTo(count - 1, true);
    else if ('LT^'.includes(final)) this.#pushDown(count);
    else if (final === 'J') this.#erase(first);
    else if (final === 's') this.#save();
    else if (final === 'u') this.#restore();
    else if (final === 'r') {
      // A terminal ignores a region of less than two rows.
      const bottom = Math.min(second || this.#rows, this.#rows);
      if (bottom > count) this.#screen.hasRegion = count > 1 || bottom < this.#rows;
      this.#moveTo(0);
    }
  }

  #switchMode(mode: number, isOn: boolean): void {
    const saves = mode === SAVING_MODE || mode === SAVING_OTHER_SCREEN;
    if (saves && isOn) this.#save();
    if (OTHER_SCREEN.includes(mode)) this.#screen = isOn ? this.#other : this.#main;
    if (saves && !isOn) this.#restore();
    else if (mode === ORIGIN_MODE || OTHER_SCREEN.includes(mode)) this.#moveTo(0);
  }

  /** A line feed that scrolls finds every cursor at the bottom, and brings in a row that is the same for all. */
  #feedLine(): void {
    const { row } = this.#cursor;
    const scrolls = this.#isFree && row === this.#rows - 1;
    if (scrolls) this.sureRows++;
    this.#moveTo(row + 1, scrolls);
  }

  #moveTo(row: number, becomesSure = false): void {
    const onScreen = this.#isFree ? Math.max(0, Math.min(row, this.#rows - 1)) : 0;
    this.#cursor = { row: onScreen, isSure: this.#cursor.isSure || becomesSure };
  }

  /** Unknown rows that are still on the screen come down with the rest. */
  #pushDown(count: number): void {
    if (this.sureRows < this.#rows) this.sureRows = Math.max(0, this.sureRows - count);
    this.#moveTo(this.#cursor.row - 1);
  }

  #erase(part: number): void {
    if (this.#screen !== this.#main || !this.#cursor.isSure) return;
    if (part === 2) this.sureRows = Math.max(this.sureRows, this.#rows);
    if (part === 3 && this.sureRows >= this.#rows) this.sureRows = Infinity;
  }

  #save(): void {
    this.#screen.saved = this.#cursor;
  }

  #restore(): void {
    this.#cursor = this.#screen.saved;
    this.#moveTo(this.#cursor.row);
    if (!this.#cursor.isSure) this.sureRows = 0;
  }

  #reset(): void {
    for (const screen of [this.#main, this.#other]) Object.assign(screen, { saved: HOME, hasRegion: false });
    [this.#screen, this.#cursor, this.sureRows] = [this.#main, HOME, Infinity];
  }
}
