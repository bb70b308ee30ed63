import { type Diagnostic, error, replacement, warning } from './diagnostic';
import { LIMITS } from './limits';
import { MOST_SEARCHES, suggest } from './near-miss';
import type { ProblemList } from './problem-list';
import { quote } from './quote';
import { parseTemplate, type Template } from './template';
import { type Place, slice, type Token, trim } from './token';
import { RESPONSE_WORDS, spellings } from './vocabulary';

export const UNATTENDED_WAIT_MS = 1500;

/** From the `@` on, a line that would be a directive but for blanks before it, or a full-width `@`. Group 1 is its word. */
export const INDENTED_WORD = /[@＠](?<=^[\t\p{Zs}\p{Cf}]+@|^[\t\p{Zs}\p{Cf}]*＠)([a-z-]+)(?:[ =].*)?$/u;

export interface Test {
  readonly name: Token;
  readonly value: Token;
  readonly negated: boolean;
}

export type Instruction =
  /** A run of whole lines, each with its line feed: a million pasted lines are one instruction. */
  | { readonly kind: 'lines'; readonly text: string; readonly count: number }
  | { readonly kind: 'print' | 'write'; readonly template: Template }
  | { readonly kind: 'sleep'; readonly ms: number }
  | { readonly kind: 'wait'; readonly ms: number; readonly isForInterrupt: boolean }
  | { readonly kind: 'ask'; readonly name: Token; readonly isHidden: boolean }
  | { readonly kind: 'assign'; readonly name: Token; readonly template: Template }
  /** With no test, the line lacked its `=`. */
  | { readonly kind: 'if' | 'elif'; readonly test: Test | undefined }
  | { readonly kind: 'include'; readonly file: Token }
  | { readonly kind: 'note'; readonly text: string }
  | { readonly kind: 'else' | 'endif' | 'clear' | 'exit' | 'bad-assign' | 'unknown' | 'nothing' };

export type Statement = Instruction & { readonly place: Place };

export interface Directive {
  readonly word: Token;
  /** All after the one space that follows the word. */
  readonly rest: Token;
}

/** Splits a line that starts with `@`. As in the original, only spaces separate, and they may follow the `@`. */
export function splitDirective(line: Token): Directive {
  const start = skipSpaces(line.text, 1);
  const space = line.text.indexOf(' ', start);
  const end = space < 0 ? line.text.length : space;
  return { word: slice(line, start, end), rest: slice(line, Math.min(end + 1, line.text.length)) };
}

function skipSpaces(text: string, from: number): number {
  let at = from;
  while (text[at] === ' ') at++;
  return at;
}

export function parseDirective(line: Token, diagnostics: ProblemList): Instruction {
  const { word, rest } = splitDirective(line);
  const argument = slice(rest, skipSpaces(rest.text, 0));
  switch (word.text) {
    case 'sleep': {
      const ms = readMilliseconds(word, argument, diagnostics);
      return ms === undefined ? { kind: 'nothing' } : { kind: 'sleep', ms };
    }
    case 'wait':
    case 'wait-interrupt': {
      const ms = argument.text.trim() === '' ? undefined : readMilliseconds(word, argument, diagnostics);
      return { kind: 'wait', ms: ms ?? UNATTENDED_WAIT_MS, isForInterrupt: word.text === 'wait-interrupt' };
    }
    case 'ask':
    case 'ask-hidden':
      return {
        kind: 'ask',
        name: readVariableName(word, trim(argument), diagnostics),
        isHidden: word.text === 'ask-hidden',
      };
    case 'let':
    case 'set': {
      const pair = splitPair(line, word.text, argument, diagnostics);
      if (!pair) return { kind: 'bad-assign' };
      const template = word.text === 'set' ? parseTemplate(pair.value) : [pair.value.text];
      return { kind: 'assign', name: pair.name, template };
    }
    case 'if':
    case 'elif': {
      const pair = splitPair(line, word.text, argument, diagnostics);
      return { kind: word.text, test: pair };
    }
    case 'text':
      return { kind: 'lines', text: `${rest.text}\n`, count: 1 };
    case 'print':
    case 'write':
      return { kind: word.text, template: parseTemplate(rest) };
    case 'include':
      return { kind: 'include', file: trim(argument) };
    case 'note':
      return { kind: 'note', text: argument.text };
    case 'else':
    case 'endif':
    case 'clear':
    case 'exit':
      return { kind: word.text };
    default:
      if (!diagnostics.countsOnly('error', 'unknown-directive'))
        diagnostics.push(unknownDirective(line, word, rest, diagnostics.length < MOST_SEARCHES));
      return { kind: 'unknown' };
  }
}

function readMilliseconds(word: Token, argument: Token, diagnostics: ProblemList): number | undefined {
  const ms = /^(\+?\d+|-0+)$/.test(argument.text.trim()) ? Math.abs(Number(argument.text)) : Number.NaN;
  if (ms <= LIMITS.sleepMs) return ms;
  const message = `@${word.text} needs whole milliseconds, up to one hour, not ${quote(argument.text)}. Write, say, "@${word.text} 500".`;
  diagnostics.push(error(argument.place, 'bad-argument', message));
  return undefined;
}

/** A question with a bad name is asked all the same, so that the show does not run on past it. */
function readVariableName(word: Token, name: Token, diagnostics: ProblemList): Token {
  if (/^[^\s={}]+$/.test(name.text)) return name;
  const message = `@${word.text} needs the name of a variable, not ${quote(name.text)}. Put the question before it with @write, then write, say, "@${word.text} answer".`;
  diagnostics.push(error(name.place, 'bad-argument', message));
  return name;
}

function splitPair(line: Token, word: string, argument: Token, diagnostics: ProblemList): Test | undefined {
  const isTest = word === 'if' || word === 'elif';
  const equals = argument.text.indexOf('=');
  if (equals < 0) {
    const message = `@${word} has no "=", so it prints "Internal debugger error ${isTest ? 2 : 1}". Write "@${word} NAME=VALUE".`;
    diagnostics.push(error(line.place, 'bad-argument', message));
    return undefined;
  }
  const negated = isTest && argument.text[equals - 1] === '!';
  const name = slice(argument, 0, negated ? equals - 1 : equals);
  const value = slice(argument, equals + 1);
  if (name.text.endsWith(' ') || (value.text.startsWith(' ') && name.text !== 'prompt')) {
    const tidy = `${name.text.trimEnd()}${negated ? '!=' : '='}${value.text.trimStart()}`;
    const message = `Spaces around "=" count: the name is ${quote(name.text)} and the value is ${quote(value.text)}. Did you mean ${quote(tidy)}?`;
    diagnostics.push(warning(argument.place, 'stray-spaces', message, replacement(tidy)));
  }
  return { name, value, negated };
}

function unknownDirective(line: Token, word: Token, rest: Token, maySearch: boolean): Diagnostic {
  const { hint, fixes } = suggest(`@${word.text}`, maySearch ? spellings(RESPONSE_WORDS) : []);
  const respelled = fixes.flatMap((fix) =>
    fix.kind === 'replace' ? [replacement(rest.text ? `${fix.text} ${rest.text}` : fix.text, fix.title)] : [],
  );
  const message = `Unknown directive ${quote(`@${word.text}`)} prints "Internal debugger error 3".${hint || ' To print the line, put "@text " before it.'}`;
  return error(
    line.place,
    'unknown-directive',
    message,
    ...respelled,
    replacement(`@text ${line.text}`, 'Print this line with @text'),
  );
}
