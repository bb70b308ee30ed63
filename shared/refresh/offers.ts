import { findRule, meaningOf } from '../engine/match';
import { stepsLike } from '../engine/recurrences';
import type { Demo } from '../format/demo';
import { perDemo } from '../format/per-demo';
import type { LiveAnswer } from '../live/live-setup';
import { cannedAnswers } from './canned';
import { describeDrift, driftBetween, visible } from './drift';
import type { RealLine } from './real-answer';

/** A live show's answer, held until the author decides. The demo may be edited meanwhile. */
export interface HeldAnswer extends LiveAnswer {
  /** The demo as it went on the stage. */
  readonly presented: Demo;
}

/** A real answer that the demo does not give. */
export interface Offer {
  /** Tells it from the other offers. */
  readonly key: string;
  readonly command: string;
  /** The index of the step that drifted. Absent for a command that would get a new rule. */
  readonly step?: number;
  readonly lines: readonly RealLine[];
  /** For reading, as in a unified diff: `-` is the demo, and `+` the real program. */
  readonly diff: readonly string[];
  /** Why it can no longer be kept. */
  readonly obstacle?: string;
}

const cannedAnswersOf = perDemo(cannedAnswers);

/** The steps that drifted, in order, and then the new rules. Of several answers to one, the last counts. */
export function offersFor(demo: Demo, answers: readonly HeldAnswer[]): Offer[] {
  const keyOf = ({ step, command }: HeldAnswer): string =>
    step === undefined ? `question ${meaningOf(demo, command)}` : `step ${step}`;
  const latest = new Map(answers.map((answer) => [keyOf(answer), answer]));
  const offers = [...latest].flatMap(([key, answer]): Offer[] => {
    const { command, step, presented } = answer;
    const lines = realLinesOf(answer);
    const news = step === undefined ? newsOfQuestion(demo, command, lines) : newsOfStep(demo, presented, step, lines);
    return news ? [{ key, command, lines, ...news }] : [];
  });
  const placeOf = ({ step = Number.MAX_SAFE_INTEGER }: Offer): number => step;
  return offers.sort((a, b) => placeOf(a) - placeOf(b));
}

function realLinesOf({ lines, endsOpen }: LiveAnswer): RealLine[] {
  return lines.map((text, index) => ({ kind: 'line', text, isOpen: endsOpen && index === lines.length - 1 }));
}

/** Undefined if the demo has nothing to learn from an answer. */
type News = Pick<Offer, 'step' | 'diff' | 'obstacle'> | undefined;

/** A bare Enter never gets a rule, since what it does depends on the command before it. */
function newsOfQuestion(demo: Demo, command: string, lines: readonly RealLine[]): News {
  const match = findRule(demo, command);
  if (command.trim() === '' || (match && !match.isNearMiss)) return undefined;
  return { diff: lines.map(({ text }) => `+${visible(text)}`) };
}

/** A step's answer holds only after the commands that led to it. */
function newsOfStep(demo: Demo, presented: Demo, step: number, lines: readonly RealLine[]): News {
  const [then, now] = [presented.script.steps, demo.script.steps];
  const isStale = then.slice(0, step + 1).some(({ command }, index) => command !== now[index]?.command);
  const expected = cannedAnswersOf(isStale ? presented : demo)[step]?.lines ?? [];
  const runs = driftBetween(expected, lines, []);
  if (!runs) return undefined;
  const diff = describeDrift(runs, expected, lines);
  if (isStale) return { step, diff, obstacle: 'the script up to this step has changed since the show' };
  return wantsRule(demo, now[step]?.command ?? '') ? { diff } : { step, diff };
}

/** A step with no rule has no lines to refresh. A rule can answer it, unless that would answer another step too. */
function wantsRule(demo: Demo, command: string): boolean {
  return command.trim() !== '' && !findRule(demo, command) && stepsLike(demo, command).length === 1;
}
