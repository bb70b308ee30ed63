import type { CapturedStep } from '../../../shared/capture/session';
import { stripEscapes } from '../../../shared/terminal/escapes';
import type { SeenLine } from '../read/seen';
import { continuationOf, type OpenCommand } from './continuation';
import { shapeOf } from './shapes';

/** It ends in a question mark, a colon, a default, or the answers on offer. */
const QUESTION = /(?:[?:？：]|\?.*[\])]|: [[(][^\])]*[\])]|[[(]\w+(?:[/,|] ?[\w?[\]]+| or [\w[\]]+)+[\])]) *$/;
const ASKS_FOR_A_SECRET = /pass(?:word|phrase|code)|\bPIN\b|token|secret/i;

/** Longer than a program takes over a line, and no longer than a person takes to read a question. */
const SHORTEST_THOUGHT_MS = 400;

/** The question on a line at which a recording with no keys shows a bare Enter, or an answer with no echo. */
export function unechoedQuestionOn({ text, pausedAfter, fromMs = 0, toMs = 0 }: SeenLine): string | undefined {
  if (pausedAfter?.trimEnd() !== text.trimEnd() || toMs - fromMs < SHORTEST_THOUGHT_MS || !QUESTION.test(text))
    return undefined;
  // A bare colon could as well be a label before some slow work.
  return /[:：] *$/.test(text) && !ASKS_FOR_A_SECRET.test(text) && !/[\])][:：] *$/.test(text)
    ? undefined
    : pausedAfter;
}

/** Marks the lines that were entered inside a command: its further lines, and the answers to its questions. */
export function withQuestions(steps: readonly CapturedStep[]): CapturedStep[] {
  let open: { prompt: string; lines: string[] } | undefined;
  let hasPrinted = false;
  return steps.map((step): CapturedStep => {
    const prompt = stripEscapes(step.prompt).split('\n').at(-1) ?? '';
    const inside = open && insideOf(open, prompt, step.command, hasPrinted);
    hasPrinted = step.output.some(({ kind }) => kind !== 'pause');
    if (inside) open?.lines.push(step.command);
    else open = { prompt, lines: [step.command.trim()] };
    return inside ? { ...step, inside } : step;
  });
}

function insideOf(open: OpenCommand, prompt: string, line: string, hasPrinted: boolean): CapturedStep['inside'] {
  if (prompt === open.prompt) return undefined;
  if (prompt.trim() === '') return hasPrinted ? 'answer' : 'more';
  if (continuationOf(prompt + line, open)?.trim() === prompt.trim()) return 'more';
  const shape = shapeOf(prompt);
  const isConsole = shape?.trust === 'known' || (shape !== undefined && shape.family === shapeOf(open.prompt)?.family);
  if (isConsole || !QUESTION.test(prompt)) return undefined;
  return line === '' && ASKS_FOR_A_SECRET.test(prompt) ? 'hidden-answer' : 'answer';
}
