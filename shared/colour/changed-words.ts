import { diffWordsWithSpace } from 'diff';
import type { Span } from './paint';

export interface ChangedWords {
  readonly span: Span;
  readonly content: string;
}

/** Past this many changed words, a text has simply been replaced. */
const MOST_CHANGES = 200;

/** The edits that make one text of another, so that the words which stay can keep their colours. */
export function changedWords(before: string, after: string): ChangedWords[] {
  const parts = diffWordsWithSpace(before, after, { maxEditLength: MOST_CHANGES });
  if (!parts) return [{ span: [0, before.length], content: after }];
  const changes: ChangedWords[] = [];
  let end = 0;
  for (const [index, { value, added, removed }] of parts.entries()) {
    const replaced = added && parts[index - 1]?.removed ? changes.pop() : undefined;
    const start = replaced?.span[0] ?? end;
    if (!added) end += value.length;
    if (added || removed) changes.push({ span: [start, end], content: added ? value : '' });
  }
  return changes;
}
