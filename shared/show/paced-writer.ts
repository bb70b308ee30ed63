import { type Output, textOf } from '../engine/output';
import { cutPoint } from '../terminal/escapes';
import { flowsDown } from '../terminal/screen-record';
import type { Cancel, Clock } from './clock';

export interface PacedWriterOptions {
  readonly output: readonly Output[];
  readonly lineDelay: number;
  /** Skip every pause. */
  readonly fast?: boolean;
  /** About the most to write at once of lines that only flow down, for a screen that skips those that scroll away. */
  readonly floodLength?: number;
  readonly clock: Clock;
  write(text: string): void;
  /** While this holds, nothing is written; the owner calls `play` once it no longer does. */
  isBusy?(): boolean;
  done(): void;
}

/** Small enough to be parsed well within a frame, so that Ctrl+C never waits behind much. */
const BATCH_LENGTH = 32_768;
/** Lines due within this time of each other go out together. */
const SHORTEST_WAIT_MS = 4;

/** Writes output on time. Deadlines are absolute, so a late timer never delays the lines after it. */
export class PacedWriter {
  readonly #options: PacedWriterOptions;
  #part = 0;
  #offset = 0;
  /** When the last thing played was due. */
  #due: number;
  #state: 'ready' | 'waiting' | 'blocked' | 'stopped' = 'ready';
  #cancelTimer: Cancel | undefined;

  constructor(options: PacedWriterOptions) {
    this.#options = options;
    this.#due = options.clock.now();
  }

  play(): void {
    if (this.#state === 'waiting' || this.#state === 'stopped') return;
    const { clock, output } = this.#options;
    const began = clock.now();
    // Time lost to a slow screen is not made up by cutting later pauses.
    if (this.#state === 'blocked') this.#due = Math.max(this.#due, began - this.#options.lineDelay);
    this.#state = 'ready';

    while (this.#state === 'ready' && this.#part < output.length) {
      if (this.#options.isBusy?.()) {
        this.#state = 'blocked';
        return;
      }
      const { text, nextDue } = this.#takeBatch(clock.now());
      if (text !== '') this.#options.write(text);
      if (nextDue !== undefined) this.#wait(Math.max(nextDue - clock.now(), SHORTEST_WAIT_MS));
      else if (this.#part < output.length && clock.now() - began > SHORTEST_WAIT_MS) this.#wait(0);
    }
    if (this.#state !== 'ready') return;
    this.#state = 'stopped';
    this.#options.done();
  }

  /** Nothing more is written, and `done` is not called. */
  stop(): void {
    this.#cancelTimer?.();
    this.#state = 'stopped';
  }

  /** Writes the rest at once. */
  finish(): void {
    if (this.#state === 'stopped') return;
    this.stop();
    this.#options.write(textOf(this.#options.output.slice(this.#part)).slice(this.#offset));
    this.#options.done();
  }

  #wait(ms: number): void {
    if (this.#state === 'stopped') return;
    this.#state = 'waiting';
    this.#cancelTimer = this.#options.clock.after(ms, () => {
      this.#state = 'ready';
      this.play();
    });
  }

  #takeBatch(now: number): { text: string; nextDue?: number } {
    const { output, lineDelay, fast, floodLength = BATCH_LENGTH } = this.#options;
    let [text, batchLength] = ['', floodLength];
    for (let part = output[this.#part]; part && text.length < batchLength; part = output[this.#part]) {
      const source = 'text' in part ? part.text : '';
      const atLineStart = part.kind === 'lines' && (this.#offset === 0 || source[this.#offset - 1] === '\n');
      const pause = fast ? 0 : 'ms' in part ? part.ms : atLineStart ? lineDelay : 0;
      if (this.#due + pause > now) return { text, nextDue: this.#due + pause };
      this.#due += pause;

      const lineEnd =
        part.kind === 'lines' && lineDelay > 0 && !fast ? source.indexOf('\n', this.#offset) + 1 : Infinity;
      const endWithin = (length: number): number =>
        lineEnd <= this.#offset + length ? lineEnd : cutPoint(source, this.#offset, this.#offset + length);
      // What moves the cursor is all drawn, so it goes in pieces that Ctrl+C need not wait for.
      if (batchLength > BATCH_LENGTH && !flowsDown(source.slice(this.#offset, endWithin(batchLength))))
        batchLength = BATCH_LENGTH;
      const end = endWithin(batchLength);
      text += source.slice(this.#offset, end);
      this.#offset = end < source.length ? end : 0;
      if (this.#offset === 0) this.#part++;
    }
    return { text };
  }
}
