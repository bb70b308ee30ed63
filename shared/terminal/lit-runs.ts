import type { IBuffer } from '@xterm/headless';
import { type CellSpotlight, markPattern, type Spotlight, type TextSpotlight } from './spotlight';

/** One character on the screen. `row` counts from the top of the scrollback. */
export interface PlacedGlyph {
  readonly text: string;
  readonly row: number;
  readonly column: number;
  readonly width: number;
}

/** Characters that are lit and stand next to each other on one row. It is never empty. */
export type LitRun = readonly [PlacedGlyph, ...PlacedGlyph[]];

export function litRunsOf(buffer: IBuffer, spotlight: Spotlight): LitRun[] {
  return spotlight.kind === 'text' ? runsOfText(buffer, spotlight) : runsOfCells(buffer, spotlight);
}

export const widthOfRun = (run: LitRun): number => run.reduce((sum, { width }) => sum + width, 0);

/** The runs that show on a screen of `rows` rows that starts at the row `top`. */
export function runsSeenFrom(runs: readonly LitRun[], top: number, rows: number): LitRun[] {
  return runs.filter(([{ row }]) => row >= top && row < top + rows);
}

/** The row at which the screen should start. It scrolls back only if nothing that is lit would show otherwise. */
export function topRowFor(runs: readonly LitRun[], { baseY }: IBuffer, rows: number): number {
  const [first] = runs[0] ?? [];
  return !first || runsSeenFrom(runs, baseY, rows).length > 0 ? baseY : Math.max(0, first.row - Math.floor(rows / 3));
}

function glyphsOn(buffer: IBuffer, row: number): PlacedGlyph[] {
  const [line, cell] = [buffer.getLine(row), buffer.getNullCell()];
  const glyphs: PlacedGlyph[] = [];
  for (let column = 0; line?.getCell(column, cell); column++) {
    const text = cell.isInvisible() ? ' ' : cell.getChars() || ' ';
    if (cell.getWidth() > 0) glyphs.push({ text, row, column, width: cell.getWidth() });
  }
  return glyphs;
}

/** Splits at the ends of rows, and leaves out the blank space around each part. */
function runsOf(glyphs: readonly PlacedGlyph[]): LitRun[] {
  const isInked = ({ text }: PlacedGlyph): boolean => text.trim() !== '';
  return [...new Set(glyphs.map(({ row }) => row))].flatMap((row): LitRun[] => {
    const onRow = glyphs.filter((glyph) => glyph.row === row);
    const [first, ...rest] = onRow.slice(Math.max(0, onRow.findIndex(isInked)), onRow.findLastIndex(isInked) + 1);
    return first ? [[first, ...rest]] : [];
  });
}

function runsOfCells(buffer: IBuffer, { from, to }: CellSpotlight): LitRun[] {
  const runs: LitRun[] = [];
  for (let row = Math.max(from.row, -buffer.baseY); row <= Math.min(to.row, buffer.length); row++) {
    const isWithin = ({ column, width }: PlacedGlyph): boolean =>
      (row > from.row || column + width > from.column) && (row < to.row || column <= to.column);
    runs.push(...runsOf(glyphsOn(buffer, buffer.baseY + row).filter(isWithin)));
  }
  return runs;
}

function runsOfText(buffer: IBuffer, { text, promptLines, outputLines }: TextSpotlight): LitRun[] {
  const [pattern, firstWord = ''] = [markPattern(text), text.trim().split(/\s/)[0]];
  const newestFirst: LitRun[][] = [];
  let last = buffer.baseY + buffer.cursorY;
  for (let line = 0; line < promptLines + outputLines && last >= 0; line++) {
    let first = last;
    while (first > 0 && buffer.getLine(first)?.isWrapped) first--;
    const rows = Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
    last = first - 1;
    // Reading cells is slow, and most lines can be ruled out without it.
    const mayHaveIt = rows.length > 1 || buffer.getLine(first)?.translateToString(true).includes(firstWord);
    if (line < promptLines || !mayHaveIt) continue;
    const units = rows
      .flatMap((row) => wrappedGlyphsOn(buffer, row))
      .flatMap((glyph) => Array<PlacedGlyph>(glyph.text.length).fill(glyph));
    const shown = [...new Set(units)].map((glyph) => glyph.text).join('');
    newestFirst.push(
      [...shown.matchAll(pattern)].flatMap(({ 0: found, index }) =>
        runsOf([...new Set(units.slice(index, index + found.length))]),
      ),
    );
  }
  return newestFirst.reverse().flat();
}

/** A wide character that did not fit leaves an empty cell at the end of the row before, which is no space. */
function wrappedGlyphsOn(buffer: IBuffer, row: number): PlacedGlyph[] {
  const glyphs = glyphsOn(buffer, row);
  const isGap =
    buffer.getLine(row + 1)?.isWrapped &&
    !buffer
      .getLine(row)
      ?.getCell(glyphs.at(-1)?.column ?? 0)
      ?.getChars();
  return isGap ? glyphs.slice(0, -1) : glyphs;
}
