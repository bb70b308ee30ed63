import type { AnswerText } from '../edit/spelling';
import { escapeTemplate } from '../format/template';
import { linesFor, promptLine } from './response-lines';
import type { CapturedStep, Session } from './session';

/** One command of a session, with all that was entered inside it, in the words of a demo. */
export interface RecordedCommand extends Pick<CapturedStep, 'chapter' | 'notes'> {
  readonly command: string;
  readonly answers: readonly AnswerText[];
  /** The lines of a response that plays it, its change to the prompt included. */
  readonly response: readonly string[];
}

const LEAVES = /^(exit|logout|quit|q|\\q|\.quit|\.exit)(\(\))?;?$/;
const VARIABLES = { more: '@ask line', answer: '@ask answer', 'hidden-answer': '@ask-hidden password' };

export function recordedCommands(
  { steps, finalPrompt }: Session,
  longestPause: number,
  mayExit = true,
): RecordedCommand[] {
  const groups: [CapturedStep, ...CapturedStep[]][] = [];
  for (const step of steps) {
    const open = step.inside && groups.at(-1);
    if (open) open.push(step);
    else groups.push([step]);
  }
  return groups.map(([first, ...inner], index) => {
    const next = groups[index + 1]?.[0].prompt ?? finalPrompt;
    const exit = next === undefined && mayExit && LEAVES.test(first.command) ? ['@exit'] : [];
    const ending = next === undefined || next === first.prompt ? exit : [promptLine(next)];
    return {
      command: first.command,
      chapter: first.chapter,
      notes: first.notes,
      answers: inner.map(({ command, inside }) => ({ text: command, goesStraightOn: inside === 'more' })),
      response: [...linesFor(first.output, longestPause), ...questionLines(inner, ending, longestPause)],
    };
  });
}

function questionLines(inner: readonly CapturedStep[], ending: readonly string[], longestPause: number): string[] {
  const asking = ({ prompt, inside = 'answer' }: CapturedStep): string[] => [
    ...(prompt === '' ? [] : [`@write ${escapeTemplate(prompt)}`]),
    VARIABLES[inside],
  ];
  const last = inner.at(-1);
  if (!last) return [...ending];
  const outcome = [...linesFor(last.output, longestPause), ...ending];
  // What a no would have printed is not known, but it would not have gone ahead.
  const wasConfirmed = last.inside === 'answer' && /^y(?:es)?$/i.test(last.command) && outcome.length > 0;
  const no = last.command.length === 1 ? 'n' : 'no';
  return [
    ...inner.slice(0, -1).flatMap((step) => [...asking(step), ...linesFor(step.output, longestPause)]),
    ...asking(last),
    ...(wasConfirmed ? [`@if answer!=${no}`, ...outcome, '@endif'] : outcome),
  ];
}
