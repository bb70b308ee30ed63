import { type Demo, responseNamed } from '../format/demo';
import { perDemo } from '../format/per-demo';
import { allVariableUses, TIME_IN_SCRIPT } from '../format/variables';
import { findRule } from './match';
import type { Output } from './output';
import { timeInScript } from './recurrences';
import { type Reply, type State, stateWith } from './reply';
import { type RunOptions, runResponse } from './run';

export interface Command {
  readonly command: string;
  readonly isComment?: boolean;
  /** The script typed it, by Next, mash or autoplay, so it is the waiting step whatever came before. */
  readonly isScripted?: boolean;
}

const looksAtTimeInScript = perDemo((demo) => allVariableUses(demo).some(({ name }) => name.text === TIME_IN_SCRIPT));

/** What happens before the first prompt. */
export function start(demo: Demo, options?: RunOptions): Reply {
  const state = stateWith([['prompt', demo.settings.prompt]]);
  return runResponse(demo, responseNamed(demo, demo.written.get('startup')), state, options);
}

/** Plays the answer to one line, taken for the script's `step` if it has one. The place in the talk stays as `state` has it. */
export function runCommand(
  demo: Demo,
  state: State,
  { command, isComment = false }: Command,
  step: number | undefined,
  options?: RunOptions,
): Reply {
  const isEmpty = (demo.settings.match === 'exact' ? command : command.trim()) === '';
  const repeats = isEmpty && demo.settings.repeat && state.lastCommand !== '' && !hasRuleForEnter(demo);
  const line = repeats ? state.lastCommand : command;
  const match = findRule(demo, line);
  const understood = match !== undefined || isComment || (isEmpty && !repeats);

  const variables = new Map(state.variables).set('command', line);
  for (const [index, capture] of match?.captures.entries() ?? []) variables.set(String(index + 1), capture);
  if (looksAtTimeInScript(demo))
    variables.set(TIME_IN_SCRIPT, step === undefined ? '' : String(timeInScript(demo, step)));
  const response = responseNamed(demo, understood ? match?.rule.file : demo.written.get('unknown'));
  const lastCommand = isEmpty || isComment ? state.lastCommand : command;
  const reply = runResponse(demo, response, { ...state, variables, lastCommand }, options);

  const output: readonly Output[] = isComment ? [{ kind: 'write', text: '\n' }, ...reply.output] : reply.output;
  const searchedAllRules = demo.settings.match === 'fuzzy' && (!match || match.isNearMiss);
  return { ...reply, output, understood, step, work: reply.work + (searchedAllRules ? demo.rules.length : 0) };
}

function hasRuleForEnter(demo: Demo): boolean {
  return findRule(demo, '')?.rule.kind === 'command';
}
