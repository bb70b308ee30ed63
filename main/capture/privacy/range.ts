/** A stretch of a text, from `start` up to `end`. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
}

/** A place at which a text has a secret. */
export interface Found extends TextRange {
  /** What the author is told that it is. */
  readonly kind: string;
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

/** Gives a test of whether a range lies wholly inside one of `outers`. */
export function isWithin(outers: readonly TextRange[]): (range: TextRange) => boolean {
  const reach = new Map<number, number>();
  for (const { start, end } of outers)
    for (let at = start; at < end; at++) reach.set(at, Math.max(end, reach.get(at) ?? 0));
  return ({ start, end }) => end <= (reach.get(start) ?? -1);
}
