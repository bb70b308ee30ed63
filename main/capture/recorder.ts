import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { IPty } from 'node-pty';
import type { Grid } from '../../shared/format/settings';
import { attempt } from '../files/failure';
import { endProgram } from '../program/pty';
import { castHeader, castLine } from './read/asciicast';
import { inputEvent, type RecordedEvent } from './read/recording';

export function thisMachine(): { user: string; host: string } {
  return { user: process.env.USER ?? process.env.USERNAME ?? '', host: os.hostname() };
}

/** Writes a program's session to an asciicast as it happens, so that a crash loses none of it. */
export class Recorder {
  /** The whole asciicast, once the program has ended. */
  readonly ended: Promise<string>;
  readonly #program: IPty;
  readonly #began = performance.now();
  readonly #lines: string[];
  #journal: number | undefined;
  #isRunning = true;

  constructor(program: IPty, journalFile: string) {
    this.#program = program;
    this.#lines = [];
    try {
      attempt(`Cannot write ${journalFile}`, () => {
        fs.mkdirSync(path.dirname(journalFile), { recursive: true });
        // Secrets are not masked yet, so only its owner may read it.
        this.#journal = fs.openSync(journalFile, 'wx', 0o600);
      });
    } catch (thrown) {
      endProgram(program);
      throw thrown;
    }
    this.#append(castHeader({ columns: program.cols, rows: program.rows }));
    program.onData((text) => this.#note({ kind: 'output', ms: this.#ms, text }));
    this.ended = new Promise((resolve) => {
      program.onExit(() => {
        this.#isRunning = false;
        if (this.#journal !== undefined) fs.closeSync(this.#journal);
        this.#journal = undefined;
        resolve(this.#lines.join(''));
      });
    });
  }

  type(keys: string): void {
    if (!this.#isRunning || keys === '') return;
    this.#note(inputEvent(this.#ms, keys));
    this.#program.write(keys);
  }

  resize(size: Grid): void {
    if (!this.#isRunning) return;
    this.#note({ kind: 'resize', ms: this.#ms, size });
    this.#program.resize(size.columns, size.rows);
  }

  stop(): void {
    if (this.#isRunning) endProgram(this.#program);
  }

  get #ms(): number {
    return performance.now() - this.#began;
  }

  #note(event: RecordedEvent | undefined): void {
    if (event) this.#append(castLine(event));
  }

  #append(line: string): void {
    this.#lines.push(line);
    try {
      if (this.#journal !== undefined) fs.writeFileSync(this.#journal, line);
    } catch {
      // A full disk must not end the session, which is still whole in memory.
    }
  }
}
