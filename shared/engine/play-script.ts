import type { Demo } from '../format/demo';
import type { Step } from '../format/script';
import { Budget } from './budget';
import { textOf } from './output';
import { promptOf, type Reply, respond, start } from './respond';
import type { Observer } from './run';

export interface Beat {
  /** Absent for the start-up. */
  readonly step?: Step;
  /** The prompt at which the step is typed. */
  readonly prompt: string;
  readonly reply: Reply;
}

/** The start-up, then each step of the script in order, until one exits. */
export function* playScript(demo: Demo, observer?: Observer): Generator<Beat> {
  let reply = start(demo, observer);
  yield { prompt: '', reply };
  for (const step of demo.script.steps) {
    if (reply.exited) return;
    const prompt = promptOf(reply.state);
    reply = respond(demo, reply.state, step, observer);
    yield { step, prompt, reply };
  }
}

/** For checks and previews, which must never hold up a show or a key: it gives up on a script that is too much work. */
export function* playScriptBriefly(demo: Demo, observer?: Observer): Generator<Beat> {
  const budget = new Budget();
  for (const beat of playScript(demo, observer)) {
    yield beat;
    budget.spend(beat.reply);
    if (budget.lacks) return;
  }
}

/** All that the audience sees of one beat. */
export function textOfBeat({ step, prompt, reply }: Beat): string {
  return (step ? `${prompt}${step.command}\n` : '') + textOf(reply.output);
}
