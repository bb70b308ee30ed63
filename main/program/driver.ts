import { setImmediate as afterWaitingInput, setTimeout as delay } from 'node:timers/promises';
import { writeTo } from '../headless-terminal';
import { SYSTEM } from '../systems/this-system';
import type { Foreground } from './foreground';
import type { ProgramScreen } from './program-screen';
import { type Confidence, type CursorView, type Expectation, type FoundPrompt, PromptFinder } from './prompt-finder';
import type { RealProgram } from './real-program';
import { ScreenActivity } from './screen-activity';

const POLL_MS = 10;
const IN_FLIGHT_MS = 3;
const WATCH_MS = 100;
/** xterm throws if far more than this waits to be parsed. */
const MOST_UNPARSED = 2 ** 18;

/** How long the program must be silent at each kind of place before it counts as waiting there, in milliseconds. */
export type Patience = Readonly<Record<Confidence | 'fullScreen', number>>;

/** What a person at the terminal would see while waiting. */
export interface Sight {
  /** What stands left of the cursor, taken for a prompt. */
  readonly prompt: FoundPrompt;
  readonly leftOfCursor: string;
  /** A line editor has said that it is reading. */
  readonly isEditing: boolean;
  /** What stood left of the cursor when it did, and how many lines have ended since. */
  readonly editing: CursorView['editing'];
  readonly isFullScreen: boolean;
  /** How often the terminal has changed screens, which tells one full-screen program from the next. */
  readonly screenChanges: number;
  /** Something was printed after the last keys. */
  readonly hasOutput: boolean;
  readonly silenceMs: number;
  /** Since the wait began, or the last keys. */
  readonly waitedMs: number;
  readonly isLate: boolean;
  readonly foreground: Foreground;
  rows(): string[];
}

/** Go on waiting even at a prompt, end the wait, take what stands there for a prompt, or leave it to the driver. */
export type Verdict = 'wait' | 'stop' | 'prompt' | undefined;

export interface WaitOptions {
  readonly patience: Patience;
  readonly expected?: Expectation;
  /** Counted from the last keys. */
  readonly timeoutMs?: number;
  /** At the time-out even a doubtful prompt is taken, unless this is false. */
  readonly takesLateGuess?: boolean;
  /** Is asked now and then, and always before a prompt is taken. It may press keys. */
  watch?(sight: Sight): Verdict;
}

export type Stop =
  | { readonly kind: 'prompt'; readonly prompt: FoundPrompt }
  | { readonly kind: 'full-screen' | 'stopped' | 'ended' | 'timed-out' };

/**
 * Sits where a person would: types into a real program, answers its queries as a terminal does, and tells when it is
 * waiting. One terminal sees the whole run, since a program may address rows that earlier commands left.
 */
export class ProgramDriver {
  readonly #program: RealProgram;
  readonly #screen: ProgramScreen;
  readonly #finder: PromptFinder;
  readonly #activity: ScreenActivity;
  #unparsed = 0;
  #isOutputHeld = false;
  #lastOutputAt = performance.now();
  #lastKeysAt = 0;
  #enters = 0;
  #mayHaveStrayKeys = false;

