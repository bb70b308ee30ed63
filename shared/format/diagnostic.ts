type Severity = 'error' | 'warning';

/** A stretch of one line. Lines and columns count from 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly length: number;
}

export type Fix =
  /** Without a `place`, the text goes where the diagnostic points. */
  | { readonly kind: 'replace'; readonly title: string; readonly text: string; readonly place?: Place }
  | { readonly kind: 'create-file'; readonly title: string; readonly file: string }
  | { readonly kind: 'create-rule'; readonly title: string; readonly command: string };

export interface Diagnostic extends Place {
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
  readonly fixes: readonly Fix[];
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

export function error(place: Place, code: string, message: string, ...fixes: Fix[]): Diagnostic {
  return { ...place, severity: 'error', code, message, fixes };
}

export function warning(place: Place, code: string, message: string, ...fixes: Fix[]): Diagnostic {
  return { ...place, severity: 'warning', code, message, fixes };
}

/** A fix that puts `text` where the diagnostic points. */
export function replacement(text: string, title = `Change to ${quote(text)}`): Fix {
  return { kind: 'replace', title, text };
}

const LONGEST_QUOTE = 80;

/** Shows a user's text inside a message: short, and with control characters made harmless. */
export function quote(text: string): string {
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return `"${showControls(short)}"`;
}

export function showControls(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) =>
    control === '\x1b' ? '\\e' : `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

export function byPosition(a: Place, b: Place): number {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1;
  return a.line - b.line || a.column - b.column;
}
