import type { Cancel, Clock } from '../show/clock';

/** One timer that can be set again and again, and tells when it is due. */
export class Deadline {
  readonly #clock: Clock;
  #pending: { readonly at: number; readonly cancel: Cancel } | undefined;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  /** On the clock. Undefined if it is not set. */
  get at(): number | undefined {
    return this.#pending?.at;
  }

  set(ms: number, expire: () => void): void {
    this.clear();
    this.#pending = { at: this.#clock.now() + ms, cancel: this.#clock.after(ms, expire) };
  }

  clear(): void {
    this.#pending?.cancel();
    this.#pending = undefined;
  }
}
