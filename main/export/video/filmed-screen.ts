import type { Terminal } from '@xterm/headless';
import type { Grid } from '../../../shared/format/settings';
import { type LitRun, litRunsOf, runsSeenFrom, topRowFor, widthOfRun } from '../../../shared/terminal/lit-runs';
import { SCROLLBACK } from '../../../shared/terminal/screen-record';
import { SPOTLIGHT_LOOK, type Spotlight } from '../../../shared/terminal/spotlight';
import type { Theme } from '../../../shared/terminal/themes';
import { headlessTerminal, writeTo } from '../../headless-terminal';
import { lookOf } from './cell-look';
import { pixelOfHex } from './pixel';
import type { LitBox, Scene, SceneCell, SceneRow } from './scene';

/** xterm's public interface does not say how the cursor looks. */
interface Internals {
  readonly _core: {
    readonly coreService: {
      readonly isCursorHidden: boolean;
      readonly decPrivateModes: { readonly cursorStyle?: Theme['cursorStyle'] };
    };
  };
}

/** xterm refuses to queue much more than some tens of megabytes. */
const PIECE_LENGTH = 2 ** 20;
const PLAIN = { text: '', width: 1, isBold: false, isItalic: false, lines: [] };

/** The stage's terminal and its spotlight, with no window. */
export class FilmedScreen {
  readonly #terminal: Terminal;
  readonly #theme: Theme;
  #unparsed = '';
  #runs: readonly LitRun[] = [];

  constructor(grid: Grid, theme: Theme) {
    this.#terminal = headlessTerminal(grid, SCROLLBACK);
    this.#theme = theme;
  }

  write(text: string): void {
    this.#unparsed += text;
  }

  async light(spotlight: Spotlight | undefined): Promise<void> {
    await this.#parse();
    this.#runs = spotlight ? litRunsOf(this.#terminal.buffer.active, spotlight) : [];
  }

  async scene(): Promise<Scene> {
    await this.#parse();
    const { rows, buffer } = this.#terminal;
    const top = topRowFor(this.#runs, buffer.active, rows);
    const inView = runsSeenFrom(this.#runs, top, rows);
    return Array.from({ length: rows + 2 }, (_, index) => {
      const row = top + index - 1;
      const shown = index === 0 || index > rows ? { cells: [] } : this.#withCursor(row, this.#cellsOn(row));
      return inView.length > 0 ? { ...shown, lit: inView.flatMap((run) => boxNear(row, run) ?? []) } : shown;
    });
  }

  async #parse(): Promise<void> {
    const text = this.#unparsed;
    this.#unparsed = '';
    for (let start = 0; start < text.length; start += PIECE_LENGTH)
      await writeTo(this.#terminal, text.slice(start, start + PIECE_LENGTH));
  }

  #cellsOn(row: number): SceneCell[] {
    const buffer = this.#terminal.buffer.active;
    const [line, cell] = [buffer.getLine(row), buffer.getNullCell()];
    const cells: SceneCell[] = [];
    for (let column = 0; line?.getCell(column, cell); column++) {
      const look = lookOf(cell, column, this.#theme);
      if (look) cells.push(look);
    }
    return cells;
  }

  #withCursor(row: number, cells: readonly SceneCell[]): SceneRow {
    const { isCursorHidden, decPrivateModes } = (this.#terminal as Terminal & Internals)._core.coreService;
    const { baseY, cursorX, cursorY } = this.#terminal.buffer.active;
    if (isCursorHidden || row !== baseY + cursorY) return { cells };
    const { foreground, background, cursor = foreground, cursorStyle } = this.#theme;
    const [column, style] = [Math.min(cursorX, this.#terminal.cols - 1), decPrivateModes.cursorStyle ?? cursorStyle];
    if (style !== 'block') return { cells, cursor: { column, style, ink: pixelOfHex(cursor) } };
    const under = cells.find((cell) => cell.column === column);
    const block = { ...PLAIN, ...under, column, ink: pixelOfHex(background), paper: pixelOfHex(cursor) };
    return { cells: [...cells.filter((cell) => cell !== under), block] };
  }
}

function boxNear(row: number, run: LitRun): LitBox | undefined {
  const [first] = run;
  const rowsDown = first.row - row;
  if (Math.abs(rowsDown) > 1) return undefined;
  const ink = pixelOfHex(SPOTLIGHT_LOOK.ink);
  const cells = run.map(({ text, column, width }) => ({
    ...PLAIN,
    text: text.trim(),
    column,
    width,
    ink,
    isBold: true,
  }));
  return { rowsDown, column: first.column, width: widthOfRun(run), cells: rowsDown === 0 ? cells : [] };
}
