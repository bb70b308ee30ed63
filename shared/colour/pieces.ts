import { codeBetween, codeFor, hasReset, isSameStyle, PLAIN, type Style, styleAfter } from './style';

export const PIECE_KINDS = [
  /** The `@print `, `@write ` or `@text ` that starts a line. */
  'head',
  /** Text that prints as it stands. */
  'literal',
  /** Text whose escapes and variables expand. */
  'template',
  /** Text that means whatever its line makes of it, as typing does. */
  'typed',
  'break',
  /** Colour codes that stand together. */
  'code',
  /** The same, in a line that does not play, such as one that is commented out. */
  'idle-code',
  /** A place to be found again after an edit. It has no text. */
  'mark',
] as const;

/** Coloured text is a list of pieces. Offsets into it count only what is shown, which leaves out the codes. */
export interface Piece {
  readonly kind: (typeof PIECE_KINDS)[number];
  readonly text: string;
  /** For a mark, the style in which typing goes on there, if the text around it does not tell. */
  readonly style?: Style;
}

/** Coloured text away from its place, as on the clipboard. */
export interface Excerpt {
  readonly pieces: readonly Piece[];
  /** The style before its first piece. */
  readonly style: Style;
}

export const BREAK: Piece = { kind: 'break', text: '\n' };
export const MARK: Piece = { kind: 'mark', text: '' };

export const isCode = ({ kind }: Piece): boolean => kind === 'code' || kind === 'idle-code';
export const shownLength = (piece: Piece): number => (isCode(piece) ? 0 : piece.text.length);
export const isShown = (piece: Piece): boolean => shownLength(piece) > 0;
export const isText = (piece: Piece): boolean => isShown(piece) && piece.kind !== 'head' && piece.kind !== 'break';
export const textOf = (pieces: readonly Piece[]): string => pieces.map(({ text }) => text).join('');
export const shownText = (pieces: readonly Piece[]): string => textOf(pieces.filter(isShown));

/** No piece at all for empty text. */
export function pieceOf(kind: Piece['kind'], text: string): Piece[] {
  return text === '' ? [] : [{ kind, text }];
}

export function styleAtEnd(style: Style, pieces: readonly Piece[]): Style {
  return styleAfter(style, textOf(pieces.filter(isCode)));
}

export function joinAtBreaks(lines: readonly (readonly Piece[])[]): Piece[] {
  return lines.flatMap((line, index) => (index > 0 ? [BREAK, ...line] : line));
}

/** Several excerpts pasted at one caret go on a line each. */
export function joinExcerpts(excerpts: readonly Excerpt[]): Excerpt {
  return excerpts.reduce((all, next) => ({
    style: all.style,
    pieces: all.pieces.concat(
      pieceOf('code', codeBetween(styleAtEnd(all.style, all.pieces), PLAIN)),
      all.pieces.at(-1)?.kind === 'break' ? [] : [BREAK],
      pieceOf('code', codeBetween(PLAIN, next.style)),
      next.pieces,
    ),
  }));
}

export function splitAtBreaks(pieces: readonly Piece[]): Piece[][] {
  const lines: Piece[][] = [[]];
  for (const piece of pieces) {
    if (piece.kind === 'break') lines.push([]);
    else lines.at(-1)?.push(piece);
  }
  return lines;
}

/** What comes before `start`, up to `end`, and after it. Codes and marks at either edge belong to the middle. */
export function cut(pieces: readonly Piece[], start: number, end: number): [Piece[], Piece[], Piece[]] {
  const [before, within, after]: [Piece[], Piece[], Piece[]] = [[], [], []];
  let at = 0;
  for (const piece of pieces) {
    if (isShown(piece)) {
      const [from, to] = [Math.max(0, start - at), Math.max(0, end - at)];
      before.push(...pieceOf(piece.kind, piece.text.slice(0, from)));
      within.push(...pieceOf(piece.kind, piece.text.slice(from, to)));
      after.push(...pieceOf(piece.kind, piece.text.slice(to)));
    } else (at < start ? before : at > end ? after : within).push(piece);
    at += shownLength(piece);
  }
  return [before, within, after];
}

/** What is known where some pieces start. */
export interface Surroundings {
  readonly style: Style;
  /** A variable may have set a colour that we cannot see, so a reset is needed even where it seems idle. */
  readonly keepsResets?: boolean;
}

/** The code that takes the place of `codes`, to lead from `style` to `wanted`. */
export function codeInstead(codes: string, { style, keepsResets }: Surroundings, wanted: Style): Piece[] {
  return pieceOf('code', keepsResets && hasReset(codes) ? codeFor(wanted) : codeBetween(style, wanted));
}

/** Where an edit has left codes side by side, makes them one with the same effect, or none. */
export function withCodesMerged(pieces: readonly Piece[], { style: first, keepsResets }: Surroundings): Piece[] {
  const merged: Piece[] = [];
  let style = first;
  let gap: Piece[] = [];
  const closeGap = (): void => {
    const codes = gap.filter(isCode);
    const wanted = styleAtEnd(style, codes);
    if (codes.length < 2) merged.push(...gap);
    else {
      // The author's own spelling is kept where one of the codes does it all.
      const isEnough = ({ text }: Piece): boolean => isSameStyle(styleAfter(style, text), wanted);
      const own = keepsResets || isSameStyle(style, wanted) ? undefined : codes.find(isEnough);
      merged.push(...gap.filter((piece) => !isCode(piece)));
      merged.push(...(own ? [own] : codeInstead(textOf(codes), { style, keepsResets }, wanted)));
    }
    [style, gap] = [wanted, []];
  };
  for (const piece of pieces) {
    if (isShown(piece)) {
      if (gap.length > 0) closeGap();
      merged.push(piece);
    } else gap.push(piece);
  }
  closeGap();
  return merged;
}
