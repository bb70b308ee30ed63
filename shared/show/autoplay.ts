import type { Cancel, Clock } from './clock';

/** A wait brings its own pause. */
export type Situation =
  'busy' | 'at-prompt' | 'at-question' | 'holding-a-line' | 'in-spotlight' | 'at-the-end' | { readonly ms: number };

/** How an unattended show paces itself, in milliseconds. */
const PAUSES = {
  'at-prompt': 2000,
  'at-question': 1000,
  'holding-a-line': 500,
  'in-spotlight': 3000,
  'at-the-end': 5000,
};

/** Presses Next for an unattended show, after the pause that a speaker would leave. */
export class Autoplay {
  isOn: boolean;
  readonly #clock: Clock;
  readonly #loops: boolean;
  readonly #press: (cue: 'next' | 'restart') => void;
  #cancel: Cancel | undefined;

  constructor(clock: Clock, { autoplay = false, loop = false }, press: (cue: 'next' | 'restart') => void) {
    this.isOn = autoplay;
    this.#clock = clock;
    this.#loops = loop;
    this.#press = press;
  }

  /** To be called after each change to the show. A pause that is running is not started over. */
  follow(situation: Situation): void {
    if (situation === 'at-the-end' && !this.#loops) this.isOn = false;
    if (!this.isOn || situation === 'busy') {
      this.stop();
      return;
    }
    this.#cancel ??= this.#clock.after(typeof situation === 'string' ? PAUSES[situation] : situation.ms, () => {
      this.#cancel = undefined;
      this.#press(situation === 'at-the-end' ? 'restart' : 'next');
    });
  }

  stop(): void {
    this.#cancel?.();
    this.#cancel = undefined;
  }
}
