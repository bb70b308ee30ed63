import { setTimeout as delay } from 'node:timers/promises';
import type { Seen } from '../capture/read/seen';
import { Transcriber } from '../capture/read/transcriber';
import { writeTo } from '../headless-terminal';
import { type Confidence, type CursorView, type Expectation, type FoundPrompt, PromptFinder } from './prompt-finder';
import type { RealProgram } from './real-program';

const POLL_MS = 10;
/** xterm throws if far more than this waits to be parsed. */
const MOST_UNPARSED = 2 ** 18;
const BRACKETED_PASTE = 2004;

/** How long the program must be silent at each kind of place before it counts as waiting there, in milliseconds. */
export type Patience = Readonly<Record<Confidence | 'fullScreen', number>>;

export interface WaitOptions {
  readonly patience: Patience;
  readonly expected?: Expectation;
  /** At this time even a doubtful prompt is taken. */
  readonly timeoutMs?: number;
}

export type Stop =
  { readonly kind: 'prompt'; readonly prompt: FoundPrompt } | { readonly kind: 'full-screen' | 'ended' | 'timed-out' };

/**
 * Sits where a person would: types into a real program, answers its queries as a terminal does, and tells when it is
 * waiting. One terminal sees the whole run, since a program may address rows that earlier commands left.
 */
export class ProgramDriver {
  readonly #program: RealProgram;
  readonly #screen: Transcriber;
  readonly #finder: PromptFinder;
  #unparsed = 0;
  #lastOutputAt = performance.now();
  #sinceKeys: { hasOutput: boolean; hasLeftLine: boolean; editing?: { leftOfCursor: string; linesSince: number } } = {
    hasOutput: false,
    hasLeftLine: true,
  };

  constructor(program: RealProgram, promptPattern?: string) {
    this.#program = program;
    this.#screen = new Transcriber(program.size);
    this.#finder = new PromptFinder(promptPattern);
    const { terminal } = this.#screen;
    terminal.onData((answer) => program.type(answer));
    terminal.onLineFeed(() => {
      this.#sinceKeys.hasLeftLine = true;
      if (this.#sinceKeys.editing) this.#sinceKeys.editing.linesSince++;
    });
    for (const final of ['h', 'l']) {
      terminal.parser.registerCsiHandler({ prefix: '?', final }, (modes) => {
        if (modes.includes(BRACKETED_PASTE)) this.#noteEditing(final === 'h');
        return false;
      });
    }
    program.on('output', this.#read);
  }

  /** Presses keys. The line on which Enter is pressed is marked as such among what `finish` gives. */
  type(keys: string): void {
    this.#sinceKeys = { hasOutput: false, hasLeftLine: false };
    if (!this.#screen.isFullScreen) this.#screen.noteKeys(keys);
    this.#program.type(keys);
  }

  async waitForPrompt({ patience, expected, timeoutMs = Infinity }: WaitOptions): Promise<Stop> {
    const began = performance.now();
    for (;;) {
      await delay(POLL_MS);
      await writeTo(this.#screen.terminal, '');
      if (this.#program.hasEnded) return { kind: 'ended' };
      const now = performance.now();
      const silence = now - Math.max(began, this.#lastOutputAt);
      const isLate = now - began > timeoutMs;
      if (this.#screen.isFullScreen) {
        if (silence >= patience.fullScreen) return { kind: 'full-screen' };
      } else {
        const view = this.#view;
        const prompt = this.#finder.judge(view, expected);
        const isLastResort = isLate && prompt.confidence !== 'none' && silence >= patience.likely;
        if (silence >= patience[prompt.confidence] || isLastResort) {
          this.#finder.learn(prompt, view);
          return { kind: 'prompt', prompt };
        }
      }
      if (isLate) return { kind: 'timed-out' };
    }
  }

  /** All that the run showed. The line that the cursor is left on counts as entered too. */
  async finish(): Promise<Seen[]> {
    this.#program.off('output', this.#read);
    await writeTo(this.#screen.terminal, '');
    if (!this.#program.hasEnded && !this.#screen.isFullScreen) this.#screen.noteKeys('\r');
    return this.#screen.finish();
  }

  get #view(): CursorView {
    return { ...this.#sinceKeys, leftOfCursor: this.#screen.leftOfCursor, lineAbove: this.#screen.lineAbove };
  }

  #noteEditing(isOn: boolean): void {
    const isAtPrompt = isOn && !this.#screen.isFullScreen;
    this.#sinceKeys.editing = isAtPrompt ? { leftOfCursor: this.#screen.leftOfCursor, linesSince: 0 } : undefined;
  }

  readonly #read = (text: string): void => {
    this.#lastOutputAt = performance.now();
    this.#sinceKeys.hasOutput = true;
    this.#unparsed += text.length;
    this.#program.holdOutput(this.#unparsed > MOST_UNPARSED);
    this.#screen.write(text);
    this.#screen.terminal.write('', () => {
      this.#unparsed -= text.length;
      this.#program.holdOutput(this.#unparsed > MOST_UNPARSED);
    });
  };
}
