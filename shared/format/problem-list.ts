import { plural } from '../plural';
import { type Diagnostic, warning } from './diagnostic';
import { LIMITS } from './limits';
import type { Place } from './token';

/** Collects problems, but of each kind only as many as anyone would read. The rest are counted. */
export class ProblemList {
  readonly #listed: Diagnostic[] = [];
  readonly #kinds = new Map<string, { count: number; last: Place }>();

  get length(): number {
    return this.#listed.length;
  }

  get all(): Diagnostic[] {
    const summaries = [...this.#kinds].flatMap(([kind, { count, last }]) => {
      const unlisted = count - LIMITS.problemsOfAKind;
      const message = `${plural(unlisted, 'more problem')} of this kind (${kind}) follow, and are not listed. Mend these first.`;
      return unlisted > 0 ? [warning(last, 'limit', message)] : [];
    });
    return [...this.#listed, ...summaries];
  }

  push(problem: Diagnostic): void {
    const { severity, code, file, line, column, length } = problem;
    const kind = this.#kinds.get(`${severity} ${code}`) ?? { count: 0, last: problem };
    this.#kinds.set(`${severity} ${code}`, kind);
    if (++kind.count > LIMITS.problemsOfAKind) return;
    kind.last = { file, line, column, length };
    this.#listed.push(problem);
  }

  /** Counts one more problem of a kind whose list is full, which spares wording it. False if there is room for it. */
  countsOnly(severity: Diagnostic['severity'], code: string): boolean {
    const kind = this.#kinds.get(`${severity} ${code}`);
    return kind !== undefined && kind.count >= LIMITS.problemsOfAKind && ++kind.count > 0;
  }
}
