import { error } from './diagnostic';
import { LIMITS } from './limits';
import { withLineFeeds } from './lines';
import type { ProblemList } from './problem-list';

/** The lines of a rules file or a script, as far as the limit allows. */
export function listedLines(file: string, text: string, problems: ProblemList): string[] {
  const lines = withLineFeeds(text).split('\n', LIMITS.listedLines + 2);
  if (lines.at(-1) === '' && lines.length <= LIMITS.listedLines + 1) lines.pop();
  if (lines.length <= LIMITS.listedLines) return lines;
  const place = { file, line: LIMITS.listedLines + 1, column: 1, length: 0 };
  problems.push(
    error(place, 'limit', 'This file has more than 250,000 lines, and the rest is left out. Split the demo.'),
  );
  return lines.slice(0, LIMITS.listedLines);
}
