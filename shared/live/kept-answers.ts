import { spelledOut } from '../engine/aliases';
import type { Demo } from '../format/demo';
import { CLEAR_SCREEN } from '../terminal/escapes';
import { isWhole } from './drawing-painter';
import type { LiveAnswer } from './live-setup';
import type { Route } from './routing';

const MOST_KEPT = 500;

/** The latest real answers of a show that could become canned ones. */
export class KeptAnswers {
  readonly #demo: Demo;
  readonly #answers: LiveAnswer[] = [];

  constructor(demo: Demo) {
    this.#demo = demo;
  }

  /** Oldest first. */
  get all(): readonly LiveAnswer[] {
    return this.#answers;
  }

  offer(route: Route, output: string): void {
    if (!isWhole(output) || output.includes(CLEAR_SCREEN) || !this.#answersItsCommand(route)) return;
    const { command, step } = route;
    const lines = output.split('\n');
    const endsOpen = lines.at(-1) !== '';
    this.#answers.push({ command, step, lines: endsOpen ? lines : lines.slice(0, -1), endsOpen });
    if (this.#answers.length > MOST_KEPT) this.#answers.shift();
  }

  /** A repeated question has had its answer, and a step that was typed in another way may have done something else. */
  #answersItsCommand({ line, command, step = -1 }: Route): boolean {
    const scripted = this.#demo.script.steps[step]?.command;
    if (scripted === undefined) return line === command;
    return scripted.trim() === '' || spelledOut(this.#demo, command) === spelledOut(this.#demo, scripted);
  }
}
