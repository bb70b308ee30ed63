import type { Answer } from '../engine/reply';
import type { Demo } from '../format/demo';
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

const texts = new WeakMap<Demo, string[]>();

function textsOf(demo: Demo): string[] {
  const { openingAnswers, steps } = demo.script;
  const known = texts.get(demo) ?? [
    '',
    ...[...openingAnswers, ...steps.flatMap(({ answers }) => answers)].map(({ text }) => text),
    ...allVariableUses(demo).flatMap(({ value }) => value ?? []),
  ];
  texts.set(demo, known);
  return known;
}
