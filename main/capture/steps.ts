import type { CapturedStep, LineState, Printed, Session } from '../../shared/capture/session';
import { stripEscapes } from '../../shared/terminal/escapes';
import { withEchoedInterrupt } from './frames/key-waits';
import { withOvertakenPromptsMoved } from './prompts/overtaken';
import { type PromptLine, promptLinesOf } from './prompts/prompt-lines';
import { withQuestions } from './prompts/questions';
import type { Seen, SeenLine } from './read/seen';
import { styledStart } from './read/styled-row';

/** After Enter and before a prompt, a shorter wait is the machine at work, and nobody would miss it. */
const SHORTEST_PAUSE_MS = 150;
/** Between lines, shorter pauses add up to one, so that steady output streams as it did. */
const SHORTEST_PAUSE_IN_OUTPUT_MS = 50;
/** For progress bars in a log, which has no times. */
const UNTIMED_FRAME_MS = 40;

/** Cuts what was seen into steps, at the prompts. */
export function sessionOf(seen: readonly Seen[], promptPattern?: string): Session {
  return sessionAt(seen, promptLinesOf(seen, promptPattern)).session;
}

/** The same at known prompts. `improve` has the last word on each prompt's output, and on that before the first. */
export function sessionAt(
  seen: readonly Seen[],
  entries: readonly PromptLine[],
  improve = (output: readonly Printed[], _entry?: PromptLine): readonly Printed[] => output,
): { session: Session; stepOf: Map<PromptLine, number> } {
  const lines = seen.filter((item) => item.kind === 'line');
  const [opening = [], ...outputs] = outputsBetween(seen, entries).map((output, index): readonly Printed[] => {
    const improved = withEchoedInterrupt(improve(output, entries[index - 1]));
    const { lead = '', line } = entries[index] ?? {};
    return lead === ''
      ? improved
      : [...improved, { kind: 'line', text: styledStart(line?.styled ?? '', lead.length), isOpen: true }];
  });

  const steps: CapturedStep[] = [];
  const stepOf = new Map<PromptLine, number>();
  let finalPrompt: string | undefined;
  for (const [index, entry] of entries.entries()) {
    const { line, command } = entry;
    const [next, shown] = [entries[index + 1], styledPrompt(entry, steps.at(-1))];
    const prompt = line.longPrompt ?? shown;
    if (!next && command === '' && !line.enters && isFarewell(lines.slice(entry.index + 1))) finalPrompt = prompt;
    // What follows a line that was never run, such as a list of completions, is no command's output.
    else if (wasRun(entry, next)) {
      stepOf.set(entry, steps.length);
      steps.push({ prompt, command, output: outputs[index] ?? [], ...(prompt !== shown && { shortPrompt: shown }) });
    }
  }
  return {
    session: {
      opening: withoutEmptyRows(opening),
      steps: withQuestions(withOvertakenPromptsMoved(steps)),
      finalPrompt,
    },
    stepOf,
  };
}

/** Empty rows with nothing else above the first prompt only tell where on the screen the recording began. */
function withoutEmptyRows(opening: readonly Printed[]): readonly Printed[] {
  const isEmptyRow = (printed: Printed): boolean => printed.kind === 'line' && printed.text === '' && !printed.frames;
  const rest = opening.filter((printed) => !isEmptyRow(printed));
  return rest.every(({ kind }) => kind === 'clear' || kind === 'pause') ? rest : opening;
}

/** The lines before the first prompt, and those after each, with their pauses. */
function outputsBetween(seen: readonly Seen[], entries: readonly PromptLine[]): Printed[][] {
  const upperLines = new Set(entries.map(({ upper }) => upper));
  let output: Printed[] = [];
  const outputs = [output];
  let ms: number | undefined;
  let owedMs = 0;
  for (const item of seen) {
    if (item.kind === 'clear') output.push(item);
    if (item.kind === 'clear' || upperLines.has(item)) continue;
    const line = sinceEnter(item, entries[outputs.length - 2]?.line);
    const isPrompt = entries[outputs.length - 1]?.line === item;
    owedMs += Math.max(0, (line.fromMs ?? line.toMs ?? 0) - (ms ?? Infinity));
    ms = item.toMs ?? ms;
    const pauses = owedMs >= (isPrompt || output.length === 0 ? SHORTEST_PAUSE_MS : SHORTEST_PAUSE_IN_OUTPUT_MS);
    if (pauses) output.push({ kind: 'pause', ms: owedMs });
    if (pauses || isPrompt || output.length === 0) owedMs = 0;
    if (isPrompt) {
      output = [];
      outputs.push(output);
    } else output.push(printedLine(line));
  }
  return outputs;
}

/** What stood on a row before the command was entered is the line editor's, such as a suggestion from the history. */
function sinceEnter(line: SeenLine, entered: SeenLine | undefined): SeenLine {
  const frames = line.frames?.filter(({ linesEnded }) => linesEnded >= (entered?.linesEnded ?? 0));
  return frames?.length === line.frames?.length ? line : { ...line, frames, fromMs: frames?.[0]?.fromMs };
}

function printedLine({ text, styled, frames }: SeenLine): Printed {
  const isUntimed = frames?.every(({ ms }) => ms === 0) && frames.length > 1;
  const shown = isUntimed
    ? frames?.map(({ text }) => ({ text, ms: UNTIMED_FRAME_MS }))
    : frames?.filter(({ ms }) => ms >= 5).map(({ text, ms }) => ({ text, ms }));
  return shown?.length && !isStutter(shown, text)
    ? { kind: 'line', text: styled, frames: shown }
    : { kind: 'line', text: styled };
}

/** The line was only written in parts, too quickly for anybody to miss the pauses. */
function isStutter(states: readonly LineState[], final: string): boolean {
  const ms = states.reduce((sum, state) => sum + state.ms, 0);
  return ms < SHORTEST_PAUSE_MS && states.every(({ text }) => final.startsWith(stripEscapes(text)));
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
