/** Home, erase the screen, erase the scrollback. */
export const CLEAR_SCREEN = '\x1b[H\x1b[2J\x1b[3J';

/** Abandons an escape sequence that was cut short. */
export const CANCEL = '\x18';

/** A control sequence, a string such as a title, or a short escape. */
export const ESCAPE_SEQUENCE =
  /\x1b(?:\[[0-?]*[ -/]*[@-~]|[\]PX^_][^\x07\x1b]*(?:\x07|\x1b\\)|[ -/]+[0-~]|[0-OQ-WYZ\\`-~])/g;

const WHOLE_SEQUENCE = new RegExp(ESCAPE_SEQUENCE.source, 'y');

export function stripEscapes(text: string): string {
  return text.includes('\x1b') ? text.replace(ESCAPE_SEQUENCE, '') : text;
}

/** One line with no escapes, and no control characters but tabs. */
export function withoutControls(line: string): string {
  return stripEscapes(line).replace(/[^\P{Cc}\t]/gu, '');
}

/** The escape sequence that starts at `index`, if it is complete. */
export function sequenceAt(text: string, index: number): string | undefined {
  WHOLE_SEQUENCE.lastIndex = index;
  return WHOLE_SEQUENCE.exec(text)?.[0];
}

export function withCarriageReturns(text: string): string {
  return text.replaceAll('\n', '\r\n');
}

/** A place at or before `limit` to cut: after a line if possible, and never inside a character or an escape. */
export function cutPoint(text: string, start: number, limit: number): number {
  if (limit >= text.length) return text.length;
  const piece = text.slice(start, limit);
  const clean = piece.lastIndexOf('\n') + 1 || piece.lastIndexOf('\x1b');
  if (clean > 0) return start + clean;
  return /[\ud800-\udbff]$/.test(piece) ? limit + 1 : limit;
}

/** All of `text`, cut as `cutPoint` would into pieces of about `length`. */
export function* piecesOf(text: string, length: number): Generator<string> {
  for (let start = 0; start < text.length; ) {
    const end = cutPoint(text, start, start + length);
    yield text.slice(start, end);
    start = end;
  }
}
