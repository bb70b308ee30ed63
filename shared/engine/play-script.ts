import type { Demo } from '../format/demo';
import { perDemo } from '../format/per-demo';
import type { ScriptedAnswer, Step } from '../format/script';
import { Budget } from './budget';
import { textOf } from './output';
import { promptOf, type Reply, type State } from './reply';
import type { Observer, RunOptions } from './run';
import { runCommand, start } from './run-command';

/** One command of the script, or the start-up, and its reply. */
export interface Turn {
  /** Absent for the start-up. */
  readonly step?: Step;
  /** The prompt at which the step is typed. */
  readonly prompt: string;
  readonly reply: Reply;
}

export function asScripted(answers: readonly ScriptedAnswer[]): RunOptions {
  return { answers: answers.map(({ text }) => text), isUnattended: true };
}

/** The one fold over the script: the start-up, then each step in order, until one exits. */
export function* playScript(demo: Demo, observer?: Observer): Generator<Turn> {
  let reply = start(demo, { ...asScripted(demo.script.openingAnswers), observer });
  yield { prompt: '', reply };
  for (const [index, step] of demo.script.steps.entries()) {
    if (reply.exited) return;
    const prompt = promptOf(reply.state);
    reply = runCommand(demo, { ...reply.state, position: index + 1 }, step, index, {
      ...asScripted(step.answers),
      observer,
    });
    yield { step, prompt, reply };
  }
}

/** For checks and previews, which must never hold up a show or a key: it gives up on a script that is too much work. */
export function* playScriptBriefly(demo: Demo, observer?: Observer): Generator<Turn> {
  const budget = new Budget();
  for (const turn of playScript(demo, observer)) {
    yield turn;
    budget.spend(turn.reply);
    if (budget.lacks) return;
  }
}

/** The state before each step when only the script is played. Undefined where the script does not get to. */
export const scriptedStates = perDemo((demo) => {
  const turns = playScriptBriefly(demo);
  const states: State[] = [];
  return (step: number): State | undefined => {
    while (states.length <= step) {
      const { done, value } = turns.next();
      if (done) return undefined;
      states.push(value.reply.state);
    }
    return states[step];
  };
});

/** One turn as a transcript has it. Commands and answers are as the script spells them, tabs and all. */
export function textOfTurn({ step, prompt, reply }: Turn): string {
  const answers = reply.answers.map(({ text, isHidden }) => `${isHidden ? '' : text}\n`).values();
  const parts = reply.output.map((part) => (part.kind === 'answer' ? answers.next().value : textOf([part])));
  return (step ? `${prompt}${step.command}\n` : '') + parts.join('');
}

/** Where two plays of a script first look different to the room: 0 is the start-up, and 1 the first step. */
export function firstChangedTurn(before: readonly Turn[], after: readonly Turn[]): number | undefined {
  const looksOf = (turn: Turn | undefined): string =>
    JSON.stringify(turn && [turn.prompt, turn.reply.output, turn.reply.exited]);
  const longer = after.length > before.length ? after : before;
  return [...longer.keys()].find((index) => looksOf(before[index]) !== looksOf(after[index]));
}
