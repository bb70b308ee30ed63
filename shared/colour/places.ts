import { type Piece, styleAtEnd, textOf } from './pieces';
import { foldedColumn, readLine } from './read-line';
import type { Style } from './style';

/** A place in a response whose codes are folded away. Both numbers count from 0. */
export interface Point {
  readonly line: number;
  readonly column: number;
}

export interface Stretch {
  readonly start: Point;
  readonly end: Point;
}

export interface Caret extends Point {
  /** The style in which typing goes on here. */
  readonly style?: Style;
}

export function comparePoints(one: Point, other: Point): number {
  return one.line - other.line || one.column - other.column;
}

/** Where the marks of a written line stand, once that line is folded. */
export function caretsIn(pieces: readonly Piece[], line: number, firstStyle: Style): Caret[] {
  return pieces.flatMap(({ kind, style }, index) => {
    if (kind !== 'mark') return [];
    const before = textOf(pieces.slice(0, index));
    // The text is read again, since a code may have been typed out just now.
    const column = foldedColumn(textOf(pieces), before.length);
    return { line, column, style: style ?? styleAtEnd(firstStyle, readLine(before)) };
  });
}
