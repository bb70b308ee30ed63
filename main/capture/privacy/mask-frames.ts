import type { LineState } from '../../../shared/capture/session';
import type { Grid } from '../../../shared/format/settings';
import { stripEscapes } from '../../../shared/terminal/escapes';
import { withVisibleText } from '../../../shared/terminal/visible-text';
import { headlessTerminal, writeTo } from '../../headless-terminal';
import { styledRow } from '../read/styled-row';

// A full-screen program may draw a secret in any order, so its bytes say little. Its rows are what is masked.

/** What a full-screen program showed for a while. */
export interface Picture {
  readonly rows: readonly string[];
  /** The escape that puts the cursor where it was. */
  readonly cursor: string;
  readonly ms: number;
}

export async function picturesOf(frames: readonly LineState[], grid: Grid): Promise<Picture[]> {
  const terminal = headlessTerminal(grid, 0);
  const cell = terminal.buffer.active.getNullCell();
  const pictures: Picture[] = [];
  for (const { text, ms } of frames) {
    terminal.write(text, () => {
      const { active } = terminal.buffer;
      if (active.type !== 'alternate') return;
      const lines = Array.from({ length: grid.rows }, (_, row) => active.getLine(row));
      const rows = lines.map((line) => (line ? styledRow(line, cell) : ''));
      const cursor = `\x1b[${active.cursorY + 1};${active.cursorX + 1}H`;
      pictures.push({ rows: rows.slice(0, rows.findLastIndex(Boolean) + 1), cursor, ms });
    });
  }
  await writeTo(terminal, '');
  terminal.dispose();
  return pictures;
}

/** Frames that draw the pictures, each row as `mask` gives it. */
export function maskedFrames(pictures: readonly Picture[], mask: (row: string) => string): LineState[] {
  let later: readonly (readonly [row: string, masked: string])[] = [];
  const masked = pictures
    .toReversed()
    .map(({ rows, ...rest }) => {
      later = rows.map((row, index) => [row, withLaterMask(row, mask(row), ...(later[index] ?? ['', '']))]);
      return { ...rest, rows: later.map(([, row]) => row) };
    })
    .reverse();

  const frames = masked.map(({ rows, cursor, ms }, index): LineState => {
    const before = masked[index - 1]?.rows ?? [];
    const changes = Array.from({ length: Math.max(rows.length, before.length) }, (_, row) =>
      (rows[row] ?? '') === (before[row] ?? '') ? '' : `\x1b[${row + 1}H\x1b[K${rows[row] ?? ''}`,
    );
    return { text: `${index === 0 ? '\x1b[?1049h' : ''}${changes.join('')}${cursor}`, ms };
  });
  return [...frames, { text: '\x1b[?1049l', ms: 0 }];
}

/** A secret that is typed into an editor shows its first letters before it can be told. */
function withLaterMask(row: string, masked: string, laterRow: string, laterMasked: string): string {
  if (laterRow === laterMasked) return masked;
  const [now, later, stars] = [stripEscapes(row), stripEscapes(laterRow), stripEscapes(laterMasked)];
  const seen = stripEscapes(masked).split('');
  for (let at = 0; at < now.length && now[at] === later[at]; at++) if (stars[at] === '*') seen[at] = '*';
  return withVisibleText(masked, seen);
}
