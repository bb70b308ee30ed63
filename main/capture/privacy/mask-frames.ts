import type { Frame } from '../../../shared/capture/session';
import { stripEscapes } from '../../../shared/terminal/escapes';
import { withVisibleText } from '../../../shared/terminal/visible-text';

/** The rows of each frame that the one before lacked, with a row on either side, since a secret may wrap. */
export function* newRowsOf(frames: readonly Frame[]): Generator<string> {
  for (const [index, { rows }] of frames.entries()) {
    const isNew = (row: string, at: number): boolean => row !== frames[index - 1]?.rows[at];
    const first = rows.findIndex(isNew);
    if (first >= 0) yield* ['', ...rows.slice(Math.max(0, first - 1), rows.findLastIndex(isNew) + 2)];
  }
}

export function maskedFrames(frames: readonly Frame[], mask: (row: string) => string): Frame[] {
  let later: readonly (readonly [row: string, masked: string])[] = [];
  return frames
    .toReversed()
    .map((frame) => {
      later = frame.rows.map((row, index) => [row, withLaterMask(row, mask(row), ...(later[index] ?? ['', '']))]);
      return { ...frame, rows: later.map(([, row]) => row) };
    })
    .reverse();
}

/** A secret that is typed into an editor shows its first letters before it can be told. */
function withLaterMask(row: string, masked: string, laterRow: string, laterMasked: string): string {
  if (laterRow === laterMasked) return masked;
  const [now, later, stars] = [stripEscapes(row), stripEscapes(laterRow), stripEscapes(laterMasked)];
  const seen = stripEscapes(masked).split('');
  for (let at = 0; at < now.length && now[at] === later[at]; at++) if (stars[at] === '*') seen[at] = '*';
  return withVisibleText(masked, seen);
}
