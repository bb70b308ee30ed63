import type { IBufferCell, IBufferLine } from '@xterm/headless';
import { ESCAPE_SEQUENCE, stripEscapes } from '../../../shared/terminal/escapes';

const TAB_WIDTH = 8;
const RESET = '\x1b[0m';
const ERASE_TO_EDGE = '\x1b[K';

function colourCode(isRgb: boolean, isPalette: boolean, colour: number, base: 30 | 40): string {
  if (isRgb) return `${base + 8};2;${colour >> 16};${(colour >> 8) & 255};${colour & 255}`;
  if (!isPalette) return '';
  return colour < 8 ? `${base + colour}` : colour < 16 ? `${base + 52 + colour}` : `${base + 8};5;${colour}`;
}

function styleOf(cell: IBufferCell): string {
  if (cell.isAttributeDefault()) return '';
  return [
    cell.isBold() && '1',
    cell.isDim() && '2',
    cell.isItalic() && '3',
    cell.isUnderline() && '4',
    cell.isInverse() && '7',
    cell.isStrikethrough() && '9',
    colourCode(cell.isFgRGB(), cell.isFgPalette(), cell.getFgColor(), 30),
    colourCode(cell.isBgRGB(), cell.isBgPalette(), cell.getBgColor(), 40),
  ]
    .filter(Boolean)
    .join(';');
}

function backgroundOf(cell: IBufferCell): string {
  return cell.isBgDefault() ? '' : colourCode(cell.isBgRGB(), cell.isBgPalette(), cell.getBgColor(), 40);
}

/**
 * A row's text with the fewest colour escapes that draw it, ending in plain colours. Concealed text becomes spaces.
 * So do empty cells, but with `keepsTabs` a run of them that reaches a tab stop is a tab.
 */
export function styledRow(row: IBufferLine, cell: IBufferCell, keepsTabs = false): string {
  const columns = row.length;
  let text = '';
  let style = '';
  const add = (characters: string, wanted: string): void => {
    if (wanted !== style) text += (style === '' ? '' : RESET) + (wanted === '' ? '' : `\x1b[${wanted}m`);
    text += characters;
    style = wanted;
  };
  const backgroundAt = (column: number): string => (row.getCell(column, cell) ? backgroundOf(cell) : '');

  // Most of a wide row is empty, and reading cells is what takes the time.
  let unread = row.translateToString(true).length;
  let column = 0;
  for (; unread > 0 && column < columns; column++) {
    row.getCell(column, cell);
    if (cell.getWidth() === 0) continue;
    const characters = cell.getChars();
    const skipped = keepsTabs && characters === '' ? cellsSkippedByTab(row, column, cell) : 0;
    unread -= characters.length || skipped || 1;
    if (skipped > 0) {
      add('\t', '');
      column += skipped - 1;
    } else if (characters === '') add(' ', backgroundOf(cell));
    else add(cell.isInvisible() ? ' '.repeat(characters.length) : characters, styleOf(cell));
  }
  if (row.getCell(column, cell)?.getWidth() === 0) column++;

  // Cells that were erased in a colour keep it. If they reach the edge, they should on a wider grid too.
  const fill = column < columns ? backgroundAt(columns - 1) : '';
  let filledFrom = columns;
  while (fill !== '' && filledFrom > column && backgroundAt(filledFrom - 1) === fill) filledFrom--;
  for (; column < filledFrom && (fill !== '' || backgroundAt(column) !== ''); column++) add(' ', backgroundAt(column));
  if (fill !== '') add(ERASE_TO_EDGE, fill);
  return style === '' ? text : text + RESET;
}

/** 0 unless all cells up to the next tab stop are empty. It leaves `cell` at `column`. */
function cellsSkippedByTab(row: IBufferLine, column: number, cell: IBufferCell): number {
  const stop = Math.min(column + TAB_WIDTH - (column % TAB_WIDTH), row.length - 1);
  let end = column;
  while (end < stop && row.getCell(end, cell)?.getChars() === '' && cell.isBgDefault()) end++;
  row.getCell(column, cell);
  return end === stop ? stop - column : 0;
}

/** After output that may lack a line end, zsh and fish print a mark, and spaces that carry their prompt to a fresh row. */
export function isFilledAfterMark(styled: string): boolean {
  return /(?:[%#]\x1b\[0m|⏎(?:\x1b\[0m)?) +$/.test(styled);
}

/** Such a mark at the start of a row, which the prompt is about to cover. */
export function isBareMark(styled: string): boolean {
  return isFilledAfterMark(styled) && stripEscapes(styled).trimEnd().length === 1;
}

/** Text that reaches the right edge, and that the cursor jumped to over empty cells. */
export function asideOf(row: IBufferLine, columns: number, cell: IBufferCell): string | undefined {
  const isEmpty = (column: number): boolean => !row.getCell(column, cell)?.getCode() && cell.getWidth() !== 0;
  let start = columns - 2;
  if (isEmpty(start)) return undefined;
  while (start > 0 && !isEmpty(start - 1)) start--;
  return start > 0 ? row.translateToString(true, start).trim() : undefined;
}

/** The first `length` visible characters of a styled text, ending in plain colours. */
export function styledStart(styled: string, length: number): string {
  let left = length;
  let start = '';
  let isColoured = false;
  for (const [piece, sequence] of styled.matchAll(new RegExp(`(${ESCAPE_SEQUENCE.source})|[^\\x1b]+`, 'g'))) {
    if (left <= 0) break;
    start += sequence ?? piece.slice(0, left);
    if (sequence) isColoured = sequence !== RESET;
    else left -= piece.length;
  }
  return start + (isColoured ? RESET : '') + ' '.repeat(Math.max(0, left));
}

/** Bold, dim, italic and the colour of text: the styles in which a space looks like any other. */
const INK_ONLY = /^(?:[123](?:;|$))*(?:[39][0-7]|38;5;\d+|38;2;\d+;\d+;\d+)?$/;

/** A styled row without the spaces at its end that cannot be seen. vim fills its empty rows with blue ones. */
export function withoutUnseenEnd(styled: string): string {
  const row = styled.trimEnd();
  if (!row.endsWith(` ${RESET}`)) return row;
  const body = row.slice(0, -RESET.length);
  const [, style = '', text = ''] = /^\x1b\[([\d;]+)m(.*)/s.exec(body.slice(body.lastIndexOf('\x1b'))) ?? [];
  if (style === '' || !INK_ONLY.test(style)) return row;
  return text.trim() === '' ? withoutUnseenEnd(body.slice(0, body.lastIndexOf('\x1b'))) : body.trimEnd() + RESET;
}
