import { playScriptBriefly } from '../engine/play-script';
import { HIDDEN } from '../engine/reply';
import type { Demo } from '../format/demo';
import type { MissedStep } from './live-status';
import { commandSentFor, isMasked } from './sent-command';

/** Keeps track of which of the script's steps the real program has had. */
export class SentSteps {
  readonly #demo: Demo;
  /** To any run of the program. */
  readonly #sent = new Set<number>();
  /** By the run that is going on now. */
  readonly #finished = new Set<number>();

  constructor(demo: Demo) {
    this.#demo = demo;
  }

  noteSent(step: number): void {
    this.#sent.add(step);
  }

  noteFinished(step: number): void {
    this.#finished.add(step);
  }

  noteRestart(): void {
    this.#finished.clear();
  }

  /** A step that was skipped before one that ran is not missed: running it now would be out of order. */
  missedBefore(position: number, restarts: boolean): MissedStep[] {
    const first = restarts ? 0 : Math.max(-1, ...this.#finished) + 1;
    const steps: MissedStep[] = [];
    for (const { step, reply } of playScriptBriefly(this.#demo)) {
      const index = reply.step ?? -1;
      if (index >= position) break;
      if (!step || step.isComment || isMasked(step.command) || index < first) continue;
      const answers = reply.answers.map(({ text, isHidden }) => (isHidden ? HIDDEN : text));
      steps.push({ index, command: commandSentFor(this.#demo, step), answers, wasSent: this.#sent.has(index) });
    }
    return steps;
  }

  /** The commands of the steps from `position` on that have been sent already. */
  sentFrom(position: number): string[] {
    const ahead = this.#demo.script.steps.filter((_, index) => index >= position && this.#sent.has(index));
    return ahead.map(({ command }) => command);
  }
}
