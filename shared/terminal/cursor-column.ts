import type { Grid } from '../format/settings';
import { ESCAPE_SEQUENCE } from './escapes';
import type { ScreenRecord } from './screen-record';
import { cellAfter } from './width';

/** Far more than a prompt's line holds. Past it, the column is a guess. */
const LONGEST_LINE_MEASURED = 65_536;
const MOVE_OR_TEXT = new RegExp(`${ESCAPE_SEQUENCE.source}|\\p{Cc}|\\P{Cc}+`, 'gu');

/** Where in its row a record leaves the cursor, which is where the line being edited starts. */
export function cursorColumn(record: ScreenRecord, { columns }: Grid): number {
  let line = '';
  for (let at: ScreenRecord | undefined = record; at && line.length < LONGEST_LINE_MEASURED; at = at.previous) {
    const start = Math.max(at.text.lastIndexOf('\n'), at.text.lastIndexOf('\r')) + 1;
    line = at.text.slice(start) + line;
    if (start > 0) break;
  }
  let column = 0;
  let saved = 0;
  for (const [piece] of line.matchAll(MOVE_OR_TEXT)) {
    if (piece === '\x1b7' || piece === '\x1b[s' || piece === '\x1b[?1049h') saved = column;
    else if (piece === '\x1b8' || piece === '\x1b[u' || piece === '\x1b[?1049l') column = saved;
    else if (/^\P{Cc}/u.test(piece)) column = cellAfter(piece, column, columns).column;
    else {
      const moved = columnAfterControl(piece, Math.min(column, columns - 1));
      if (moved !== undefined) column = Math.max(0, Math.min(moved, columns - 1));
    }
  }
  return column;
}

function columnAfterControl(control: string, column: number): number | undefined {
  if (control === '\b') return column - 1;
  if (control === '\t') return column + 8 - (column % 8);
  if (control === '\x1bc') return 0;
  const [, first, second, final] = /^\x1b\[(\d*)(?:;(\d*))?([C-Hf])$/.exec(control) ?? [];
  if (!final) return undefined;
  const count = Number(first) || 1;
  const target = (Number(second) || 1) - 1;
  return { C: column + count, D: column - count, G: count - 1, H: target, f: target }[final] ?? 0;
}
