import { EventEmitter } from 'node:events';
import path from 'node:path';
import type { Grid } from '../../shared/format/settings';
import type { Pty } from '../systems/pty';
import { SYSTEM } from '../systems/this-system';
import { Foreground } from './foreground';
import { startPty } from './pty';

interface ProgramEvents {
  output: [text: string];
  typed: [keys: string];
  resized: [size: Grid];
}

/** A program that really runs, on a pty. It does not outlive this process. */
export class RealProgram extends EventEmitter<ProgramEvents> {
  /** Of its file, without the folder. */
  readonly name: string;
  readonly ended: Promise<void>;
  readonly #pty: Pty;
  #hasEnded = false;

  /** `words` come from the person's own command line or form, and never from a demo. With a `mark`, a large number of its own, even daemons end with it. */
  constructor(words: readonly string[], size: Grid, folder?: string, mark?: string) {
    super();
    this.name = path.basename(words[0] ?? SYSTEM.defaultShell[0] ?? '');
    this.#pty = startPty(words, size, folder, mark);
    this.#pty.onOutput((text) => this.emit('output', text));
    this.ended = new Promise((resolve) => {
      this.#pty.common.onExit(() => {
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
    return this.#pty.common.pid;
  }

  get size(): Grid {
    return { columns: this.#pty.common.cols, rows: this.#pty.common.rows };
  }

  get foreground(): Foreground {
    return new Foreground(this.#pty.inspector);
  }

  type(keys: string): void {
    if (this.#hasEnded || keys === '') return;
    this.emit('typed', keys);
    this.#pty.write(keys);
  }

  resize(size: Grid): void {
    if (this.#hasEnded) return;
    this.emit('resized', size);
    this.#pty.resize(size);
  }

  /** Makes the program wait while whoever reads its output is behind. */
  holdOutput(isHeld: boolean): void {
    if (isHeld) this.#pty.common.pause();
    else this.#pty.common.resume();
  }

  /** Ends the program, and whatever it has left running. */
  readonly end = (): void => this.#pty.end();
}
