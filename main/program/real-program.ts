import { EventEmitter } from 'node:events';
import type { IPty } from 'node-pty';
import type { Grid } from '../../shared/format/settings';
import { endProcessTree, MARK_VARIABLE } from '../systems/unix-processes';
import { Foreground } from './foreground';
import { startPty } from './pty';

interface ProgramEvents {
  output: [text: string];
  typed: [keys: string];
  resized: [size: Grid];
}

/** A program that really runs, on a pty. It does not outlive this process. */
export class RealProgram extends EventEmitter<ProgramEvents> {
  readonly ended: Promise<void>;
  readonly #pty: IPty;
  readonly #mark: string | undefined;
  #hasEnded = false;

  /** `words` come from the person's own command line or form, and never from a demo. With a `mark`, even daemons end with it. */
  constructor(words: readonly string[], size: Grid, folder?: string, mark?: string) {
    super();
    this.#mark = process.platform === 'linux' ? mark : undefined;
    this.#pty = startPty(words, size, folder, this.#mark ? { [MARK_VARIABLE]: this.#mark } : {});
    this.#pty.onData((text) => this.emit('output', text));
    this.ended = new Promise((resolve) => {
      this.#pty.onExit(() => {
        this.#hasEnded = true;
        resolve();
      });
    });
    process.once('exit', this.end);
    void this.ended.then(() => process.off('exit', this.end));
  }

  get hasEnded(): boolean {
    return this.#hasEnded;
  }

  get pid(): number {
    return this.#pty.pid;
  }

  get size(): Grid {
    return { columns: this.#pty.cols, rows: this.#pty.rows };
  }

  get foreground(): Foreground {
    return new Foreground(this.#pty);
  }

  type(keys: string): void {
    if (this.#hasEnded || keys === '') return;
    this.emit('typed', keys);
    this.#pty.write(keys);
  }

  resize(size: Grid): void {
    if (this.#hasEnded) return;
    this.emit('resized', size);
    this.#pty.resize(size.columns, size.rows);
  }

  /** Makes the program wait while whoever reads its output is behind. */
  holdOutput(isHeld: boolean): void {
    if (isHeld) this.#pty.pause();
    else this.#pty.resume();
  }

  /** Ends the program, and whatever it has left running. */
  readonly end = (): void => endProcessTree(this.#pty, this.#mark);
}
