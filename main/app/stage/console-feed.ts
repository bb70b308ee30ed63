import type { OutputBatch } from '../../../shared/presenting';
import { MOST_IN_FLIGHT } from '../../../shared/show/screen-writer';
import type { Spotlight } from '../../../shared/terminal/spotlight';

/** What replaces all that a console shows. */
export type Repaint = OutputBatch & Required<Pick<OutputBatch, 'repaint'>>;

/** Several batches are on their way at once, so that a console has the next one when it acknowledges the last. */
const FULL_BATCH = MOST_IN_FLIGHT / 4;

/** A whole repaint rebuilds the scrollback, so one is as much as Ctrl+C should wait behind. */
function weightOf({ text, repaint, lacksScrollback }: OutputBatch): number {
  return repaint && !lacksScrollback ? Math.max(text.length, MOST_IN_FLIGHT) : text.length;
}

/** Sends output to one console in batches, and counts what it has not yet acknowledged. */
export class ConsoleFeed {
  readonly #send: (batch: OutputBatch) => void;
  #isAttached = false;
  #gathering: OutputBatch | undefined;
  #unacknowledged: number[] = [];
  #inFlight = 0;

  constructor(send: (batch: OutputBatch) => void) {
    this.#send = send;
  }

  get isBusy(): boolean {
    return this.#inFlight >= MOST_IN_FLIGHT;
  }

  /** Further behind than one repaint and the output after it explain. */
  get isSwamped(): boolean {
    return this.#inFlight >= 2 * MOST_IN_FLIGHT;
  }

  /** A console that has just loaded, or died, owes nothing. Output for a detached one is dropped. */
  reset({ attached }: { attached: boolean }): void {
    this.#isAttached = attached;
    this.#gathering = undefined;
    this.#unacknowledged = [];
    this.#inFlight = 0;
  }

  write(text: string): void {
    if (text === '') return;
    if (this.#gathering && !this.#gathering.repaint && this.#gathering.text.length >= FULL_BATCH) this.#flush();
    this.#gather({ ...this.#gathering, spotlight: undefined, text: (this.#gathering?.text ?? '') + text });
  }

  light(spotlight: Spotlight | undefined): void {
    this.#gather({ text: '', ...this.#gathering, spotlight });
  }

  repaint(batch: Repaint): void {
    this.#gather(batch);
  }

  acknowledge(): void {
    this.#inFlight -= this.#unacknowledged.shift() ?? 0;
  }

  /** All that one key or timer causes goes out as one batch, so that it is drawn in one frame. */
  #gather(batch: OutputBatch): void {
    if (!this.#isAttached) return;
    if (!this.#gathering) process.nextTick(() => this.#flush());
    this.#inFlight += weightOf(batch) - (this.#gathering ? weightOf(this.#gathering) : 0);
    this.#gathering = batch;
  }

  #flush(): void {
    const batch = this.#gathering;
    if (!batch) return;
    this.#gathering = undefined;
    this.#unacknowledged.push(weightOf(batch));
    this.#send(batch);
  }
}
