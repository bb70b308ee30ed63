import type { AnswerText } from '../edit/spelling';
import { escapeTemplate } from '../format/template';
import { DEFAULT_GRID } from '../show/look';
import { stripEscapes } from '../terminal/escapes';
import { cellAfter } from '../terminal/width';
import { DEFAULT_LONGEST_PAUSE_MS, linesFor, promptLine } from './response-lines';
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
  { steps, finalPrompt, size = DEFAULT_GRID }: Session,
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
      response: [
        ...shorteningLines(first, size.columns),
        ...linesFor(first.output, longestPause),
        ...questionLines(inner, ending, longestPause),
      ],
    };
  });
}

/** A session's commands for a demo that has prompts of its own: no response changes the prompt, or exits. */
export function recordedAnswers(session: Session): RecordedCommand[] {
  const steps = session.steps.map((step, index) =>
    step.inside && index > 0 ? step : { ...step, prompt: '', shortPrompt: undefined },
  );
  return recordedCommands({ ...session, steps, finalPrompt: undefined }, DEFAULT_LONGEST_PAUSE_MS, false);
}

/** Whether a command only ends the program, or is a bare Enter. */
export function isIncidental(command: string): boolean {
  return command.trim() === '' || LEAVES.test(command);
}

/** Tells what `shorteningLines` prints, which is the shell's doing and not the command's. */
export const SHORTENS_PROMPT = /^\x1b\[\d+F\x1b\[J[^\n]*\n$/;

/** Writes a transient prompt's short form, and the command, over the prompt that was typed at. */
function shorteningLines({ prompt, shortPrompt, command }: CapturedStep, columns: number): string[] {
  if (shortPrompt === undefined) return [];
  const widths = stripEscapes(prompt + command)
    .split('\n')
    .map((line) => cellAfter(line, 0, Infinity).column);
  const rows = widths.reduce((sum, width) => sum + Math.max(1, Math.ceil(width / columns)), 0);
  return [`@write ${escapeTemplate(`\x1b[${rows}F\x1b[J${shortPrompt}`)}\${command}\\n`];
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
