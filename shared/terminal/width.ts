import { eastAsianWidth } from 'get-east-asian-width';

// One width table for every terminal and for the line editor, so that they always agree on where the cursor is.
// A character's properties are packed as xterm.js wants them: kind << 3 | width << 1 | joins the cell before.

const OTHER = 0;
const PICTURE = 1;
const PICTURE_AND_JOINER = 2;
const HALF_A_FLAG = 3;
const MARK = 4;
const SKIN_TONE = 5;

const ZERO_WIDTH_JOINER = 0x200d;
const EMOJI_PRESENTATION = 0xfe0f;

const pack = (kind: number, width: number, joins: boolean): number => (kind << 3) | (width << 1) | Number(joins);
const kindOf = (properties: number): number => properties >> 3;
const widthOf = (properties: number): 0 | 1 | 2 => ((properties >> 1) & 3) as 0 | 1 | 2;

const NARROW = pack(OTHER, 1, false);
const classified = new Map<number, number>();

function classify(codePoint: number): number {
  const character = String.fromCodePoint(codePoint);
  if (/[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff]/u.test(character) && character !== '\u00ad') return pack(MARK, 0, false);
  if (/\p{Regional_Indicator}/u.test(character)) return pack(HALF_A_FLAG, 1, false);
  if (/\p{Emoji_Modifier}/u.test(character)) return pack(SKIN_TONE, 2, false);
  return pack(/\p{Extended_Pictographic}/u.test(character) ? PICTURE : OTHER, eastAsianWidth(codePoint), false);
}

function alone(codePoint: number): number {
  if (codePoint < 0xa0) return NARROW;
  let properties = classified.get(codePoint);
  if (properties === undefined) {
    properties = classify(codePoint);
    classified.set(codePoint, properties);
  }
  return properties;
}

function charProperties(codePoint: number, preceding: number): number {
  if (codePoint < 0xa0) return NARROW;
  const own = alone(codePoint);
  const [kind, before] = [kindOf(own), kindOf(preceding)];
  if (kind === MARK) {
    if (preceding === 0) return NARROW;
    if (codePoint === EMOJI_PRESENTATION) return pack(before, 2, true);
    const joinsPictures = codePoint === ZERO_WIDTH_JOINER && before === PICTURE;
    return pack(joinsPictures ? PICTURE_AND_JOINER : before, widthOf(preceding), true);
  }
  if (kind === HALF_A_FLAG && before === HALF_A_FLAG) return pack(OTHER, 2, true);
  const extendsPicture =
    (kind === SKIN_TONE && before === PICTURE) || (kind === PICTURE && before === PICTURE_AND_JOINER);
  return extendsPicture ? pack(PICTURE, 2, true) : own;
}

const WIDTH_TABLE = {
  version: 'standin',
  wcwidth: (codePoint: number) => widthOf(alone(codePoint)),
  charProperties,
};

export function installWidthTable(unicode: { register(table: typeof WIDTH_TABLE): void; activeVersion: string }): void {
  unicode.register(WIDTH_TABLE);
  unicode.activeVersion = WIDTH_TABLE.version;
}

export function startsWithMark(text: string): boolean {
  return kindOf(alone(text.codePointAt(0) ?? 0)) === MARK;
}

/** What a terminal draws as one character. */
export interface Glyph {
  text: string;
  width: number;
}

export function glyphsOf(text: string): Glyph[] {
  const glyphs: Glyph[] = [];
  let properties = 0;
  for (const character of text) {
    properties = charProperties(character.codePointAt(0) ?? 0, properties);
    const joined = properties & 1 ? glyphs.pop()?.text : '';
    glyphs.push({ text: joined + character, width: widthOf(properties) });
  }
  return glyphs;
}

export interface Cell {
  readonly row: number;
  /** Equal to the number of columns when the last one is full and the next character will wrap. */
  readonly column: number;
}

/** Where the cursor stands after `text`, which has no control characters, is written from `column`. */
export function cellAfter(text: string, startColumn: number, columns: number): Cell {
  let row = 0;
  let column = startColumn;
  for (const { width } of glyphsOf(text)) {
    if (column + width > columns) [row, column] = [row + 1, 0];
    column += width;
  }
  return { row, column };
}

/** How many rows a line takes. It may hold tabs, but no escapes. */
export function rowsOfLine(line: string, columns: number): number {
  let [row, column] = [0, 0];
  for (const [index, piece] of line.split('\t').entries()) {
    const start = index === 0 ? 0 : Math.max(column, Math.min(column + 8 - (column % 8), columns - 1));
    const end = cellAfter(piece, start, columns);
    [row, column] = [row + end.row, end.column];
  }
  return row + 1;
}
