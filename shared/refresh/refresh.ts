import type { ChangeObject } from 'diff';
import { linesFor, REDRAW } from '../capture/response-lines';
import { applyChanges, editLines, Refusal } from '../edit/change';
import { type Demo, rebuildDemo } from '../format/demo';
import { withLineFeeds } from '../format/lines';
import { type CannedAnswer, cannedAnswers } from './canned';
import { driftBetween, firstChanged, type IgnoredText } from './drift';
import { ownFilesOf } from './own-files';
import type { RealAnswer, RealLine } from './real-answer';
import { withBranchesToFill } from './recurring';

export interface Refreshed {
  /** The files that changed, with LF line ends. */
  readonly files: Map<string, string>;
  /** By step index, why it could not be refreshed. */
  readonly refusals: Map<number, string>;
}

/**
 * Rewrites only the printed lines that drifted. A rewrite is kept only if it mends its step and breaks no other.
 * The steps in `leftAlone` have no real answer, and must go on printing what they do.
 */
export function refresh(
  demo: Demo,
  real: readonly RealAnswer[],
  ignored: readonly IgnoredText[],
  leftAlone: readonly number[] = [],
): Refreshed {
  const original = new Map([...demo.texts].map(([name, text]) => [name, withLineFeeds(text)]));
  const survey = (files: ReadonlyMap<string, string>) => {
    const answers = cannedAnswers(rebuildDemo(demo, files));
    return {
      files,
      answers,
      drifts: new Map(real.map(({ step, lines }) => [step, driftBetween(answers[step]?.lines ?? [], lines, ignored)])),
    };
  };
  const refusals = new Map<number, string>();
  let now = survey(withBranchesToFill(demo, original, real, ignored));

  for (const { step, lines, doubt } of real) {
    const [runs, answer] = [now.drifts.get(step), now.answers[step]];
    if (!runs || !answer) continue;
    try {
      if (doubt) throw new Refusal(doubt);
      const own = ownFilesOf(demo, demo.script.steps[step]?.command ?? '');
      const [file = ''] = own;
      const next = survey(rewrite(now.files, { anchor: { file, line: 0 }, ...answer }, runs, lines));
      const changed = [...next.files.keys()].filter((name) => next.files.get(name) !== now.files.get(name));
      const shared = changed.find((name) => !own.has(name));
      if (shared) throw new Refusal(`those lines come from ${shared}, which is played elsewhere too. Edit it by hand`);
      const broken = real.find((other) => next.drifts.get(other.step) && !now.drifts.get(other.step))?.step;
      if (broken !== undefined)
        throw new Refusal(
          `the same lines answer step ${broken + 1}, where they are right. Give the two steps a branch each`,
        );
      const disturbed = firstChanged(leftAlone, now.answers, next.answers);
      if (disturbed !== undefined)
        throw new Refusal(
          `the same lines answer step ${disturbed + 1}, which is to stay as it is. Give the two steps a branch each`,
        );
      if (next.drifts.get(step))
        throw new Refusal(`its directives decide what is printed. Edit ${answer.anchor?.file} by hand`);
      now = next;
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      refusals.set(step, thrown.message);
    }
  }
  return { files: new Map([...now.files].filter(([name, text]) => text !== original.get(name))), refusals };
}

function rewrite(
  files: ReadonlyMap<string, string>,
  { lines, anchor }: Required<CannedAnswer>,
  runs: readonly ChangeObject<string[]>[],
  real: readonly RealLine[],
): Map<string, string> {
  const edits: { file: string; index: number; removes: boolean; adds: string[] }[] = [];
  let [inCanned, inReal] = [0, 0];
  for (const [position, { added, removed, count }] of runs.entries()) {
    for (const { place, isLiteral } of removed ? lines.slice(inCanned, inCanned + count) : []) {
      if (!isLiteral)
        throw new Refusal(`${place.file}:${place.line} builds that line from variables or pieces. Edit it by hand`);
      edits.push({ file: place.file, index: place.line - 1, removes: true, adds: [] });
    }
    if (added) {
      const replaced = runs[position - 1]?.removed ? lines[inCanned - (runs[position - 1]?.count ?? 0)] : undefined;
      // The last state of a progress bar has to go on drawing over the ones before it.
      const fresh = real
        .slice(inReal, inReal + count)
        .map((line, offset) =>
          offset === 0 && replaced?.text.includes('\r') ? { ...line, text: REDRAW + line.text } : line,
        );
      const [before, after] = [lines[inCanned - 1]?.place, lines[inCanned]?.place];
      const { file, line } = replaced?.place ?? before ?? (after ? { ...after, line: after.line - 1 } : anchor);
      edits.push({ file, index: line, removes: false, adds: linesFor(fresh, 0) });
    }
    if (!added) inCanned += count;
    if (!removed) inReal += count;
  }
  const changes = [...new Set(edits.map(({ file }) => file))].map((file) =>
    editLines({ files }, file, (source) => {
      const bottomUp = edits
        .filter((edit) => edit.file === file)
        .sort((a, b) => b.index - a.index || Number(b.removes) - Number(a.removes));
      for (const { index, removes, adds } of bottomUp) source.splice(index, Number(removes), ...adds);
    }),
  );
  return applyChanges(files, changes);
}
