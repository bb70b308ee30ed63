import type { Demo } from '../format/demo';
import { isSameCommand } from './match';
import { stepsLike } from './recurrences';
import type { ScriptPlace, State } from './reply';
import type { Command } from './run-command';

/** Where a line stands in the script, and where it leaves the talk. */
export interface Placing extends ScriptPlace {
  /** The step that the line is taken for. Absent if the script does not have its command. */
  readonly step?: number;
  /** It did not move the script on. */
  readonly isDetour: boolean;
}

/** A speaker may forget this many steps, and a command from further on is a detour. */
const MOST_SKIPPED = 2;
/** These are typed at any time, so they never mean that steps were skipped. */
const TIDYING = /^\s*(?:clear|\.?cls|reset)?\s*$/i;

export function placingOf(demo: Demo, state: State, { command, isScripted }: Command): Placing {
  const { position, skippedTo } = state;
  const waiting = stepAt(demo, state, position, command);
  // The second command in a row from further on shows that the first was no detour.
  const carriedOn = skippedTo === undefined || isScripted ? undefined : stepAt(demo, state, skippedTo, command);
  const isTidying = TIDYING.test(command);
  const hasRepeated = isSameCommand(demo, state.lastCommand, demo.script.steps[position - 1]?.command ?? '');
  const step = isTidying ? waiting : hasRepeated ? (waiting ?? carriedOn) : (carriedOn ?? waiting);
  if (step !== undefined) return { step, isDetour: false, position: step + 1, skippedTo: undefined };

  const like = stepsLike(demo, command === '' && demo.settings.repeat ? state.lastCommand : command);
  const nearest = nearestTo(position, like);
  const stays = { step: nearest, isDetour: true, position, skippedTo };
  if (demo.settings.state === 'typed' || isTidying) return stays;
  const further = skippedTo === undefined ? undefined : within(demo, skippedTo, like);
  // A debugger's `continue`, typed time after time, goes on from the one before.
  const goesOn = !hasRepeated && isSameCommand(demo, state.lastCommand, command);
  const reached = (goesOn ? further : undefined) ?? within(demo, position, like) ?? further;
  if (reached === undefined) return stays;
  const repeatsLastStep = nearest === position - 1 && skippedTo === undefined;
  return { ...stays, step: repeatsLastStep ? nearest : reached, skippedTo: reached + 1 };
}

/** For a step that is a bare Enter, the index of the step whose command it repeats, if the tool repeats any. */
export function stepRepeatedBy({ script: { steps } }: Demo, step: number): number | undefined {
  if (steps[step]?.command.trim() !== '') return undefined;
  const repeated = steps.findLastIndex(
    ({ command, isComment }, at) => at < step && !isComment && command.trim() !== '',
  );
  return repeated < 0 ? undefined : repeated;
}

/** The step at `first` if it is `line`, or the first after comments that nobody typed. */
function stepAt(demo: Demo, { lastCommand }: State, first: number, line: string): number | undefined {
  const meanings = line === '' && demo.settings.repeat ? [line, lastCommand] : [line];
  for (let index = first; ; index++) {
    const step = demo.script.steps[index];
    if (step && meanings.some((meaning) => isSameCommand(demo, meaning, step.command))) return index;
    if (!step?.isComment) return undefined;
  }
}

/** The first of `steps` that is reached from `first` by skipping no more than a speaker might. */
function within({ script }: Demo, first: number, steps: readonly number[]): number | undefined {
  const step = steps.find((index) => index >= first);
  let skipped = 0;
  for (let index = first; index < (step ?? 0) && skipped <= MOST_SKIPPED; index++)
    if (!script.steps[index]?.isComment) skipped++;
  return skipped <= MOST_SKIPPED ? step : undefined;
}

/** Of two that are as near, the one that has been shown already gives less away. */
function nearestTo(position: number, steps: readonly number[]): number | undefined {
  const [past, future] = [steps.findLast((index) => index < position), steps.find((index) => index >= position)];
  if (past === undefined || future === undefined) return past ?? future;
  return position - 1 - past <= future - position ? past : future;
}
