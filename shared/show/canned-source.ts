import type { Output } from '../engine/output';
import type { Reply } from '../engine/reply';
import type { OutputSource, SourceInput, SourceListener } from './output-source';
import { PacedWriter, type PacedWriterOptions } from './paced-writer';

export type Pace = Pick<PacedWriterOptions, 'clock' | 'lineDelay' | 'fast' | 'floodLength'>;

/** A place in the middle of a reply: first `opening` is played, and then the reply from the index `part` on. */
export interface CannedPlace {
  readonly reply: Reply;
  readonly opening: readonly Output[];
  readonly part: number;
}

/** Plays a demo's own reply. At each answer it asks the engine again, whose output starts the same each time. */
export class CannedSource implements OutputSource {
  readonly #replyGiven: (answers: readonly string[]) => Reply;
  readonly #pace: Pace;
  #reply: Reply;
  /** The index of the first part of the output that no writer has been given. */
  #nextPart: number;
  #opening: readonly Output[];
  #listener: SourceListener | undefined;
  #writer: PacedWriter | undefined;

  constructor(replyGiven: (answers: readonly string[]) => Reply, pace: Pace, from?: CannedPlace) {
    this.#replyGiven = replyGiven;
    this.#pace = pace;
    this.#reply = from?.reply ?? replyGiven([]);
    this.#nextPart = from?.part ?? 0;
    this.#opening = from?.opening ?? [];
  }

  get reply(): Reply {
    return this.#reply;
  }

  start(listener: SourceListener): void {
    this.#listener = listener;
    this.#playToNextHold();
  }

  input(input: SourceInput): void {
    if (input.kind === 'drained') this.#writer?.play();
    else if (input.kind === 'hurry') this.#writer?.finish();
    else if (input.kind !== 'keys') {
      if (input.kind === 'answer')
        this.#reply = this.#replyGiven([...this.#reply.answers.map(({ text }) => text), input.text]);
      // Past the wait, or past the answer's echo.
      this.#nextPart++;
      this.#playToNextHold();
    }
  }

  stop(): void {
    this.#writer?.stop();
    this.#listener = undefined;
  }

  #playToNextHold(): void {
    const listener = this.#listener;
    if (!listener) return;
    const { output, question } = this.#reply;
    const [first, opening] = [this.#nextPart, this.#opening];
    this.#opening = [];
    while (output[this.#nextPart] && output[this.#nextPart]?.kind !== 'wait') this.#nextPart++;
    const stop = output[this.#nextPart];
    const hold = stop?.kind === 'wait' ? stop : question;
    this.#writer = new PacedWriter({
      ...this.#pace,
      output: opening.concat(output.slice(first, this.#nextPart)),
      write: (text) => listener.write(text),
      isBusy: () => listener.isBusy(),
      done: () => (hold ? listener.held(hold) : listener.done()),
    });
    this.#writer.play();
  }
}
