import { playScriptBriefly } from '../engine/play-script';
import { HIDDEN } from '../engine/reply';
import type { Demo } from '../format/demo';
import type { MissedStep } from './live-status';
import type { Route, SentLines } from './routing';
import { isSendable } from './sent-command';

/** Keeps track of what the real program has been sent, and of which of the script's steps it has had. */
export class SentSteps implements SentLines {
  readonly #demo: Demo;
  /** To any run of the program. */
  readonly #sent = new Set<number>();
  /** By the run that is going on now. */
  readonly #finished = new Set<number>();
  readonly #commands = new Map<number, string>();
  /** The line that was handed to this run last. It waits its turn there, and may yet be abandoned. */
  #latest: { readonly route: Route; isSent: boolean } | undefined;
  #hasSentAny = false;

  constructor(demo: Demo) {
    this.#demo = demo;
  }

  /** To the run that is going on now. */
  get hasSentAny(): boolean {
    return this.#hasSentAny;
  }

  get last(): string | undefined {
    if (!this.#latest) return '';
    return this.#latest.isSent ? this.#latest.route.command : undefined;
  }

  ofStep(step: number): string | undefined {
    return this.#commands.get(step);
  }

  noteQueued(route: Route): void {
    this.#latest = { route, isSent: false };
  }

  noteSent(route: Route): void {
    this.#hasSentAny = true;
    if (this.#latest?.route === route) this.#latest.isSent = true;
    if (route.step === undefined) return;
    this.#sent.add(route.step);
    this.#commands.set(route.step, route.command);
  }

  noteFinished(step: number): void {
    this.#finished.add(step);
  }

  noteRestart(): void {
    this.#finished.clear();
    this.#commands.clear();
    [this.#latest, this.#hasSentAny] = [undefined, false];
  }

  /** A step that was skipped before one that ran is not missed: running it now would be out of order. */
  missedBefore(position: number, restarts: boolean): MissedStep[] {
    const first = restarts ? 0 : Math.max(-1, ...this.#finished) + 1;
    const steps: MissedStep[] = [];
    for (const { step, reply } of playScriptBriefly(this.#demo)) {
      const index = reply.step ?? -1;
      if (index >= position) break;
      if (!step || !isSendable(step) || index < first) continue;
      const answers = reply.answers.map(({ text, isHidden }) => (isHidden ? HIDDEN : text));
      steps.push({ index, command: step.command, answers, wasSent: this.#sent.has(index) });
    }
    return steps;
  }

  /** The commands of the steps from `position` on that have been sent already. */
  sentFrom(position: number): string[] {
    const ahead = this.#demo.script.steps.filter((_, index) => index >= position && this.#sent.has(index));
    return ahead.map(({ command }) => command);
  }
}
