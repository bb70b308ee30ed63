import type { Reply } from './reply';

const MB = 1024 * 1024;

export interface Allowance {
  readonly work: number;
  readonly size: number;
}

/** For what a person waits on, such as a check or a jump: many times what a long talk takes, and under a second. */
export const AT_ONCE: Allowance = { work: 3_000_000, size: 64 * MB };

/** An export may take a while, but must fit in memory. */
export const FOR_AN_EXPORT: Allowance = { work: 300_000_000, size: 256 * MB };

/** Adds up what a run of commands costs. One command has limits of its own, and this bounds many together. */
export class Budget {
  #work: number;
  #size: number;

  constructor({ work, size }: Allowance = AT_ONCE) {
    this.#work = work;
    this.#size = size;
  }

  /** What it has run out of. */
  get lacks(): keyof Allowance | undefined {
    return this.#work < 0 ? 'work' : this.#size < 0 ? 'size' : undefined;
  }

  spend({ work, size }: Pick<Reply, 'work' | 'size'>): void {
    this.#work -= work;
    this.#size -= size;
  }
}
