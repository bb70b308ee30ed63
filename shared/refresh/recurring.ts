import { responseTo } from '../edit/branch';
import { applyChanges, editLines, Refusal } from '../edit/change';
import { stepsLike, timeInScript } from '../engine/recurrences';
import type { Demo } from '../format/demo';
import type { Statement } from '../format/directive';
import { TIME_IN_SCRIPT } from '../format/variables';
import { driftBetween, type IgnoredText } from './drift';
import { ownFilesOf } from './own-files';
import type { RealAnswer } from './real-answer';

const PRINTS_NOTHING: readonly Statement['kind'][] = ['note', 'sleep', 'wait', 'assign', 'clear', 'nothing'];

/** Gives the empty response of a recurring command a branch for each time that its answer differs, or is not sure. */
export function withBranchesToFill(
  demo: Demo,
  files: ReadonlyMap<string, string>,
  real: readonly RealAnswer[],
  ignored: readonly IgnoredText[],
): Map<string, string> {
  const sure = new Map(real.flatMap(({ step, lines, doubt }) => (doubt ? [] : [[step, lines] as const])));
  const changes = demo.script.steps.flatMap(({ command }, index) => {
    const file = timeInScript(demo, index) === 1 ? emptyOwnFile(demo, command) : undefined;
    if (file === undefined) return [];
    const answers = stepsLike(demo, command).map((step) => sure.get(step));
    const usual = answers.findLast((lines) => lines !== undefined);
    if (!usual || !answers.some((lines) => lines?.length)) return [];
    const times = answers.flatMap((lines, at) => (!lines || driftBetween(usual, lines, ignored) ? [at + 1] : []));
    if (times.length === 0) return [];
    const tests = times.map((time, branch) => `@${branch === 0 ? 'if' : 'elif'} ${TIME_IN_SCRIPT}=${time}`);
    return [editLines({ files }, file, (lines) => lines.push(...tests, '@else', '@endif'))];
  });
  return applyChanges(files, changes);
}

function emptyOwnFile(demo: Demo, command: string): string | undefined {
  const response = responseTo(demo, command);
  if (!response?.statements.every(({ kind }) => PRINTS_NOTHING.includes(kind))) return undefined;
  try {
    return ownFilesOf(demo, command).has(response.file) ? response.file : undefined;
  } catch (thrown) {
    if (thrown instanceof Refusal) return undefined;
    throw thrown;
  }
}
