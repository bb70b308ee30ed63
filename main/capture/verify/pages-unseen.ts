import type { CannedAnswer } from '../../../shared/refresh/canned';
import { driftBetween, type IgnoredText } from '../../../shared/refresh/drift';
import type { RealAnswer } from '../../../shared/refresh/real-answer';

/** Takes out what a pager showed past the place where the demo leaves it. An empty response has no such place yet. */
export function withoutPagesUnseen(
  answer: RealAnswer,
  canned: CannedAnswer | undefined,
  ignored: readonly IgnoredText[],
): RealAnswer {
  const { lines, linesAfterPager } = answer;
  if (linesAfterPager === undefined || !canned || (canned.lines.length === 0 && !canned.hasFrames)) return answer;
  const pagedEnd = Math.max(0, lines.length - linesAfterPager);
  const shown = canned.lines.slice(0, Math.max(0, canned.lines.length - linesAfterPager));
  // A line that recurs, such as an empty one, could be matched with one far down, so the plain cut is tried first.
  const isSameStart = !driftBetween(shown, lines.slice(0, Math.min(pagedEnd, shown.length)), ignored);
  const runs = isSameStart ? [] : (driftBetween(shown, lines.slice(0, pagedEnd), ignored) ?? []);
  const [before, last] = [runs.at(-2), runs.at(-1)];
  const addedAtEnd = last?.added ? last.count - (before?.removed ? before.count : 0) : 0;
  const unseen = isSameStart ? pagedEnd - shown.length : Math.max(0, addedAtEnd);
  return { ...answer, lines: [...lines.slice(0, pagedEnd - unseen), ...lines.slice(pagedEnd)] };
}
