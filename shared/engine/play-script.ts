import type { Demo } from '../format/demo';
import type { ScriptedAnswer, Step } from '../format/script';
import { Budget } from './budget';
import { textOf } from './output';
import type { Reply } from './reply';
import { promptOf } from './reply';
import { respond, start } from './respond';
import type { Observer, RunOptions } from './run';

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
  for (const step of demo.script.steps) {
    if (reply.exited) return;
    const prompt = promptOf(reply.state);
    reply = respond(demo, reply.state, step, { ...asScripted(step.answers), observer });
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

/** All that the audience sees of one turn. */
export function textOfTurn({ step, prompt, reply }: Turn): string {
  return (step ? `${prompt}${step.command}\n` : '') + textOf(reply.output);
}
