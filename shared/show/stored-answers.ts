import type { Answer } from '../engine/reply';
import type { Demo } from '../format/demo';
import { perDemo } from '../format/per-demo';
import { allVariableUses } from '../format/variables';

/**
 * An answer as an event holds it. A hidden one is never stored. All that a demo can tell about it is which of its own
 * texts it equals, so the number of that text is enough to take the same branch again. It is -1 for any other.
 */
export type StoredAnswer = string | { readonly hidden: number };

const ANY_OTHER = '(hidden)';

export function storedAnswer(demo: Demo, { text, isHidden }: Answer): StoredAnswer {
  return isHidden ? { hidden: textsOf(demo).indexOf(text) } : text;
}

export function restoredAnswer(demo: Demo, stored: StoredAnswer): string {
  return typeof stored === 'string' ? stored : (textsOf(demo)[stored.hidden] ?? ANY_OTHER);
}

const textsOf = perDemo((demo): string[] => {
  const { openingAnswers, steps } = demo.script;
  const scripted = [...openingAnswers, ...steps.flatMap(({ answers }) => answers)].map(({ text }) => text);
  return ['', ...scripted, ...allVariableUses(demo).flatMap(({ value }) => value ?? [])];
});
