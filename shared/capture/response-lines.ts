import { assignmentLine, outputLine } from '../edit/spelling';
import type { Wait } from '../engine/output';
import { escapeTemplate } from '../format/template';
import { FramePainter } from './frame-painter';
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

  const lineOf = ({ text, frames = [], isOpen }: Extract<Printed, { kind: 'line' }>): string[] => {
    const total = frames.reduce((sum, { ms }) => sum + ms, 0);
    const pace = Math.min(1, (2 * longestPause) / Math.max(1, total));
    const drawn = frames.flatMap((frame, index) => [
      ...write((index > 0 ? REDRAW : '') + frame.text),
      ...sleep(frame.ms * pace),
    ]);
    const last = (frames.length > 0 ? REDRAW : '') + text;
    return [...drawn, ...(isOpen ? write(last) : [outputLine(last)])];
  };

  const painter = new FramePainter();
  const lines = output.flatMap((printed) => {
    if (printed.kind === 'line' && !printed.frames && !printed.isOpen && !painter.isPainting)
      return outputLine(printed.text);
    if (printed.kind === 'pause') return sleep(printed.ms);
    if (printed.kind === 'wait') return [waitLine(printed, longestPause)];
    if (printed.kind === 'frame') return painter.paint(printed).flatMap(write);
    return [...painter.finish().flatMap(write), ...(printed.kind === 'clear' ? ['@clear'] : lineOf(printed))];
  });
  return lines.concat(painter.finish().flatMap(write));
}

function waitLine({ ms, isForInterrupt }: Wait, longestPause: number): string {
  const rounded = Math.round(Math.min(ms, longestPause) / 100) * 100;
  return `${isForInterrupt ? '@wait-interrupt' : '@wait'}${rounded > 0 ? ` ${rounded}` : ''}`;
}

export function promptLine(prompt: string): string {
  return assignmentLine('prompt', prompt);
}
