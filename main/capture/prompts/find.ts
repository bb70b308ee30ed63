import type { LinePattern } from '../../../shared/line-pattern';
import { boundedPattern } from '../../bounded-pattern';
import type { SeenLine } from '../read/seen';
import { promptsByKeys } from './by-keys';
import { type Prompts, promptsByText } from './by-text';
import { continuationOf, isBareContinuation } from './continuation';
import { unechoedQuestionOn } from './questions';
import { shapeOf } from './shapes';

/** `pattern` is the user's own: a prompt as it is written, or a regular expression for its start. */
export function findPrompts(lines: readonly SeenLine[], pattern?: string): Prompts {
  if (pattern) return promptsByPattern(lines, pattern);
  const prompts = lines.some(({ enters }) => enters)
    ? promptsByKeys(lines)
    : withUnechoedAnswers(promptsByText(lines), lines);
  return withPastedLines(prompts, lines);
}

function withUnechoedAnswers(prompts: Prompts, lines: readonly SeenLine[]): Prompts {
  const [first = Infinity] = prompts.keys();
  for (let index = first; index < lines.length; index++) {
    const line = lines[index];
    const question = line?.pausedAfter && !prompts.has(index) ? unechoedQuestionOn(line) : undefined;
    if (question) prompts.set(index, question);
  }
  return prompts;
}

function promptsByPattern(lines: readonly SeenLine[], pattern: string): Prompts {
  const isLiteral = lines.some(({ text }) => text.startsWith(pattern));
  const matches = isLiteral ? undefined : compilePrompt(pattern)?.(lines.map(({ text }) => `${text} `));
  const prompts: Prompts = new Map();
  let entry: { prompt: string; lines: string[] } | undefined;
  for (const [index, { text }] of lines.entries()) {
    const found = matches ? matches[index] : `${text} `.startsWith(pattern) && pattern;
    const continuation = entry && prompts.has(index - 1) ? continuationOf(text, entry) : undefined;
    if (found) {
      const prompt = !found.endsWith(' ') && text[found.length] === ' ' ? `${found} ` : found;
      prompts.set(index, prompt);
      entry = { prompt, lines: [text.slice(prompt.length).trim()] };
    } else if (continuation !== undefined) {
      prompts.set(index, continuation);
      entry?.lines.push(text.slice(continuation.length));
    }
  }
  return prompts;
}

/** Finds the prompt at the start of each line. Undefined if `source` is no regular expression. */
export function compilePrompt(source: string, limitMs?: number): LinePattern<string | undefined> | undefined {
  try {
    const expression = new RegExp(`^(?:${source})`);
    return boundedPattern({ flag: '--prompt', source, expression, limitMs }, (line, start) => start.exec(line)?.[0]);
  } catch {
    return undefined;
  }
}

const MOST_PASTED_LINES = 50;
/** tmux passes on the end of a line editor's work late, after what the shell says as it leaves. */
const FAREWELL = /^(?:exit|logout)$/;

/** A line editor shows a pasted block with one prompt, and reads it all at its last line. */
function withPastedLines(prompts: Prompts, lines: readonly SeenLine[]): Prompts {
  const isUnprompted = (index: number): boolean => {
    const prompt = prompts.get(index);
    return prompt === undefined || (prompt === lines[index]?.text && !shapeOf(prompt) && !isBareContinuation(prompt));
  };
  for (const first of [...prompts.keys()]) {
    const block = lines.slice(first, first + MOST_PASTED_LINES);
    const length = block.findIndex(({ wasRead }) => wasRead);
    const rest = block.slice(1, length + 1).map((_, offset) => first + 1 + offset);
    const last = block[length]?.text ?? '';
    if (rest.every(isUnprompted) && !shapeOf(last) && !FAREWELL.test(last))
      for (const index of rest) prompts.set(index, '');
  }
  return prompts;
}
