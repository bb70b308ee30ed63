import { type Demo, responseNamed } from '../format/demo';
import type { Diagnostic } from '../format/diagnostic';
import { findRule } from './match';
import type { Output } from './output';
import { type Observer, type Run, runResponse, type Variables } from './run';

export interface State {
  readonly variables: Variables;
  /** What Enter on an empty line repeats. */
  readonly lastCommand: string;
}

export interface Reply {
  readonly output: readonly Output[];
  readonly state: State;
  readonly notes: readonly string[];
  readonly exited: boolean;
  readonly work: number;
  readonly size: number;
  /** False for a command that has no rule. An empty line and a comment need none. */
  readonly understood: boolean;
  readonly refusal?: Diagnostic;
}

export interface Command {
  readonly command: string;
  readonly isComment?: boolean;
}

export function promptOf(state: State): string {
  return state.variables.get('prompt') ?? '';
}

/** What happens before the first prompt. */
export function start(demo: Demo, observer?: Observer): Reply {
  const variables = new Map([['prompt', demo.settings.prompt]]);
  const response = responseNamed(demo, demo.written.get('startup'));
  return reply(runResponse(demo, response, variables, observer), '', true);
}

/** The whole engine: no clock, no I/O, and `state` is never changed. */
export function respond(demo: Demo, state: State, { command, isComment = false }: Command, observer?: Observer): Reply {
  const isEmpty = (demo.settings.match === 'exact' ? command : command.trim()) === '';
  const repeats = isEmpty && demo.settings.repeat && state.lastCommand !== '' && !hasRuleForEnter(demo);
  const line = repeats ? state.lastCommand : command;
  const match = findRule(demo, line);
  const understood = match !== undefined || isComment || (isEmpty && !repeats);

  const variables = new Map(state.variables).set('command', line);
  for (const [index, capture] of match?.captures.entries() ?? []) variables.set(String(index + 1), capture);
  const response = responseNamed(demo, understood ? match?.rule.file : demo.written.get('unknown'));
  const run = runResponse(demo, response, variables, observer);

  const output: readonly Output[] = isComment ? [{ kind: 'write', text: '\n' }, ...run.output] : run.output;
  const lastCommand = isEmpty || isComment ? state.lastCommand : command;
  const searchedAllRules = demo.settings.match === 'fuzzy' && (!match || match.isNearMiss);
  return reply(
    { ...run, output, work: run.work + (searchedAllRules ? demo.rules.length : 0) },
    lastCommand,
    understood,
  );
}

function hasRuleForEnter(demo: Demo): boolean {
  return findRule(demo, '')?.rule.kind === 'command';
}

function reply({ variables, ...run }: Run, lastCommand: string, understood: boolean): Reply {
  return { ...run, state: { variables, lastCommand }, understood };
}
