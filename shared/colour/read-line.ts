import { splitDirective } from '../format/directive';
import { tokenAt } from '../format/token';
import { RESPONSE_WORDS } from '../format/vocabulary';
import { isCode, type Piece, pieceOf, shownText, textOf } from './pieces';
import { hasReset, PLAIN, type Style, styleAfter } from './style';

/** What a response's line does with colour codes. */
export interface LineForm {
  /** An `idle` line is a note, or a directive whose word is half typed. It keeps its codes for when it prints again. */
  readonly role: 'literal' | 'template' | 'idle' | 'other';
  /** The directive's word, if it has one. */
  readonly word?: string;
  /** Where the text that it prints starts. */
  readonly start: number;
}

const ROLES = new Map<string, LineForm['role']>([
  ...Object.keys(RESPONSE_WORDS).map((word) => [word, 'other'] as const),
  ['text', 'literal'],
  ['print', 'template'],
  ['write', 'template'],
  ['note', 'idle'],
]);

export function formOf(line: string): LineForm {
  if (!line.startsWith('@')) return { role: 'literal', start: 0 };
  const { word, rest } = splitDirective(tokenAt('', 1, 0, line));
  const form = { role: ROLES.get(word.text) ?? 'idle', word: word.text, start: line.length - rest.text.length };
  return prints(form) ? form : { ...form, start: 0 };
}

export const prints = ({ role }: LineForm): boolean => role === 'literal' || role === 'template';

/** `tput sgr0` puts `ESC ( B` before its reset, and grep and gcc put `ESC [ K` after each code. Both fold with it. */
function codesAfter(starter: string, takesErase: boolean): string {
  return `(?:(?:${starter}\\(B)?${starter}\\[[\\d;:]*m${takesErase ? `(?:${starter}\\[K)?` : ''})+`;
}

/** Finds codes as its first group. What else it matches is passed over. */
function codeFinder(isTemplate: boolean, takesErase: boolean): RegExp {
  if (!isTemplate) return new RegExp(`(${codesAfter('\\x1b', takesErase)})`, 'g');
  const codes = codesAfter(String.raw`(?:\x1b|\\e|\\x1[bB])`, takesErase);
  // Without a code that stands in the middle of one, the text would read as a variable or an escape.
  const heldApart = String.raw`\$${codes}(?=\{)|\\x[\da-fA-F]?${codes}`;
  return new RegExp(String.raw`(${codes})|${heldApart}|\\[^]|\$\{[^{}]*\}`, 'g');
}

const FINDERS = {
  raw: codeFinder(false, true),
  template: codeFinder(true, true),
  /** Where output redraws, an erase has work to do, and stays in view. */
  redrawing: codeFinder(true, false),
};

export function mayHoldCodes(text: string): boolean {
  return text.includes('\x1b') || (text.includes('\\') && /\\(?:e|x1[bB])\[/.test(text));
}

function separate(text: string, finder: RegExp, kinds: readonly [text: Piece['kind'], code: Piece['kind']]): Piece[] {
  const pieces: Piece[] = [];
  let end = 0;
  for (const { 1: codes, index } of text.matchAll(finder)) {
    if (codes === undefined) continue;
    pieces.push(...pieceOf(kinds[0], text.slice(end, index)), { kind: kinds[1], text: codes });
    end = index + codes.length;
  }
  return pieces.concat(pieceOf(kinds[0], text.slice(end)));
}

/** A line as a terminal would get it. */
export function readOutputLine(line: string): Piece[] {
  return separate(line, FINDERS.raw, ['literal', 'code']);
}

/** A line of a response. Its pieces, put together, are the line again. */
export function readLine(line: string): Piece[] {
  const { role, word, start } = formOf(line);
  const [head, rest] = [pieceOf('head', line.slice(0, start)), line.slice(start)];
  if (role === 'other') return pieceOf('typed', line);
  if (role === 'literal') return head.concat(readOutputLine(rest));
  const finder = word === 'write' || line.includes('\\r') ? FINDERS.redrawing : FINDERS.template;
  if (role === 'template') return head.concat(separate(rest, finder, ['template', 'code']));
  const isProse = word === 'note' && !/^@ *note +@/.test(line);
  return separate(line, isProse ? FINDERS.raw : finder, ['typed', 'idle-code']);
}

/** A response's text, with its colour codes left out. Every line keeps its number. */
export function foldCodes(text: string): string {
  if (!mayHoldCodes(text)) return text;
  return text
    .split('\n')
    .map((line) => (mayHoldCodes(line) ? shownText(readLine(line)) : line))
    .join('\n');
}

/** Columns count from 0. One inside a code gives the place of that code. */
export function foldedColumn(line: string, column: number): number {
  let [at, folded] = [0, 0];
  for (const piece of readLine(line)) {
    if (!isCode(piece)) folded += Math.max(0, Math.min(piece.text.length, column - at));
    at += piece.text.length;
  }
  return folded;
}

/** The column in the line itself, before or after any codes that are folded there. */
export function unfoldedColumn(line: string, column: number, side: 'before' | 'after'): number {
  let [at, folded] = [0, 0];
  for (const piece of readLine(line)) {
    if (!isCode(piece)) at += piece.text.length;
    else if (at < column || (at === column && side === 'after')) folded += piece.text.length;
  }
  return column + folded;
}

/** The style that the lines above leave. Past an `@endif`, the last branch is taken to have played. */
export function styleBefore(lines: readonly string[], index: number): Style {
  const found: string[] = [];
  /** While above 0, the lines are in a branch that excludes the one that we came from. */
  let skippedDepth = 0;
  for (let at = index - 1; at >= 0; at--) {
    const line = lines[at] ?? '';
    const word = /^@ *(if|elif|else|endif)(?: |$)/.exec(line)?.[1];
    if (word === 'if') skippedDepth = Math.max(0, skippedDepth - 1);
    else if (word === 'endif') skippedDepth += Math.sign(skippedDepth);
    else if (word) skippedDepth ||= 1;
    else if (skippedDepth === 0 && mayHoldCodes(line)) {
      const codes = textOf(readLine(line).filter(({ kind }) => kind === 'code'));
      found.push(codes);
      if (hasReset(codes)) break;
    }
  }
  return styleAfter(PLAIN, found.reverse().join(''));
}
