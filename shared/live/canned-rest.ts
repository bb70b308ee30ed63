import { textOf } from '../engine/output';
import type { Reply } from '../engine/reply';
import type { CannedSource } from '../show/canned-source';
import type { SourceInput, SourceListener } from '../show/output-source';
import { echoOf } from '../terminal/echo';
import { withoutFrames } from '../terminal/frame-spans';
import { keptEnd } from './drawing-painter';

/** Where real output stops: what has shown of it, and the offset in the canned text from which that goes on. */
export interface Joint {
  readonly before: string;
  readonly from: number;
}

/** The canned part of an answer that began for real. It keeps the two together, as the journal needs them. */
export class CannedRest {
  readonly joint: Joint;
  readonly #source: CannedSource;
  #written = '';

  constructor(source: CannedSource, joint: Joint) {
    this.#source = source;
    this.joint = joint;
  }

  get reply(): Reply {
    return this.#source.reply;
  }

  /** All that has shown, real and canned. */
  get output(): string {
    return lasting(this.joint.before + this.#written);
  }

  start(listener: SourceListener): void {
    this.#source.start({
      ...listener,
      write: (text) => {
        this.#written += text;
        listener.write(text);
      },
    });
  }

  input(input: SourceInput): void {
    if (input.kind === 'answer') this.#written += echoOfAnswer(this.reply, input.text);
    this.#source.input(input);
  }

  stop(): void {
    this.#source.stop();
  }
}

/** What would have shown once `reply` had played from the joint to its end. */
export function joinedOutput({ before, from }: Joint, reply: Reply): string {
  return lasting(before + textOf(reply.output).slice(from));
}

/** What an answer to the reply's question leaves on the screen. */
export function echoOfAnswer({ question }: Reply, answer: string): string {
  return `${question?.isHidden ? '' : echoOf(answer)}\n`;
}

function lasting(output: string): string {
  return keptEnd(withoutFrames([output]).join(''));
}
