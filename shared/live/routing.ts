import { spelledOut } from '../engine/aliases';
import { findRule, forgivenCommand, looseKey } from '../engine/match';
import { isSlipFor } from '../engine/near-miss-rule';
import { placingOf } from '../engine/place';
import type { State } from '../engine/reply';
import { answererOf, type Command } from '../engine/run-command';
import type { Demo } from '../format/demo';
import { TOOLS } from '../tools/tools';
import { commandSentFor, isMasked } from './sent-command';

/** What the real program would be sent for a line. */
export interface Route {
  readonly command: string;
  /** The demo has an answer, which is the net. Otherwise the line is improvised, and only the program can answer. */
  readonly hasNet: boolean;
  /** The index of the step with which it moves the script on. */
  readonly step?: number;
  /** It stands for an Enter on an empty line, which repeats `command`. */
  readonly isRepeat?: boolean;
  /** The scripted command that it was most likely meant to be, and which the demo does not take it for. */
  readonly slipFor?: string;
}

/** Undefined for a line that is never sent. */
export function routeOf(demo: Demo, state: State, typed: Command): Route | undefined {
  const route = routeAsWritten(demo, state, typed);
  return route?.hasNet && isMasked(route.command) ? undefined : route;
}

function routeAsWritten(demo: Demo, state: State, typed: Command): Route | undefined {
  if (typed.isComment) return undefined;
  const placing = placingOf(demo, state, typed);
  const scripted = demo.script.steps[placing.step ?? -1];
  const { line, understood } = answererOf(demo, state, typed, scripted !== undefined);
  const isRepeat = line !== typed.command;
  if (scripted && !placing.isDetour)
    return { command: commandSentFor(demo, scripted), hasNet: true, step: placing.step, isRepeat };
  if (line.trim() === '') return undefined;
  if (scripted?.command.trim()) return { command: commandSentFor(demo, scripted), hasNet: true, isRepeat };

  const match = findRule(demo, line);
  // A guess at which rule was meant is good enough to show, but not to run.
  if (match?.isNearMiss) return undefined;
  // The real history would list the set-up, and the speaker's own past.
  if (!match && demo.settings.tool && TOOLS[demo.settings.tool].history?.line.test(line.trim())) return undefined;
  const meant = demo.script.steps.find(({ command, isComment }) => !isComment && isSlipFor(line, command));
  const command = unscriptedCommand(demo, line);
  if (command === undefined) return undefined;
  const route = { command, hasNet: understood, isRepeat };
  if (!meant || isRepeat) return route;
  if (match?.rule.kind !== 'command') return { ...route, slipFor: meant.command };
  // A rule of its own that plays the same file is how the original forgives a slip.
  const isForgiven = findRule(demo, meant.command)?.rule.file.text === match.rule.file.text;
  return isForgiven ? { ...route, command: commandSentFor(demo, meant) } : route;
}

/**
 * The speaker has seen the script and what they type, and nothing else may run. So a rule only mends case and spacing,
 * and a line that the demo's own aliases or rewrites make into another is not sent.
 */
function unscriptedCommand(demo: Demo, line: string): string | undefined {
  const forgiven = forgivenCommand(demo, line) ?? line;
  if (looseKey(forgiven) === looseKey(line)) return forgiven;
  return looseKey(spelledOut(demo, forgiven)) === looseKey(spelledOut(demo, line)) ? line : undefined;
}
