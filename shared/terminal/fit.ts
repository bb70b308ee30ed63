import type { Grid } from '../format/settings';
import { stripEscapes } from './escapes';
import { CASCADIA } from './fonts';
import { flowsDown } from './screen-record';
import { cellAfter } from './width';

const ADVANCE = CASCADIA.advance;
const MOST_LEADING = 1.2;
/** The browser rounds a font's size down by up to this, in pixels, and xterm's rows would then be too narrow for their cells. */
const SIZE_LOST = 0.03;

export interface FitRequest {
  /** In CSS pixels. The height may be infinite. */
  readonly width: number;
  readonly height: number;
  readonly pixelRatio: number;
  /** The font's own height of a row, in ems. */
  readonly line: number;
  /** The grid that must fit. */
  readonly grid: Grid;
  /** Add columns or rows to use what room is left. */
  readonly fill: boolean;
  readonly largestFont?: number;
}

/** In device pixels. */
export interface CellSize {
  readonly width: number;
  readonly height: number;
}

export interface Fit {
  readonly grid: Grid;
  /** Its height is the most that a row can take, before `lineHeight` stretches it. */
  readonly cell: CellSize;
  readonly fontSize: number;
  readonly lineHeight: number;
}

/** The largest type at which the grid fits. Cells are whole device pixels, so that boxes and blocks join. */
export function fit({ width, height, pixelRatio, line, grid, fill, largestFont = Infinity }: FitRequest): Fit {
  const [across, down] = [width * pixelRatio, height * pixelRatio];
  // A font's ascent and descent are each rounded, which can add a pixel to a row.
  const rounding = Math.ceil(pixelRatio);
  const rowHeight = Math.floor(down / grid.rows);
  const widest = Math.min(
    across / grid.columns,
    ((rowHeight - rounding) / line) * ADVANCE,
    largestFont * pixelRatio * ADVANCE,
  );
  const cellWidth = Math.max(2, Math.floor(widest));
  const cellHeight = Math.floor((cellWidth / ADVANCE) * line) + rounding;
  const filled = {
    columns: Math.max(2, Math.floor(across / cellWidth)),
    rows: Math.max(1, Math.floor(down / cellHeight)),
  };
  return {
    grid: fill ? filled : grid,
    cell: { width: cellWidth, height: cellHeight },
    fontSize: cellWidth / ADVANCE / pixelRatio + SIZE_LOST,
    lineHeight: fill || height === Infinity ? 1 : Math.max(1, Math.min(MOST_LEADING, rowHeight / cellHeight)),
  };
}

const FEWEST_COLUMNS = 40;

/** The part of `grid` that `text` reaches, so that a small preview can have larger type. Lines wrap as on the whole. */
export function usedPart(grid: Grid, text: string): Grid {
  if (!flowsDown(text)) return grid;
  let columns = FEWEST_COLUMNS;
  let rows = 0;
  for (const line of stripEscapes(text).replace(/\n$/, '').split('\n')) {
    const passes = line.replaceAll('\t', ' '.repeat(8)).split('\r');
    const width = passes.reduce((most, pass) => Math.max(most, cellAfter(pass, 0, Infinity).column), 1);
    columns = Math.max(columns, width + 1);
    rows += Math.ceil(width / grid.columns);
  }
  return { columns: Math.min(grid.columns, columns), rows: Math.min(grid.rows, rows + 1) };
}
