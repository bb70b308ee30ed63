import type { Demo } from '../format/demo';
import { withLine } from './history';
import { isSameCommand } from './match';
import { placingOf, stepRepeatedBy } from './place';
import { scriptedStates } from './play-script';
import { promptOf, type Reply, type State } from './reply';
import { type RunOptions, runResponse } from './run';
import { type Command, runCommand } from './run-command';

/** The whole engine: no clock, no I/O, and `state` is never changed. To answer a question, call it again with one more answer. */
export function respond(demo: Demo, state: State, command: Command, options?: RunOptions): Reply {
  const { step, isDetour, position, skippedTo } = placingOf(demo, state, command);
  // A step that is a bare Enter repeats the script's command, whatever was asked in between.
  const repeated = step === undefined || isDetour ? undefined : stepRepeatedBy(demo, step);
  const lastCommand = demo.script.steps[repeated ?? -1]?.command ?? state.lastCommand;
  const placed = { ...state, position, skippedTo, lastCommand };
  if (demo.settings.state === 'typed') return runCommand(demo, placed, command, step, options);

  // A command of no step sees what the room has seen, and that takes in a step that was just skipped to.
  const seenUpTo = step ?? (hasJustSkipped(demo, state) ? skippedTo : undefined);
  const { variables, hidden } = (seenUpTo === undefined ? undefined : scriptedStates(demo)(seenUpTo)) ?? state;
  const reply = runCommand(demo, { ...placed, variables, hidden }, command, step, options);
  if (!isDetour) return reply;
  // A step that is shown out of its place has no effect. A command of no step has its own, until the next step.
  if (step !== undefined)
    return { ...reply, exited: false, state: { ...reply.state, variables: state.variables, hidden: state.hidden } };
  return {
    ...reply,
    state: { ...reply.state, variables: new Map(reply.state.variables).set('prompt', promptOf(state)) },
  };
}

function hasJustSkipped(demo: Demo, { skippedTo, position, lastCommand }: State): boolean {
  const wasLast = (index: number): boolean => isSameCommand(demo, lastCommand, demo.script.steps[index]?.command ?? '');
  return skippedTo !== undefined && wasLast(skippedTo - 1) && !wasLast(position - 1);
}

/** For a line that something else answers. It only becomes the last command, and no response is played. */
export function passOver(demo: Demo, state: State, command: Command): Reply {
  const { position, skippedTo } = placingOf(demo, state, command);
  const lastCommand = command.command.trim() === '' ? state.lastCommand : command.command;
  const history = withLine(state.history, command.command);
  return { ...runResponse(demo, undefined, { ...state, position, skippedTo, lastCommand, history }), understood: true };
}
