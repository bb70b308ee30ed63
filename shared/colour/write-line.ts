import { outputLine } from '../edit/spelling';
import { escapeTemplate, parseTemplate } from '../format/template';
import { tokenAt } from '../format/token';
import {
  cut,
  isCode,
  isShown,
  type Piece,
  pieceOf,
  type Surroundings,
  shownLength,
  shownText,
  textOf,
  withCodesMerged,
} from './pieces';
import { formOf, type LineForm, prints } from './read-line';

// From pieces back to a response's line, which is given whatever head it needs to print them.

/** What a code must not split in a template: an escape, a variable, or a backslash from whatever follows it. */
const UNBROKEN = /\\x[\da-fA-F]{2}|\\[ernt\\$]|\$\{[^{}]*\}|(\\)/g;

export interface WrittenLine {
  readonly pieces: readonly Piece[];
  /** Codes whose effect must be kept, but which this line cannot print. */
  readonly homeless: readonly Piece[];
}

/** Output that starts with `@` is still output, so only a head or typing can make a directive. */
function formOfPieces(pieces: readonly Piece[]): LineForm {
  const kind = pieces.find(isShown)?.kind;
  return kind === 'head' || kind === 'typed' ? formOf(shownText(pieces)) : formOf('');
}

export function writeLine(pieces: readonly Piece[], surroundings: Surroundings): WrittenLine {
  const form = formOfPieces(pieces);
  if (form.role === 'other') return withoutCodes(pieces, surroundings);
  if (!prints(form)) return { pieces: withCodesClearOfEscapes(pieces), homeless: [] };

  const [lead, edge, rest] = cut(pieces, form.start, form.start);
  const head = lead.filter((piece) => !isCode(piece));
  // The head of a line that was joined on, or what is left of this line's own, is not for printing.
  const unmerged = lead.filter(isCode).concat(edge, rest);
  const body = withCodesMerged(
    unmerged.filter(({ kind }) => kind !== 'head'),
    surroundings,
  );
  const literal = form.role === 'literal' ? asLiteral(body) : undefined;
  if (literal) return { pieces: headOfLiteral(head, literal).concat(literal), homeless: [] };

  const template = withCodesMerged(withCodesClearOfEscapes(asTemplate(body, form)), surroundings);
  const marks = head.filter((piece) => !isShown(piece));
  const hasOwnHead = form.role === 'template' && (textOf(head).endsWith(' ') || textOf(template) === '');
  const newHead = pieceOf('head', form.word === 'write' ? '@write ' : '@print ');
  return { pieces: (hasOwnHead ? head : marks.concat(newHead)).concat(template), homeless: [] };
}

export function withoutCodes(pieces: readonly Piece[], surroundings: Surroundings): WrittenLine {
  return {
    pieces: pieces.filter((piece) => !isCode(piece)),
    homeless: withCodesMerged(pieces.filter(isCode), surroundings),
  };
}

/** The same line with no `@print`, if it prints nothing that needs one. */
export function plainWherePossible(pieces: readonly Piece[]): readonly Piece[] {
  if (formOf(textOf(pieces)).word !== 'print' || pieces.some(isCode)) return pieces;
  const literal = asLiteral(pieces.filter(({ kind }) => kind !== 'head'));
  return literal ? headOfLiteral([], literal).concat(literal) : pieces;
}

function headOfLiteral(head: readonly Piece[], body: readonly Piece[]): readonly Piece[] {
  const text = shownText(body);
  // An escape that is being typed is the checker's business.
  const isAmbiguous = body.some(({ kind }) => kind === 'typed')
    ? text.startsWith('@')
    : outputLine(text).startsWith('@text ');
  return head.some(isShown) || !isAmbiguous ? head : head.concat(pieceOf('head', '@text '));
}

/** Undefined if any of the pieces can be printed only by a template. */
function asLiteral(body: readonly Piece[]): Piece[] | undefined {
  const literal: Piece[] = [];
  for (const piece of body) {
    if (isCode(piece) && piece.text.includes('\\')) return undefined;
    if (piece.kind !== 'template') literal.push(piece);
    else {
      const [text, ...variables] = parseTemplate(tokenAt('', 1, 0, piece.text));
      if (typeof text !== 'string' || variables.length > 0 || /[^\P{Cc}\t]/u.test(text)) return undefined;
      literal.push({ kind: 'literal', text });
    }
  }
  return literal;
}

function asTemplate(body: readonly Piece[], { role }: LineForm): Piece[] {
  const shown = shownText(body);
  // Among the pieces of a template, a typed backslash is the start of an escape.
  const isTypingLiteral = role === 'literal' && body.every(({ kind }) => kind !== 'template');
  const hasLiteral = body.some(({ kind }) => kind === 'literal');
  let end = 0;
  return body.map((piece): Piece => {
    end += shownLength(piece);
    if (isCode(piece)) return role === 'literal' ? { ...piece, text: piece.text.replaceAll('\x1b', '\\e') } : piece;
    if (piece.kind === 'template' && hasLiteral && end < shown.length) return withLastBackslashDoubled(piece);
    if (piece.kind !== 'literal' && !(piece.kind === 'typed' && isTypingLiteral)) return piece;
    // A tab is clearer as it is, and a dollar sign must not meet the brace of the next piece.
    const text = piece.text.split('\t').map(escapeTemplate).join('\t');
    return { kind: 'template', text: shown[end] === '{' ? text.replace(/\$$/, '\\$') : text };
  });
}

/** A lone backslash prints as itself, but would make an escape of what is put after it. */
export function withLastBackslashDoubled(piece: Piece): Piece {
  const isLone = piece.kind === 'template' && /(?<!\\)(?:\\\\)*\\$/.test(piece.text);
  return isLone ? { ...piece, text: `${piece.text}\\` } : piece;
}

/** Moves each code that typing has left inside an escape or a variable to the start of that. */
function withCodesClearOfEscapes(pieces: readonly Piece[]): readonly Piece[] {
  const codeOffsets: number[] = [];
  let at = 0;
  for (const piece of pieces) {
    if (isCode(piece)) codeOffsets.push(at);
    at += shownLength(piece);
  }
  let cleared = pieces;
  for (const { 0: token, 1: loneBackslash, index } of shownText(pieces).matchAll(UNBROKEN)) {
    const last = index + (loneBackslash ? 1 : token.length - 1);
    if (!codeOffsets.some((offset) => offset > index && offset <= last)) continue;
    const [before, within, after] = cut(cleared, index, last);
    cleared = before.concat(
      within.filter(isCode),
      within.filter((piece) => !isCode(piece)),
      after,
    );
  }
  return cleared;
}