  constructor(program: RealProgram, screen: ProgramScreen, promptPattern?: string, patternLimitMs?: number) {
    this.#program = program;
    this.#screen = screen;
    this.#finder = new PromptFinder(promptPattern, patternLimitMs);
    this.#activity = new ScreenActivity(screen);
    screen.terminal.onData((answer) => {
      // An answer that nobody reads is left on the next prompt's line. A line editor reads the answers to its own queries.
      this.#mayHaveStrayKeys ||= !screen.terminal.modes.bracketedPasteMode;
      program.type(answer);
    });
    program.on('output', this.#read);
  }

  get foreground(): Foreground {
    return this.#program.foreground;
  }

  /** How often `type` has pressed Enter. */
  get enters(): number {
    return this.#enters;
  }

  /** How many lines have ended on the normal screen. */
  get linesEnded(): number {
    return this.#activity.linesEnded;
  }

  /** Gives the program a whole line, so that it reads this text and nothing else. */
  enter(line: string): void {
    const erase = this.#mayHaveStrayKeys ? (SYSTEM.keys.eraseLine ?? '') : '';
    this.#mayHaveStrayKeys = false;
    // A line editor completes a word at a tab that is typed, but keeps one that is pasted.
    const isPasted = line.includes('\t') && this.#screen.terminal.modes.bracketedPasteMode;
    this.type(`${line}\r`, `${erase}${isPasted ? `\x1b[200~${line}\x1b[201~` : line}\r`);
  }

  /** Presses keys. They are a line, or a part of one. `sent` is how they reach the program. */
  type(keys: string, sent = keys): void {
    if (!this.#screen.isFullScreen) {
      this.#screen.noteKeys?.(keys);
      this.#enters += keys.split('\r').length - 1;
    }
    this.#send(sent, { hasLeftLine: false });
  }

  /** Presses keys that are no part of a command. If they come too late for their program, they are erased before the next. */
  press(keys: string): void {
    this.#mayHaveStrayKeys = true;
    this.#send(keys, { hasLeftLine: true });
  }

  async waitForPrompt(options: WaitOptions): Promise<Stop> {
    const { patience, expected, timeoutMs = Infinity, takesLateGuess = true, watch } = options;
    const began = performance.now();
    let watchedAt = began;
    for (;;) {
      const seen = await this.look(expected, began);
      if (!seen) return { kind: 'ended' };
      const sight = { ...seen, isLate: seen.waitedMs > timeoutMs };
      const { prompt, silenceMs, isLate, isFullScreen } = sight;
      const isLastResort = isLate && takesLateGuess && prompt.confidence !== 'none' && silenceMs >= patience.likely;
      const isAtPrompt = !isFullScreen && (silenceMs >= patience[prompt.confidence] || isLastResort);

      let verdict: Verdict;
      if (watch && (isAtPrompt || isLate || performance.now() - watchedAt >= WATCH_MS)) {
        if (silenceMs >= WATCH_MS && (await this.isOutdated(sight))) continue;
        watchedAt = performance.now();
        verdict = watch(sight);
      }
      if (verdict === 'wait') continue;
      if (verdict === 'stop') return { kind: 'stopped' };
      if (verdict === 'prompt' || isAtPrompt) {
        this.takePrompt(prompt);
        return { kind: 'prompt', prompt };
      }
      if (isFullScreen && silenceMs >= patience.fullScreen) return { kind: 'full-screen' };
      if (isLate) return { kind: 'timed-out' };
    }
  }

  /** What is to be seen a moment from now, for a wait that began at `since`. Undefined once the program has ended. */
  async look(expected?: Expectation, since = 0): Promise<Sight | undefined> {
    await delay(POLL_MS);
    await writeTo(this.#screen.terminal, '');
    if (this.#program.hasEnded) return undefined;
    const now = performance.now();
    const waitedMs = now - Math.max(since, this.#lastKeysAt);
    const silenceMs = Math.min(waitedMs, now - this.#lastOutputAt);
    const { view } = this.#activity;
    return this.#sight(view, { prompt: this.#finder.judge(view, expected), silenceMs, waitedMs, isLate: false });
  }

  /**
   * Whether output was on its way when the system said that the program reads. It then reads somewhere else than the
   * sight shows, and a label would be taken for its prompt.
   */
  async isOutdated({ foreground }: Sight): Promise<boolean> {
    if (foreground.awaits === 'nothing') return false;
    const lastOutputAt = this.#lastOutputAt;
    await delay(IN_FLIGHT_MS);
    // After a busy moment, a timer runs before the output that is waiting is read.
    await afterWaitingInput();
    return this.#lastOutputAt !== lastOutputAt;
  }

  /** The prompt that was just seen is taken for real, and the next command goes there. */
  takePrompt(prompt: FoundPrompt): void {
    this.#finder.learn(prompt, this.#activity.view);
  }

  /** Makes the program wait, for a reader that is behind. */
  holdOutput(isHeld: boolean): void {
    this.#isOutputHeld = isHeld;
    this.#regulate();
  }

  protected stopReading(): void {
    this.#program.off('output', this.#read);
  }

  #sight(view: CursorView, wait: Pick<Sight, 'prompt' | 'silenceMs' | 'waitedMs' | 'isLate'>): Sight {
    const { terminal, isFullScreen } = this.#screen;
    const { active } = terminal.buffer;
    return {
      ...wait,
      leftOfCursor: view.leftOfCursor,
      editing: view.editing,
      isEditing: view.editing !== undefined && !isFullScreen,
      isFullScreen,
      screenChanges: this.#activity.screenChanges,
      hasOutput: view.hasOutput,
      foreground: this.foreground,
      rows: () =>
        Array.from(
          { length: terminal.rows },
          (_, row) => active.getLine(active.baseY + row)?.translateToString(true) ?? '',
        ),
    };
  }

  #send(keys: string, place: Pick<CursorView, 'hasLeftLine'>): void {
    this.#activity.noteKeys(place);
    this.#lastKeysAt = performance.now();
    this.#program.type(keys);
  }

  #regulate(): void {
    this.#program.holdOutput(this.#isOutputHeld || this.#unparsed > MOST_UNPARSED);
  }

  readonly #read = (text: string): void => {
    this.#lastOutputAt = performance.now();
    this.#activity.noteOutput();
    this.#unparsed += text.length;
    this.#regulate();
    this.#screen.write(text);
    this.#screen.terminal.write('', () => {
      this.#unparsed -= text.length;
      this.#regulate();
    });
  };
}
