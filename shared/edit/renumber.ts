import { findRule } from '../engine/match';
import { timeInScript } from '../engine/recurrences';
import { type Demo, responseNamed } from '../format/demo';
import { TIME_IN_SCRIPT } from '../format/variables';
import { afterChanges, type Change, type EditableDemo, editLines } from './change';

/** Stands in a test for a time that the script no longer has. */
const REMOVED = 'removed';

/**
 * A change to the script, and those to responses that let each step keep its answer, where that goes by the step's
 * time in the script. `reorder` does to a list of the old steps' indexes what the change does to the steps.
 */
export function keepingAnswers(
  editable: EditableDemo,
  change: Change,
  reorder: (steps: (number | undefined)[]) => void,
): Change[] {
  const before = editable.demo;
  const after = afterChanges(editable, [change]).demo;
  const order: (number | undefined)[] = [...before.script.steps.keys()];
  reorder(order);
  const newIndexOf = new Map(order.map((old, index) => [old, index]));

  const timesByFile = new Map<string, Map<string, string>>();
  for (const index of before.script.steps.keys()) {
    const file = fileOfStep(before, index);
    const moved = newIndexOf.get(index);
    if (file === undefined) continue;
    const time =
      moved !== undefined && fileOfStep(after, moved) === file ? String(timeInScript(after, moved)) : REMOVED;
    timesByFile.set(file, (timesByFile.get(file) ?? new Map()).set(String(timeInScript(before, index)), time));
  }
  return [change, ...[...timesByFile].flatMap(([file, times]) => renumber(editable, file, times))];
}

/** A pattern's file counts the times of many commands at once, so its tests are left alone. */
function fileOfStep(demo: Demo, index: number): string | undefined {
  const rule = findRule(demo, demo.script.steps[index]?.command ?? '')?.rule;
  return rule?.kind === 'pattern' ? undefined : responseNamed(demo, rule?.file)?.file;
}

function renumber(editable: EditableDemo, file: string, times: ReadonlyMap<string, string>): Change[] {
  const stale = (editable.demo.responses.get(file)?.statements ?? []).flatMap((statement) => {
    const test = 'test' in statement ? statement.test : undefined;
    const time = test?.name.text === TIME_IN_SCRIPT ? times.get(test.value.text) : undefined;
    return test && time !== undefined && time !== test.value.text ? [{ ...test.value.place, time }] : [];
  });
  if (stale.length === 0) return [];
  return [
    editLines(editable, file, (lines) => {
      for (const { line, column, time } of stale) lines[line - 1] = `${lines[line - 1]?.slice(0, column - 1)}${time}`;
    }),
  ];
}
