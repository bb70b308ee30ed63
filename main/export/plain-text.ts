import type { Grid } from '../../shared/format/settings';
import { CLEAR_SCREEN, piecesOf, withCarriageReturns } from '../../shared/terminal/escapes';
import { withoutFrames } from '../../shared/terminal/frame-spans';
import { headlessTerminal, textOfRows, writeTo } from '../headless-terminal';

/** A row of a terminal takes a kilobyte, so long output goes through it in pieces. */
const PIECE_LENGTH = 16_384;
const SCROLLS_A_CHARACTER = 2;
const ERASE_SCROLLBACK = '\x1b[3J';

/** Without colours, and with a progress bar as it ends up. */
export async function plainText(passage: string, grid: Grid): Promise<string> {
  const text = passage.replaceAll(CLEAR_SCREEN, '').replace(/\x1b\[[\d;:]*m/g, '');
  if (!/[^\P{Cc}\n\t]/u.test(text)) return text;
  const terminal = headlessTerminal(grid, PIECE_LENGTH * SCROLLS_A_CHARACTER);
  let lines = '';
  const pieces = [...piecesOf(text, PIECE_LENGTH)];
  for (const [index, piece] of pieces.entries()) {
    await writeTo(terminal, withCarriageReturns(piece));
    if (index === pieces.length - 1 || terminal.buffer.active.type !== 'normal') continue;
    lines += textOfRows(terminal, terminal.buffer.normal.baseY);
    await writeTo(terminal, ERASE_SCROLLBACK);
  }
  lines += textOfRows(terminal);
  terminal.dispose();
  const ending = /\n*$/.exec(withoutFrames([text]).join('').slice(-grid.rows))?.[0] ?? '';
  return lines.replace(/(?<!\n)\n+$/, '') + ending;
}
