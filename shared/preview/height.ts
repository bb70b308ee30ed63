import { type Output, textOf } from '../engine/output';
import { stripEscapes } from '../terminal/escapes';
import { withoutFrames } from '../terminal/frame-spans';
import { lastingLinesOf } from '../terminal/lasting-lines';
import { rowsOfLine } from '../terminal/width';

/** Past this many lines, wrapping no longer matters to the verdict, and each counts as one row. */
const MOST_MEASURED = 300;

/** The most rows that an answer prints between one stop for the speaker and the next, with the `prompt` after the last. */
export function tallestStretchOf(output: readonly Output[], prompt: string, columns: number): number {
  const lasting = withoutFrames(output.map((part) => textOf([part])));
  const stretches = [''];
  for (const [index, { kind }] of output.entries()) {
    if (kind === 'wait' || kind === 'answer') stretches.push('');
    else stretches.push(`${stretches.pop()}${lasting[index]}`);
  }
  stretches.push(stretches.pop() + prompt);
  const heightOf = (line: string, index: number): number =>
    index < MOST_MEASURED ? rowsOfLine(stripEscapes(line).slice(0, MOST_MEASURED * columns), columns) : 1;
  const heights = stretches.map((text) =>
    lastingLinesOf(text).reduce((sum, line, index) => sum + heightOf(line, index), 0),
  );
  return heights.reduce((most, height) => Math.max(most, height));
}
