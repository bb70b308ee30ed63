import { INDENTED_WORD } from '../format/directive';
import { joinLines, splitLines } from '../format/lines';
import type { ScriptedAnswer } from '../format/script';
import { escapeTemplate, WRITTEN_ESCAPE } from '../format/template';
import { RESPONSE_WORDS, RULES_WORDS, SCRIPT_WORDS } from '../format/vocabulary';

// How to write a user's text into a demo's files so that it comes back as the same text.

/** Whether a line would be read as one of these directives, or would look to the checker like a slip for one. */
function resemblesDirective(line: string, words: object): boolean {
  return /^[@\ufeff]/.test(line) || Object.hasOwn(words, INDENTED_WORD.exec(line)?.[1] ?? '');
}

export function ruleLine(command: string, file: string): string {
  return `${command.startsWith(';') || resemblesDirective(command, RULES_WORDS) ? '@command ' : ''}${command}=${file}`;
}

/** A `$$` line is a comment, unless `asText` says that it is an ordinary command. */
export function stepLine(command: string, { asText = false } = {}): string {
  if (command === '') return '@text';
  const needsMarking =
    resemblesDirective(command, SCRIPT_WORDS) || command.trim() === '' || (asText && command.startsWith('$$'));
  return needsMarking ? `@text ${command}` : command;
}

export type AnswerText = Omit<ScriptedAnswer, 'place'>;

export function answerLine({ text, goesStraightOn }: AnswerText): string {
  return `${goesStraightOn ? '@more' : '@answer'}${text === '' ? '' : ` ${text}`}`;
}

/** Control characters go in as escapes, since an editor would not keep them. */
export function outputLine(line: string): string {
  if (/[^\P{Cc}\t]/u.test(line)) return `@print ${escapeTemplate(line)}`;
  const looksLikeDocument = /^(?:\{\\rtf1|%PDF-)/.test(line);
  return resemblesDirective(line, RESPONSE_WORDS) || looksLikeDocument || WRITTEN_ESCAPE.test(line)
    ? `@text ${line}`
    : line;
}

/** Whether a value can be written as it is, with no escape in it and none that only looks like one. */
export function isPlainValue(value: string): boolean {
  return !/\p{Cc}/u.test(value) && !WRITTEN_ESCAPE.test(value);
}

export function assignmentLine(name: string, value: string): string {
  return isPlainValue(value) ? `@let ${name}=${value}` : `@set ${name}=${escapeTemplate(value)}`;
}

export function responseText(output: string): string {
  return joinLines(splitLines(output).map(outputLine));
}
