import type { Demo } from '../format/demo';
import { perDemo } from '../format/per-demo';
import { meaningOf } from './match';

const indexOf = perDemo((demo) => {
  const stepsByMeaning = new Map<string, number[]>();
  const times = demo.script.steps.map(({ command }, index) => {
    const meaning = meaningOf(demo, command);
    const steps = stepsByMeaning.get(meaning) ?? [];
    stepsByMeaning.set(meaning, steps);
    return steps.push(index);
  });
  return { stepsByMeaning, times };
});

/** The indexes of the steps that run the same command as `line`, in order. */
export function stepsLike(demo: Demo, line: string): readonly number[] {
  return indexOf(demo).stepsByMeaning.get(meaningOf(demo, line)) ?? [];
}

/** 1 for the first step that runs its command, 2 for the second, and so on. */
export function timeInScript(demo: Demo, step: number): number {
  return indexOf(demo).times[step] ?? 1;
}
