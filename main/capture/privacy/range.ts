/** A stretch of a text, from `start` up to `end`. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
}

/** Line ends, indents and the frames of panes lie inside a wrapped secret without being part of it. */
const HIDEABLE = /[^\s\u2500-\u259f]/g;

/** `text` with stars over the ranges, which may overlap. Its length stays the same. */
export function starred(text: string, ranges: readonly TextRange[]): string {
  const pieces: string[] = [];
  let done = 0;
  for (const { start, end } of ranges.toSorted((a, b) => a.start - b.start)) {
    if (end <= done) continue;
    const from = Math.max(start, done);
    pieces.push(text.slice(done, from), text.slice(from, end).replace(HIDEABLE, '*'));
    done = end;
  }
  return pieces.join('') + text.slice(done);
}
