import { type Demo, responseNamed } from '../format/demo';
import { findRule } from './match';
import type { Output } from './output';
import { stepRunBy } from './place';
import type { Reply, State } from './reply';
import { stateWith } from './reply';
import type { RunOptions } from './run';
import { runResponse } from './run';

export interface Command {
  readonly command: string;
  readonly isComment?: boolean;
}

/** What happens before the first prompt. */
export function start(demo: Demo, options?: RunOptions): Reply {
  const state = stateWith([['prompt', demo.settings.prompt]]);
  return runResponse(demo, responseNamed(demo, demo.written.get('startup')), state, options);
}

/** The whole engine: no clock, no I/O, and `state` is never changed. To answer a question, call it again with one more answer. */
export function respond(
  demo: Demo,
  state: State,
  { command, isComment = false }: Command,
  options?: RunOptions,
): Reply {
  const isEmpty = (demo.settings.match === 'exact' ? command : command.trim()) === '';
  const repeats = isEmpty && demo.settings.repeat && state.lastCommand !== '' && !hasRuleForEnter(demo);
  const line = repeats ? state.lastCommand : command;
  const match = findRule(demo, line);
  const understood = match !== undefined || isComment || (isEmpty && !repeats);

  const variables = new Map(state.variables).set('command', line);
  for (const [index, capture] of match?.captures.entries() ?? []) variables.set(String(index + 1), capture);
  const response = responseNamed(demo, understood ? match?.rule.file : demo.written.get('unknown'));
  const lastCommand = isEmpty || isComment ? state.lastCommand : command;
  const step = stepRunBy(demo, state, command);
  const position = step === undefined ? state.position : step + 1;
  const reply = runResponse(demo, response, { ...state, variables, lastCommand, position }, options);

  const output: readonly Output[] = isComment ? [{ kind: 'write', text: '\n' }, ...reply.output] : reply.output;
  const searchedAllRules = demo.settings.match === 'fuzzy' && (!match || match.isNearMiss);
  return { ...reply, output, understood, step, work: reply.work + (searchedAllRules ? demo.rules.length : 0) };
}

function hasRuleForEnter(demo: Demo): boolean {
  return findRule(demo, '')?.rule.kind === 'command';
}
