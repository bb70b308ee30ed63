import { type Diagnostic, type Fix, replacement, warning } from './diagnostic';
import { appearanceOf, nameOddCharacter, retyped } from './look-alikes';
import { quote } from './quote';
import type { Token } from './token';

/** Edits between two texts, a swap of neighbours counting as one. Infinity once past `limit`. */
export function slipsBetween(a: string, b: string, limit: number): number {
  if (Math.abs(a.length - b.length) > limit) return Infinity;
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  if (same === a.length || same === b.length) return Math.abs(a.length - b.length);
  if (limit === 0) return Infinity;
  const after = (skipA: number, skipB: number): number =>
    1 + slipsBetween(a.slice(same + skipA), b.slice(same + skipB), limit - 1);
  const swapped = a[same] === b[same + 1] && a[same + 1] === b[same];
  return Math.min(after(1, 1), after(1, 0), after(0, 1), swapped ? after(2, 2) : Infinity);
}

/** The candidate that `text` was most likely meant to be. */
export function nearMiss(text: string, candidates: Iterable<string>): string | undefined {
  const wanted = text.toLowerCase();
  let limit = Math.min(3, Math.ceil(text.length / 4));
  let best: string | undefined;
  for (const candidate of candidates) {
    const slips = slipsBetween(wanted, candidate.toLowerCase(), limit);
    if (slips === Infinity) continue;
    if (slips === 0) return candidate;
    best = candidate;
    limit = slips - 1;
  }
  return best;
}

export interface Suggestion {
  /** Ends a message: empty, or a sentence with a leading space. */
  readonly hint: string;
  readonly fixes: Fix[];
}

/** Also names a character that makes two texts differ where they look the same. */
export function suggest(text: string, candidates: Iterable<string>): Suggestion {
  const [all, appearance] = [[...candidates], appearanceOf(text)];
  for (const twin of all.filter((candidate) => appearanceOf(candidate) === appearance)) {
    const [own, other] = [nameOddCharacter(text, twin), nameOddCharacter(twin, text)];
    const hint = own
      ? ` It has ${own}. Did you mean ${quote(twin)}?`
      : ` It looks like ${quote(twin)}, but that has ${other}.`;
    if (own ?? other) return { hint, fixes: [replacement(twin)] };
  }
  const { typed, oddity } = retyped(text) ?? {};
  const meant = nearMiss(typed ?? text, all) ?? typed;
  if (meant === undefined) return { hint: '', fixes: [] };
  const cause = oddity ? ` It has ${oddity}.` : '';
  return { hint: `${cause} Did you mean ${quote(meant)}?`, fixes: [replacement(meant)] };
}

/** A warning for a command that the keyboard does not give, though it looks as if it would. */
export function oddCharacterIn({ text, place }: Token): Diagnostic[] {
  const { typed, oddity } = retyped(text) ?? {};
  if (typed === undefined) return [];
  const message = `${quote(text)} has ${oddity}, so it is not the ${quote(typed)} that you would type.`;
  return [warning(place, 'odd-character', message, replacement(typed))];
}

/** Enough for any list that a person reads. Each search looks at every candidate, so thousands would take minutes. */
export const MOST_SEARCHES = 100;

/** `suggest`, for a check that may find a great many problems. */
export function limitedSuggestions(): (text: string, candidates: () => Iterable<string>) => Suggestion {
  let searches = 0;
  return (text, candidates) => suggest(text, searches++ < MOST_SEARCHES ? candidates() : []);
}
