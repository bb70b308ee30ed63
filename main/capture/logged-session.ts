import type { Session } from '../../shared/capture/session';
import { type PromptLine, promptLinesOf } from './prompts/prompt-lines';
import type { Seen } from './read/seen';
import { sessionAt } from './steps';

/** A session, with what is needed to hold its demo against its source. */
export interface SourcedSession {
  readonly session: Session;
  /** The rows that a step's output left in view in the source, by the step's index, where that is known. */
  readonly lastRows: ReadonlyMap<number, readonly string[]>;
  /** No prompt was found, so the whole recording was made one step. */
  readonly hadNoShell?: boolean;
  /** It was made in tmux, with the window split. */
  readonly hadSplit?: boolean;
}

/** Replaying takes longer than importing, and a longer log is no talk. */
const MOST_LINES_REPLAYED = 20_000;
/** About a screenful. */
const IN_VIEW = { lines: 24, characters: 10_000 };

/** For a log in which nothing redraws, so that its lines are all there is to it. */
export function loggedSessionOf(seen: readonly Seen[], promptPattern?: string): SourcedSession {
  const entries = promptLinesOf(seen, promptPattern);
  const { session, stepOf } = sessionAt(seen, entries);
  const lastRows = new Map<number, readonly string[]>();
  // A log that clears the screen redraws, so the lines are all that was seen.
  for (const [index, entry] of seen.length > MOST_LINES_REPLAYED ? [] : entries.entries()) {
    const step = stepOf.get(entry);
    if (step !== undefined) lastRows.set(step, lastLinesBetween(seen, entry, entries[index + 1]));
  }
  return { session, lastRows };
}

function lastLinesBetween(seen: readonly Seen[], entry: PromptLine, next: PromptLine | undefined): string[] {
  const end = next ? next.index - (next.upper ? 1 : 0) : seen.length;
  const texts = seen
    .slice(Math.max(entry.index + 1, end - IN_VIEW.lines), end)
    .flatMap((item) => (item.kind === 'line' ? item.text.replace(/\p{Cc}/gu, '') : []));
  return [
    texts
      .join('')
      .slice(-IN_VIEW.characters)
      .replace(/^[\p{M}\udc00-\udfff]+/u, ''),
  ];
}
