import type { CapturedStep, Printed, Session } from '../../shared/capture/session';
import type { PromptLine } from './prompts/prompt-lines';
import { promptLinesOf } from './prompts/prompt-lines';
import { withQuestions } from './prompts/questions';
import type { Seen, SeenLine } from './read/seen';
import { styledStart } from './read/styled-row';

/** A shorter wait is the machine at work, and nobody would miss it. */
const SHORTEST_PAUSE_MS = 150;
/** For progress bars in a log, which has no times. */
const UNTIMED_FRAME_MS = 40;

/** Cuts what was seen into steps, at the prompts. */
export function sessionOf(seen: readonly Seen[], promptPattern?: string): Session {
  const lines = seen.filter((item) => item.kind === 'line');
  const entries = promptLinesOf(lines, promptPattern);
  const upperLines = new Set(entries.map(({ upper }) => upper));

  const opening: Printed[] = [];
  const steps: CapturedStep[] = [];
  let output = opening;
  let ms: number | undefined;
  let finalPrompt: string | undefined;
  let passed = 0;
  let entered: SeenLine | undefined;
  for (const item of seen) {
    if (item.kind !== 'line') {
      output.push(item);
      if (item.kind === 'screen') ms = undefined;
      continue;
    }
    if (upperLines.has(item)) continue;
    const line = sinceEnter(item, entered);
    const waited = (line.fromMs ?? line.toMs ?? 0) - (ms ?? Infinity);
    if (waited >= SHORTEST_PAUSE_MS) output.push({ kind: 'pause', ms: waited });
    ms = item.toMs ?? ms;
    const entry = entries[passed];
    if (entry?.line !== item) {
      output.push(printedLine(line));
      continue;
    }
    const next = entries[++passed];
    entered = item;
    const { lead, command } = entry;
    if (lead !== '') output.push({ kind: 'line', text: styledStart(item.styled, lead.length), isOpen: true });
    const prompt = styledPrompt(entry, steps.at(-1));
    // What follows a line that was never run, such as a list of completions, is no command's output.
    output = [];
    if (!next && command === '' && !item.enters && isFarewell(lines.slice(entry.index + 1))) finalPrompt = prompt;
    else if (wasRun(entry, next)) steps.push({ prompt, command, output });
  }
  return { opening, steps: withQuestions(steps), finalPrompt };
}

/** What stood on a row before the command was entered is the line editor's, such as a suggestion from the history. */
function sinceEnter(line: SeenLine, entered: SeenLine | undefined): SeenLine {
  const frames = line.frames?.filter(({ linesEnded }) => linesEnded >= (entered?.linesEnded ?? 0));
  return frames?.length === line.frames?.length ? line : { ...line, frames, fromMs: frames?.[0]?.fromMs };
}

function printedLine({ styled, frames }: SeenLine): Printed {
  const isUntimed = frames?.every(({ ms }) => ms === 0) && frames.length > 1;
  const shown = isUntimed
    ? frames?.map(({ text }) => ({ text, ms: UNTIMED_FRAME_MS }))
    : frames?.filter(({ ms }) => ms >= 5).map(({ text, ms }) => ({ text, ms }));
  return shown?.length ? { kind: 'line', text: styled, frames: shown } : { kind: 'line', text: styled };
}

function styledPrompt({ line, lead, prompt, upper }: PromptLine, previous: CapturedStep | undefined): string {
  const own = lead === '' ? styledStart(line.styled, prompt.length) : (previous?.prompt.split('\n').at(-1) ?? prompt);
  return upper ? `${upper.styled.trimEnd()}\n${own}` : own;
}

/** Not if it was given up, or drawn again further down, as after Ctrl+L or a list of completions. */
function wasRun({ line, prompt, command }: PromptLine, next: PromptLine | undefined): boolean {
  if (command.endsWith('^C')) return false;
  if (line.enters) return true;
  if (line.wasLeft) return false;
  const goesOn = next?.prompt === prompt && next.command.startsWith(command);
  if (line.wasRead || !goesOn) return true;
  // A shell rings when a completion has several answers.
  const endsAtBell = command !== '' && line.rangAfter?.trimEnd() === line.text.trimEnd();
  return !next.line.wasRead && !endsAtBell;
}

/** What a shell prints when its input ends. */
function isFarewell(rest: readonly SeenLine[]): boolean {
  return rest.every(({ text }) => /^(?:exit|logout|quit|\^D)?$/.test(text.trim()));
}
