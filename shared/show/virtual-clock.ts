import type { Cancel, Clock } from './clock';

interface Timer {
  readonly at: number;
  action(): void;
}

/** A clock that moves only when it is told to, so that an hour's show can be played in a moment. */
export class VirtualClock implements Clock {
  readonly #timers = new Set<Timer>();
  #time = 0;

  get pending(): number {
    return this.#timers.size;
  }

  now(): number {
    return this.#time;
  }

  after(ms: number, action: () => void): Cancel {
    const timer = { at: this.#time + ms, action };
    this.#timers.add(timer);
    return () => void this.#timers.delete(timer);
  }

  /** Moves on by `ms`, running each timer at its own time. Without `ms`, it moves on until no timer is left. */
  pass(ms?: number): void {
    const end = this.#time + (ms ?? Infinity);
    while (this.runNext(end));
    if (ms !== undefined) this.#time = end;
  }

  /** Moves on to the next timer, and runs it. False if there is none up to the time `end`. */
  runNext(end = Infinity): boolean {
    const next = this.#earliest();
    if (!next || next.at > end) return false;
    this.#timers.delete(next);
    this.#time = next.at;
    next.action();
    return true;
  }

  #earliest(): Timer | undefined {
    let earliest: Timer | undefined;
    for (const timer of this.#timers) if (timer.at < (earliest?.at ?? Infinity)) earliest = timer;
    return earliest;
  }
}
