import { LIMITS } from '../../../shared/format/limits';
import { splitLines } from '../../../shared/format/lines';
import { Failure } from '../../files/failure';
import { budgetFor } from '../formats/budget';

/** Not far beyond this, the searches for prompts and secrets run out of stack. */
const LONGEST_LINE = 4 * 2 ** 20;

export function refuseLongLine(name: string, text: string): void {
  const index = splitLines(text).findIndex(({ length }) => length > LONGEST_LINE);
  if (index >= 0) throw new Failure(`${name}:${index + 1}: this line is longer than 4 MB. Shorten it.`);
}

/** An escape that scrolls or repeats, as it is or as JSON and YAML spell it, and an asciicast's change of size. */
const COUNTED = /(?:\x1b|\\u001[bB]|\\e|\\x1[bB])\[(\d{3,9})[Sb]|"r", ?"(\d+)x(\d+)"/g;
/** No real screen is larger, so only what goes beyond these is counted. */
const [WIDEST_SCREEN, LARGEST_SCREEN] = [500, 100_000];
const MOST_EXCESS = 100_000;

/** A few bytes can make a terminal do the work of thousands of rows. */
export function refuseHugeCounts(name: string, text: string): void {
  const spend = budgetFor(name, text, MOST_EXCESS, 'by here it scrolls, repeats or resizes far beyond any screen');
  for (const { 1: count, 2: columns, 3: rows, index } of text.matchAll(COUNTED)) {
    const excess = count
      ? Math.min(Number(count), LIMITS.escapeCount) - WIDEST_SCREEN
      : (Number(columns) * Number(rows) - LARGEST_SCREEN) / 100;
    spend(Math.max(0, excess), index);
  }
}
