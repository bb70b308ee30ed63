import { outputLine } from '../edit/spelling';
import { escapeTemplate, WRITTEN_ESCAPE } from '../format/template';
import type { Printed, Session } from './session';

export const DEFAULT_LONGEST_PAUSE_MS = 2000;

/** Back to the start of the line, and erase it. */
export const REDRAW = '\r\x1b[K';

/** A response's lines for this output. Pauses are capped, and so is the whole of one progress bar. */
export function linesFor(output: readonly Printed[], longestPause: number): string[] {
  const sleep = (ms: number): string[] => {
    const rounded = Math.round(Math.min(ms, longestPause) / 10) * 10;
    return rounded > 0 ? [`@sleep ${rounded}`] : [];
  };
  const write = (text: string): string[] => (text === '' ? [] : [`@write ${escapeTemplate(text)}`]);

  return output.flatMap((printed) => {
    if (printed.kind === 'pause') return sleep(printed.ms);
    if (printed.kind === 'clear') return ['@clear'];
    if (printed.kind === 'screen') return printed.frames.flatMap(({ text, ms }) => [...write(text), ...sleep(ms)]);
    const { text, frames = [], isOpen } = printed;
    const total = frames.reduce((sum, { ms }) => sum + ms, 0);
    const pace = Math.min(1, (2 * longestPause) / Math.max(1, total));
    const drawn = frames.flatMap((frame, index) => [
      ...write((index > 0 ? REDRAW : '') + frame.text),
      ...sleep(frame.ms * pace),
    ]);
    const last = (frames.length > 0 ? REDRAW : '') + text;
    return [...drawn, ...(isOpen ? write(last) : [outputLine(last)])];
  });
}

/** Whether it can be written as it is, with no escape in it and none that only looks like one. */
export function isPlainPrompt(prompt: string): boolean {
  return !/\p{Cc}/u.test(prompt) && !WRITTEN_ESCAPE.test(prompt);
}

export function promptLine(prompt: string): string {
  return !isPlainPrompt(prompt) ? `@set prompt=${escapeTemplate(prompt)}` : `@let prompt=${prompt}`;
}

const LEAVES = /^(exit|logout|quit|q|\\q|\.quit|\.exit)(\(\))?;?$/;

/** A step's output, and its change to the prompt. */
export function answerFor({ steps, finalPrompt }: Session, index: number, longestPause: number): string[] {
  const step = steps[index];
  if (!step) return [];
  const next = steps[index + 1]?.prompt ?? finalPrompt;
  const lines = linesFor(step.output, longestPause);
  // The last step may be the "y" that confirms leaving.
  const leaves = LEAVES.test((/^y(es)?$/.test(step.command) ? steps[index - 1] : step)?.command ?? '');
  if (next === undefined) return leaves ? [...lines, '@exit'] : lines;
  return next === step.prompt ? lines : [...lines, promptLine(next)];
}
