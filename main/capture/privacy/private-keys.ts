import type { TextRange } from './range';

// A key's rows are told by their neighbours, since anything may stand around them: an indent, quotes, a
// diff's sign, a line number, or the name of the container that logged them.

const MARKER = /-----(BEGIN|END) [A-Z0-9 ]*PRIVATE KEY[A-Z ]*-----/g;
/** Inside a string, a row ends in a written `\n`. */
const ROW = /(?:[^\n\\]|\\(?![\\rn]))+/g;
const BASE64 = /[A-Za-z0-9+/]+=*|=[A-Za-z0-9+/]{4}/g;
const HEADER = /\b(?:Proc-Type|DEK-Info|Comment|Version): /;

/** No word, and no ordinary part of a path, is this long. */
const LONG_RUN = 24;
/** Far more than the largest key, however it is laid out. */
const LONGEST_KEY = 32_768;

interface Row {
  /** Its runs of base64, without those that the marker's line also starts with. */
  readonly runs: readonly TextRange[];
  readonly isFull: boolean;
}

export function* privateKeyRows(text: string): Generator<TextRange> {
  const markers = [...text.matchAll(MARKER)];
  for (const [index, { 0: marker, 1: side, index: at }] of markers.entries()) {
    const lead = text.slice(text.lastIndexOf('\n', at) + 1, at);
    const [previous, next] = [markers[index - 1], markers[index + 1]];
    if (side === 'BEGIN') {
      const start = at + marker.length;
      const end = Math.min(next?.index ?? text.length, start + LONGEST_KEY);
      yield* keyIn(text, { start, end }, lead, next?.[1] === 'END' && next.index === end);
    } else if (previous?.[1] !== 'BEGIN') {
      // Only the key's end was shown, as by `tail`.
      const start = Math.max(previous ? previous.index + previous[0].length : 0, at - LONGEST_KEY);
      const [last, ...above] = rowsOf(text, { start, end: at - lead.length }, lead).reverse();
      const full = leading(above, ({ isFull }) => isFull);
      if (last && (last.isFull || full.length > 0)) yield* [last, ...full].flatMap(keyRuns);
    }
  }
}

function keyIn(text: string, body: TextRange, lead: string, isClosed: boolean): TextRange[] {
  const source = text.slice(body.start, body.end);
  const isOnOneLine = isClosed && !/\n|\\n/.test(source);
  // What stands before the END marker on its line is the same lead again.
  const end = isClosed && source.includes('\n') ? body.start + source.lastIndexOf('\n') : body.end;
  const rows = rowsOf(text, { start: body.start, end }, lead);
  if (isOnOneLine) return rows.some(({ isFull }) => isFull) ? rows.flatMap(({ runs }) => runs) : [];
  // A short row is the key's last, or what was left of a row that wrapped.
  const goesOn = (row: Row, index: number): boolean =>
    row.isFull || (index > 0 && ((isClosed && index >= rows.length - 2) || rows[index + 1]?.isFull === true));
  return leading(rows, goesOn).flatMap(keyRuns);
}

function rowsOf(text: string, { start, end }: TextRange, lead: string): Row[] {
  return [
    ...text
      .slice(start, end)
      .replace(/\\+[rn]/g, (written) => '\n'.repeat(written.length))
      .matchAll(ROW),
  ]
    .filter(([row]) => !HEADER.test(row))
    .map(({ 0: row, index }): Row => {
      const skipped = row.startsWith(lead) ? lead.length : 0;
      const runs = [...row.slice(skipped).matchAll(BASE64)]
        .filter(([run]) => run !== '+')
        .map(({ 0: run, index: offset }) => {
          const from = start + index + skipped + offset;
          return { start: from, end: from + run.length };
        });
      return { runs, isFull: runs.some(isLong) };
    })
    .filter(({ runs }) => runs.length > 0);
}

function keyRuns({ runs, isFull }: Row): TextRange[] {
  return isFull ? runs.filter(isLong) : runs.slice(-1);
}

function isLong({ start, end }: TextRange): boolean {
  return end - start >= LONG_RUN;
}

function leading<Item>(items: readonly Item[], belongs: (item: Item, index: number) => boolean): Item[] {
  const end = items.findIndex((item, index) => !belongs(item, index));
  return items.slice(0, end < 0 ? undefined : end);
}
