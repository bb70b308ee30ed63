import { setTimeout as delay } from 'node:timers/promises';
import type { Terminal } from '@xterm/headless';
import type { IPty } from 'node-pty';
import { headlessTerminal, writeTo } from '../headless-terminal';

const POLL_MS = 10;

export type Outcome = 'waiting' | 'exited' | 'timed out';

/** Sits where a person would: answers a program's queries as a terminal does, and tells when it is waiting. */
export class Watcher {
  readonly #terminal: Terminal;
  #lastOutputAt = performance.now();
  #linesEnded = 0;
  #hasExited = false;

  constructor(program: IPty) {
    this.#terminal = headlessTerminal({ columns: program.cols, rows: program.rows }, 0);
    this.#terminal.onData((answer) => this.#hasExited || program.write(answer));
    this.#terminal.onLineFeed(() => this.#linesEnded++);
    program.onData((text) => {
      this.#lastOutputAt = performance.now();
      this.#terminal.write(text);
    });
    program.onExit(() => {
      this.#hasExited = true;
    });
  }

  /** What stands left of the cursor. */
  get prompt(): string {
    const { active } = this.#terminal.buffer;
    return active.getLine(active.baseY + active.cursorY)?.translateToString(false, 0, active.cursorX) ?? '';
  }

  get isFullScreen(): boolean {
    return this.#terminal.buffer.active.type === 'alternate';
  }

  /**
   * Waits until the program has been silent for as long as `patience` asks of the text left of the cursor.
   * `hasMoved` is false until a line has ended, while the cursor may still stand at the last prompt.
   */
  async waitForPrompt(patience: (prompt: string, hasMoved: boolean) => number, timeoutMs = Infinity): Promise<Outcome> {
    const [began, linesBefore] = [performance.now(), this.#linesEnded];
    for (;;) {
      await delay(POLL_MS);
      await writeTo(this.#terminal, '');
      const now = performance.now();
      if (this.#hasExited) return 'exited';
      if (now - Math.max(began, this.#lastOutputAt) >= patience(this.prompt, this.#linesEnded > linesBefore))
        return 'waiting';
      if (now - began > timeoutMs) return 'timed out';
    }
  }
}
