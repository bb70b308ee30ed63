import { type ChangeObject, diffArrays } from 'diff';
import type { LinePattern } from '../line-pattern';
import { stripEscapes } from '../terminal/escapes';

/** A line as it ends up on the screen, without colours. */
export function visible(line: string): string {
  const drawn = stripEscapes(line)
    .replace(/\r+$/, '')
    .split('\r')
    .reduce((under, over) => over + (line.includes('\x1b[K') ? '' : under.slice(over.length)));
  return drawn
    .replace(/[^\t]*\t/g, (cell) => cell.slice(0, -1).padEnd(Math.ceil(cell.length / 8) * 8))
    .replace(/\p{Cc}/gu, '')
    .trimEnd();
}

/** Gives each line with one same mark in place of whatever is not to be compared. */
export type IgnoredText = LinePattern<string>;

/** Runs of lines that are the same, only in the demo, or only in the real output. Undefined if all are the same. */
export function driftBetween(
  canned: readonly { text: string }[],
  real: readonly { text: string }[],
  ignored: readonly IgnoredText[],
): ChangeObject<string[]>[] | undefined {
  const keysOf = (lines: readonly { text: string }[]): string[] =>
    ignored.reduce(
      (keys, blankOut) => blankOut(keys),
      lines.map(({ text }) => visible(text)),
    );
  const runs = diffArrays(keysOf(canned), keysOf(real));
  return runs.some(({ added, removed }) => added || removed) ? runs : undefined;
}

type PrintedBySteps = readonly { lines: readonly { text: string }[] }[];

/** The first of `steps` that prints something else after an edit. */
export function firstChanged(
  steps: readonly number[],
  before: PrintedBySteps,
  after: PrintedBySteps,
): number | undefined {
  return steps.find((step) => driftBetween(before[step]?.lines ?? [], after[step]?.lines ?? [], []));
}

const CONTEXT = 2;

/** As in a unified diff: `-` is the demo, and `+` the real program. */
export function describeDrift(
  runs: readonly ChangeObject<string[]>[],
  canned: readonly { text: string }[],
  real: readonly { text: string }[],
): string[] {
  let [inCanned, inReal] = [0, 0];
  return runs.flatMap(({ added, removed, count }, index) => {
    const lines = (added ? real.slice(inReal, inReal + count) : canned.slice(inCanned, inCanned + count)).map(
      ({ text }) => `${added ? '+' : removed ? '-' : ' '}${visible(text)}`,
    );
    if (!added) inCanned += count;
    if (!removed) inReal += count;
    if (added || removed || lines.length <= 2 * CONTEXT) return lines;
    return [
      ...(index > 0 ? lines.slice(0, CONTEXT) : []),
      ' …',
      ...(index < runs.length - 1 ? lines.slice(-CONTEXT) : []),
    ];
  });
}
