import { spelledOut } from '../engine/aliases';
import { findRule, forgivenCommand, looseKey } from '../engine/match';
import { isSlipFor } from '../engine/near-miss-rule';
import { textOf } from '../engine/output';
import { placingOf, stepRepeatedBy } from '../engine/place';
import { promptOf, type State } from '../engine/reply';
import { respond } from '../engine/respond';
import { answererOf, type Command } from '../engine/run-command';
import type { Demo } from '../format/demo';
import { parseScript, type Step } from '../format/script';
import { stripEscapes } from '../terminal/escapes';
import { repeatsOnEnter } from '../tools/debuggers';
import { TOOLS } from '../tools/tools';
import { hasControlKeys, isMasked } from './sent-command';

/** How a line goes to the real program. */
export interface Route {
  /** What the program is sent. It is the line as typed, except where a step's bare Enter has to be spelled out. */
  readonly line: string;
  /** What that runs: the line, or the command that a bare Enter repeats. */
  readonly command: string;
  /** The demo has an answer, which is the net. Otherwise the line is improvised, and only the program can answer. */
  readonly hasNet: boolean;
  /** The index of the step with which it moves the script on. */
  readonly step?: number;
  /** The scripted command that it was most likely meant to be. */
  readonly slipFor?: string;
}

/** What this run of the program has been sent, which decides what a bare Enter would do there. */
export interface SentLines {
  /** The last command, or an empty text if there was none. Undefined while it is not certain which is the last. */
  readonly last: string | undefined;
  /** The command that a step ran, however it was spelled. */
  ofStep(step: number): string | undefined;
}

/** Undefined for a line that is not sent. The demo's matching decides only whether a line is sent, and never what. */
export function routeOf(demo: Demo, state: State, typed: Command, sent?: SentLines): Route | undefined {
  const line = typed.command;
  const placing = placingOf(demo, state, typed);
  const scripted = demo.script.steps[placing.step ?? -1];
  const step = placing.isDetour ? undefined : placing.step;
  const { line: command, understood } = answererOf(demo, state, typed, scripted !== undefined);
  const hasNet = understood || scripted !== undefined;
  if (typed.isComment || scripted?.isComment || hasControlKeys(line) || (hasNet && isMasked(line))) return undefined;

  if (step !== undefined && scripted?.command.trim() === '' && line.trim() === '')
    return routeOfScriptedEnter(demo, state, typed, step, sent);
  if (line.trim() === '')
    return command !== line && command === sent?.last ? { line, command, hasNet, step } : undefined;
  if (line !== scripted?.command && (!isCommand(line) || (!scripted && isOnlyForTheDemo(demo, line)))) return undefined;
  return { line, command, hasNet, step, slipFor: stepMistypedAs(demo, line, scripted)?.command };
}

/** A debugger's Enter repeats its last command, so after a question the command of the step before is spelled out. */
function routeOfScriptedEnter(
  demo: Demo,
  state: State,
  typed: Command,
  step: number,
  sent: SentLines | undefined,
): Route | undefined {
  const repeated = stepRepeatedBy(demo, step);
  const command = repeated === undefined ? '' : sent?.ofStep(repeated);
  if (command === undefined) return undefined;
  if (command === sent?.last) return { line: typed.command, command, hasNet: true, step };
  // A recorded Enter that printed nothing repeated nothing, as after gdb's `run`.
  const repeats = findRule(demo, '')
    ? repeatsOnEnter(stripEscapes(promptOf(state))) && textOf(respond(demo, state, typed).output).trim() !== ''
    : demo.settings.repeat;
  return repeats && command !== '' ? { line: command, command, hasNet: true, step } : undefined;
}

/** A comment or a directive is no command, even where a script is piped in as if it were typed. */
function isCommand(line: string): boolean {
  const [step] = parseScript('', line.trimStart()).steps;
  return step?.command === line.trimStart() && !step.isComment;
}

/** Whether a line outside the script is left to its canned answer. */
function isOnlyForTheDemo(demo: Demo, line: string): boolean {
  const [forgiven, { tool }] = [forgivenCommand(demo, line), demo.settings];
  // The real history would list the set-up, and the speaker's own past.
  if (forgiven === undefined) return (tool && TOOLS[tool].history?.line.test(spelledOut(demo, line))) ?? false;
  // The program has none of the demo's aliases and rewrites, and forgives no slip.
  return !isSameToTool(demo, line, forgiven);
}

/** `scripted` is the step that the demo takes the line for. */
function stepMistypedAs(demo: Demo, line: string, scripted: Step | undefined): Step | undefined {
  const match = findRule(demo, line);
  if (scripted) {
    const isSlip = match?.isNearMiss || isSlipFor(line, scripted.command);
    return isSlip && !isSameToTool(demo, line, scripted.command) ? scripted : undefined;
  }
  const meant = demo.script.steps.find(({ command, isComment }) => !isComment && isSlipFor(line, command));
  if (!meant || match?.rule.kind !== 'command') return meant;
  // A rule of its own that plays the same file is how the original forgives a slip.
  return findRule(demo, meant.command)?.rule.file.text === match.rule.file.text ? meant : undefined;
}

/** Whether two lines differ only in case, spacing and the tool's own abbreviations. */
function isSameToTool(demo: Demo, a: string, b: string): boolean {
  return looseKey(a) === looseKey(b) || looseKey(spelledOut(demo, a)) === looseKey(spelledOut(demo, b));
}
