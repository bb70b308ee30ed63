import type { Sight } from '../../program/driver';
import { asksForAKey } from '../../program/question';
import type { Leg } from './legs';

const SETTLED_MS = 100;

/** The key for the demo's `@wait` after the text `wait`, if the real program sits there waiting for one. */
export function keyFor(wait: string, sight: Sight, leg: Leg, linesShown: number): string | undefined {
  const { leftOfCursor, prompt, isEditing, silenceMs, foreground } = sight;
  if (silenceMs < SETTLED_MS || isEditing || prompt.confidence === 'sure') return undefined;
  // The wait was only the speaker's, and the program is already at the question after it.
  const isAtQuestion = leg.endsIn === 'answer' && leftOfCursor === leg.prompt && linesShown >= leg.lineCount;
  if (isAtQuestion) return undefined;
  const isSamePlace = leftOfCursor.trimEnd() === wait.trimEnd();
  const asksForKey = asksForAKey(leftOfCursor);
  if (prompt.confidence === 'likely' && !isSamePlace && !asksForKey) return undefined;
  if (foreground.awaits === 'key') return ' ';
  // At any other question, Enter would accept a default that nobody chose.
  if (foreground.awaits === 'line') return isSamePlace || asksForKey ? '\r' : undefined;
  return foreground.awaits === 'unknown' && asksForKey ? '\r' : undefined;
}
