import { type Demo, responseNamed } from '../format/demo';
import { perDemo } from '../format/per-demo';
import type { ResponseFile } from '../format/response';
import { allVariableUses, TIME_IN_SCRIPT } from '../format/variables';
import { withLine } from './history';
import { findRule } from './match';
import type { Output } from './output';
import { timeInScript } from './recurrences';
import { type Reply, type State, stateWith } from './reply';
import { type RunOptions, runResponse } from './run';
import { toolAnswerTo } from './tool-answers';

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

/** What answers a line. */
interface Answerer {
  /** The line itself, or the last command if Enter repeats that. */
  readonly line: string;
  readonly response?: ResponseFile;
  readonly captures: readonly string[];
  /** A rule or the tool's housekeeping answers it, or it needs no answer. */
  readonly understood: boolean;
  /** The stage must not take it: any answer would give the trick away. */
  readonly isHeld: boolean;
  /** It took a comparison with every rule. */
  readonly wasSearchedFor?: boolean;
}

/** A step of the script is never held, or the clicker would be stuck at it. */
export function answererOf(
  demo: Demo,
  state: State,
  { command, isComment = false }: Command,
  isStep: boolean,
): Answerer {
  const repeats = isBlank(demo, command) && demo.settings.repeat && state.lastCommand !== '' && !hasRuleForEnter(demo);
  const line = repeats ? state.lastCommand : command;
  const match = findRule(demo, line);
  const wasSearchedFor = demo.settings.match === 'fuzzy' && (!match || match.isNearMiss);
  const answered = { line, captures: [], understood: true, isHeld: false, wasSearchedFor };
  if (match) return { ...answered, response: responseNamed(demo, match.rule.file), captures: match.captures };
  if (isComment || isBlank(demo, line)) return answered;

  const tool = line.trim() === '' ? undefined : toolAnswerTo(demo, line, withLine(state.history, command));
  if (tool?.kind === 'housekeeping') return { ...answered, response: tool.response, captures: tool.captures };
  const missed = { ...answered, understood: false };
  if (!isStep && (demo.settings.guard || tool?.kind === 'real')) return { ...missed, isHeld: true };
  if (demo.written.has('unknown')) return { ...missed, response: responseNamed(demo, demo.written.get('unknown')) };
  return tool?.kind === 'nonsense' ? { ...missed, response: tool.response, captures: tool.captures } : missed;
}

/** Plays the answer to one line, taken for the script's `step` if it has one. The place in the talk stays as `state` has it. */
export function runCommand(
  demo: Demo,
  state: State,
  command: Command,
  step: number | undefined,
  options?: RunOptions,
): Reply {
  const { line, response, captures, understood, wasSearchedFor } = answererOf(demo, state, command, step !== undefined);
  const variables = new Map(state.variables).set('command', line);
  for (const [index, capture] of captures.entries()) variables.set(String(index + 1), capture);
  if (looksAtTimeInScript(demo))
    variables.set(TIME_IN_SCRIPT, step === undefined ? '' : String(timeInScript(demo, step)));
  const lastCommand = isBlank(demo, command.command) || command.isComment ? state.lastCommand : command.command;
  const history = withLine(state.history, command.command);
  const reply = runResponse(demo, response, { ...state, variables, lastCommand, history }, options);

  const output: readonly Output[] = command.isComment ? [{ kind: 'write', text: '\n' }, ...reply.output] : reply.output;
  // The tool's own responses have no file, and leave the demo's variables alone.
  const kept =
    response?.file === '' ? { ...reply.state, variables: new Map(state.variables).set('command', line) } : reply.state;
  return {
    ...reply,
    output,
    state: kept,
    understood,
    step,
    work: reply.work + (wasSearchedFor ? demo.rules.length : 0),
  };
}

function isBlank({ settings }: Demo, line: string): boolean {
  return (settings.match === 'exact' ? line : line.trim()) === '';
}

function hasRuleForEnter(demo: Demo): boolean {
  return findRule(demo, '')?.rule.kind === 'command';
}
