import type { CapturedStep } from '../../../shared/capture/session';
import { stripEscapes } from '../../../shared/terminal/escapes';
import type { SeenLine } from '../read/seen';
import { continuationOf, looksUnfinished, type OpenCommand } from './continuation';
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
  return steps.map((step, index): CapturedStep => {
    const inside = open && insideOf(open, step, steps[index - 1], steps[index + 1]);
    if (inside) open?.lines.push(step.command);
    else open = { prompt: promptOf(step), lines: [step.command.trim()] };
    return inside ? { ...step, inside } : step;
  });
}

const promptOf = ({ prompt }: CapturedStep): string => stripEscapes(prompt).split('\n').at(-1) ?? '';
const hasPrinted = ({ output }: CapturedStep): boolean => output.some(({ kind }) => kind !== 'pause');
const hasNoPrompt = (step: CapturedStep): boolean => promptOf(step).trim() === '';

function insideOf(
  open: OpenCommand,
  step: CapturedStep,
  before?: CapturedStep,
  after?: CapturedStep,
): CapturedStep['inside'] {
  const [prompt, line] = [promptOf(step), step.command];
  if (prompt === open.prompt) return undefined;
  if (hasNoPrompt(step)) {
    if (before && hasPrinted(before)) return 'answer';
    // One line alone is what `input()` or `read` waits for. Several in a row are a text, as `cat` takes it.
    const isAmongOthers = open.lines.length > 1 || (after && hasNoPrompt(after) && !hasPrinted(step));
    return isAmongOthers || looksUnfinished(open) ? 'more' : 'answer';
  }
  if (continuationOf(prompt + line, open)?.trim() === prompt.trim()) return 'more';
  const shape = shapeOf(prompt);
  const isConsole = shape?.trust === 'known' || (shape !== undefined && shape.family === shapeOf(open.prompt)?.family);
  if (isConsole || !QUESTION.test(prompt)) return undefined;
  return line === '' && ASKS_FOR_A_SECRET.test(prompt) ? 'hidden-answer' : 'answer';
}
