import { outputLine } from '../edit/spelling';
import { escapeTemplate, WRITTEN_ESCAPE } from '../format/template';
import type { Printed } from './session';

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
