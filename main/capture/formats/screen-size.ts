import type { Grid } from '../../../shared/format/settings';
import { guessColumns, UNKNOWN_GRID } from '../read/columns';

const CLASSIC: Grid = { columns: 80, rows: 24 };
const SAMPLE_CHARACTERS = 1_000_000;

/** For a recording that does not give its size: what the output says, or else a screen that holds all that it draws. */
export function guessSize(output: string): Grid {
  const sample = output.slice(0, SAMPLE_CHARACTERS);
  const [, statedRows, statedColumns] = /\x1b\[8;([1-9]\d{0,2});([1-9]\d{0,2})t/.exec(sample) ?? [];
  if (statedRows) return { columns: Number(statedColumns), rows: Number(statedRows) };

  let { columns, rows } = CLASSIC;
  for (const [, first, second, final] of sample.matchAll(/\x1b\[(\d+);(\d+)([Hfr])/g)) {
    const [row, column] = final === 'r' ? [Number(second), 0] : [Number(first), Number(second)];
    // A program finds the size by moving far beyond it.
    if (Math.max(row, column) >= UNKNOWN_GRID.columns) continue;
    [rows, columns] = [Math.max(rows, row), Math.max(columns, column)];
  }
  const edge = guessColumns(sample);
  return { columns: edge === UNKNOWN_GRID.columns ? columns : edge, rows };
}
