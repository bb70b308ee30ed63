import { joinLines } from '../format/lines';
import type { Grid } from '../format/settings';
import { CLEAR_SCREEN, stripEscapes } from '../terminal/escapes';
import { FULL_SCREEN } from '../terminal/frames';
import { rowsOfLine } from '../terminal/width';
import type { Drawing, FullScreen } from './live-program';

/** Of one real command, about this much is kept for the journal. It is more than the scrollback holds of usual lines. */
const LONGEST_KEPT = 131_072;
/** No terminal is taller, so older lines cannot be drawn again. */
const MOST_REDRAWABLE = 1000;
const RESET = '\x1b[0m';
const [SHOW_CURSOR, HIDE_CURSOR] = ['\x1b[?25h', '\x1b[?25l'];

/** The last whole lines of `text`, as many as are kept. */
export function keptEnd(text: string): string {
  if (text.length <= LONGEST_KEPT) return text;
  return text.slice(text.indexOf('\n', text.length - LONGEST_KEPT) + 1 || text.length - LONGEST_KEPT);
}

/** Whether a text that was kept is short enough to have lost nothing. */
export function isWhole(kept: string): boolean {
  return kept.length < LONGEST_KEPT / 2;
}

/** Turns drawings into the least text that shows them. Output that only grows is only appended, and no row is absolute. */
export class DrawingPainter {
  readonly #grid: () => Grid;
  /** What came before `#lines`, and cannot change any more. */
  #past = '';
  #lines = [''];
  /** The index of the first of `#lines` in the output. */
  #first = 0;
  #cursor: Drawing['cursor'];
  #fullScreen: FullScreen | undefined;

  constructor(grid: () => Grid) {
    this.#grid = grid;
  }

  get isFullScreen(): boolean {
    return this.#fullScreen !== undefined;
  }

  get openLine(): string {
    return this.#lines.at(-1) ?? '';
  }

  get closedCount(): number {
    return this.#first + this.#lines.length - 1;
  }

  /** What stays of it all, as plain lines, or of only the first `closedCount` lines. */
  text(closedCount?: number): string {
    const lines = closedCount === undefined ? this.#lines : this.#upTo(closedCount);
    return keptEnd(this.#past + lines.join('\n'));
  }

  paint({ isCleared, from, lines, cursor, fullScreen }: Drawing): string {
    if (fullScreen && this.#fullScreen && !isCleared && this.#isUnchanged(from, lines)) return this.#cover(fullScreen);
    let text = this.#uncover();
    if (isCleared) {
      [this.#past, this.#lines, this.#first, this.#cursor] = [CLEAR_SCREEN, [''], 0, undefined];
      text += CLEAR_SCREEN;
    }
    const kept = this.#lines.slice(0, Math.max(0, from - this.#first));
    text += this.#changeTo([...kept, ...lines.slice(Math.max(0, this.#first - from))], cursor);
    return fullScreen ? text + this.#cover(fullScreen) : text;
  }

  /** Leaves the full screen, and puts the cursor at the end. With `closedCount`, it takes back all after that many lines. */
  close(closedCount?: number): string {
    return this.#uncover() + this.#changeTo(closedCount === undefined ? this.#lines : this.#upTo(closedCount));
  }

  /** Somebody else has written `echo`, which ends the open line. Lines count from 0 again. */
  continueAfter(echo: string): void {
    [this.#past, this.#lines, this.#first] = [this.text() + echo, [''], 0];
  }

  #upTo(closedCount: number): string[] {
    return [...this.#lines.slice(0, Math.max(0, Math.min(closedCount, this.closedCount) - this.#first)), ''];
  }

  #isUnchanged(from: number, lines: readonly string[]): boolean {
    return from === this.closedCount && lines.length === 1 && lines[0] === this.openLine;
  }

  #changeTo(next: string[], cursor?: Drawing['cursor']): string {
    const last = this.#lines.length - 1;
    let changed = 0;
    while (changed < last && changed < next.length - 1 && this.#lines[changed] === next[changed]) changed++;
    const added = changed === last && !this.#cursor ? restOf(next[changed] ?? '', this.openLine) : undefined;
    const text = added === undefined ? this.#redrawn(next, changed) : [added, ...next.slice(changed + 1)].join('\n');

    const retired = Math.max(0, next.length - MOST_REDRAWABLE);
    if (retired > 0) this.#past = keptEnd(this.#past + joinLines(next.slice(0, retired)));
    [this.#lines, this.#first, this.#cursor] = [next.slice(retired), this.#first + retired, cursor];
    return cursor ? `${text}${up(cursor.rowsUp)}\x1b[${cursor.column + 1}G` : text;
  }

  /** Draws `next` from the line `changed` on, as far as that is still on the screen. */
  #redrawn(next: readonly string[], changed: number): string {
    const { columns, rows } = this.#grid();
    const heightOf = (index: number): number => rowsOfLine(stripEscapes(this.#lines[index] ?? ''), columns);
    let top = this.#lines.length - 1;
    let height = heightOf(top);
    while (top > changed && height + heightOf(top - 1) <= rows) height += heightOf(--top);
    const above = height - 1 - (this.#cursor?.rowsUp ?? 0);
    return `\r${above < 0 ? `\x1b[${-above}B` : up(above)}\x1b[J${next.slice(top).join('\n')}`;
  }

  #cover(next: FullScreen): string {
    const before = this.#fullScreen;
    this.#fullScreen = next;
    const rows = next.rows
      .slice(0, this.#grid().rows)
      .map((row, index) => (row === (before?.rows[index] ?? '') ? '' : `\x1b[${index + 1}H\x1b[2K${row}`));
    const cursor = next.cursor ? `\x1b[${next.cursor.row + 1};${next.cursor.column + 1}H${SHOW_CURSOR}` : HIDE_CURSOR;
    return (before ? '' : FULL_SCREEN.begin) + rows.join('') + cursor;
  }

  #uncover(): string {
    const wasCovered = this.isFullScreen;
    this.#fullScreen = undefined;
    return wasCovered ? FULL_SCREEN.end + SHOW_CURSOR : '';
  }
}

function up(rows: number): string {
  return rows > 0 ? `\x1b[${rows}A` : '';
}

/** What `line` adds to `start`, in its colours. Undefined if it does not start so. Both end in plain colours. */
function restOf(line: string, start: string): string | undefined {
  if (line.startsWith(start)) return line.slice(start.length);
  const open = start.slice(0, -RESET.length);
  if (!start.endsWith(RESET) || !line.startsWith(open)) return undefined;
  return (open.match(/\x1b\[[\d;]*m/g)?.at(-1) ?? '') + line.slice(open.length);
}
