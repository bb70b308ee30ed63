/** A stretch of one line. Lines and columns count from 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly length: number;
}

/** A piece of a file's text, and where it stands. */
export interface Token {
  readonly text: string;
  readonly place: Place;
}

export function tokenAt(file: string, line: number, offset: number, text: string): Token {
  return { text, place: { file, line, column: offset + 1, length: text.length } };
}

export function slice(token: Token, start: number, end?: number): Token {
  const { file, line, column } = token.place;
  return tokenAt(file, line, column - 1 + start, token.text.slice(start, end));
}

export function trim(token: Token): Token {
  const start = token.text.length - token.text.trimStart().length;
  return slice(token, start, start + token.text.trim().length);
}

export function startOf(file: string): Place {
  return { file, line: 1, column: 1, length: 0 };
}

export function byPosition(a: Place, b: Place): number {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1;
  return a.line - b.line || a.column - b.column;
}
