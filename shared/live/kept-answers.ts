import { CLEAR_SCREEN } from '../terminal/escapes';
import { isWhole } from './drawing-painter';
import type { LiveAnswer } from './live-setup';
import type { Route } from './routing';

const MOST_KEPT = 500;

/** The latest real answers of a show that could become canned ones. */
export class KeptAnswers {
  readonly #answers: LiveAnswer[] = [];

  /** Oldest first. */
  get all(): readonly LiveAnswer[] {
    return this.#answers;
  }

  offer({ command, step, isRepeat }: Route, output: string): void {
    if (!isWhole(output) || output.includes(CLEAR_SCREEN) || (isRepeat && step === undefined)) return;
    const lines = output.split('\n');
    const endsOpen = lines.at(-1) !== '';
    this.#answers.push({ command, step, lines: endsOpen ? lines : lines.slice(0, -1), endsOpen });
    if (this.#answers.length > MOST_KEPT) this.#answers.shift();
  }
}
