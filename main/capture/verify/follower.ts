import type { Reply } from '../../../shared/engine/reply';
import type { Patience, ProgramDriver, Sight, Stop, Verdict } from '../../program/driver';
import { FullScreenExit } from '../../program/full-screen-exit';
import { isAsking, looksLikeAQuestion } from '../../program/question';
import { keyFor } from './any-key';
import { type Leg, legsOf } from './legs';
import { Paging } from './paging';

const PATIENCE: Patience = { sure: 40, likely: 1500, doubtful: Infinity, none: Infinity, fullScreen: Infinity };
const ONLY_WHEN_SURE: Patience = { ...PATIENCE, likely: Infinity };
const SHELLS_WITHOUT_EDITOR = /^(?:da|a)?sh$/;
/** A program that only looks whether a key was pressed is not waiting for one. */
const LEAST_WAIT_FOR_A_KEY_MS = 250;
/** Time for an interrupted program to clean up, however short the time-out is. */
const LEAST_RECOVERY_MS = 3000;

/** Takes the real program through one reply of the demo: it answers, interrupts and presses keys where the demo does. */
export class Follower {
  readonly paging: Paging;
  readonly fullScreen: FullScreenExit;
  /** The first text that was only guessed to be a prompt. */
  guessed: string | undefined;
  /** What the program asks, and the script does not answer. */
  unanswered: string | undefined;
  readonly #driver: ProgramDriver;
  readonly #commandPrompts: ReadonlySet<string>;
  readonly #timeoutMs: number;
  readonly #linesBefore: number;
  #awaitsKeySince: number | undefined;

  /** `commandPrompts` are those that earlier replies ended at. */
  constructor(driver: ProgramDriver, commandPrompts: ReadonlySet<string>, timeoutMs: number) {
    this.#driver = driver;
    this.#commandPrompts = commandPrompts;
    this.#timeoutMs = timeoutMs;
    this.#linesBefore = driver.linesEnded + (this.#isAtStart ? 0 : 1);
    this.paging = new Paging(driver);
    this.fullScreen = new FullScreenExit(driver);
  }

  async follow(reply: Reply): Promise<Stop> {
    let stop: Stop = { kind: 'ended' };
    for (const leg of legsOf(reply)) {
      stop = await this.#walk(leg);
      const text = stop.kind === 'prompt' ? stop.prompt.text : undefined;
      if (stop.kind === 'prompt' && stop.prompt.confidence !== 'sure') this.guessed ??= text;
      if (leg.endsIn === 'interrupt') {
        if (stop.kind === 'ended' || (text !== undefined && text !== leg.prompt)) return stop;
        this.#driver.type('\x03');
      } else if (leg.endsIn === 'answer') {
        // The program has not asked, and the answer must not run as a command.
        if (text === undefined || (text !== leg.prompt && this.#commandPrompts.has(text))) return stop;
        this.#driver.enter(leg.answer);
      }
    }
    return stop;
  }

  /** A shell with no line editor keeps a key that came too late where only Ctrl+C gets rid of it. */
  get mustDiscardLine(): boolean {
    return this.fullScreen.hasPressed && this.#driver.foreground.runs(SHELLS_WITHOUT_EDITOR);
  }

  /** Presses Ctrl+C. Only a prompt that is sure, or has taken a command before, ends the wait. */
  interrupt(): Promise<Stop> {
    this.#driver.type('\x03');
    const watch = (sight: Sight): Verdict => {
      const { prompt, isLate } = sight;
      if (this.fullScreen.notice(sight)) this.fullScreen.attend(sight, 0);
      else if (this.#commandPrompts.has(prompt.text) || (prompt.confidence === 'sure' && !isAsking(sight)))
        return undefined;
      return isLate ? 'stop' : 'wait';
    };
    const timeoutMs = Math.max(this.#timeoutMs, LEAST_RECOVERY_MS);
    return this.#driver.waitForPrompt({ patience: PATIENCE, timeoutMs, takesLateGuess: false, watch });
  }

  get #isAtStart(): boolean {
    return this.#commandPrompts.size === 0;
  }

  get #linesShown(): number {
    return this.#driver.linesEnded - this.#linesBefore;
  }

  #walk(leg: Leg): Promise<Stop> {
    const waits = [...leg.waits];
    const isForInterrupt = leg.endsIn === 'interrupt';
    let caughtUpAt: number | undefined;
    const watch = (sight: Sight): Verdict => {
      if (this.fullScreen.notice(sight)) {
        if (!isForInterrupt) {
          this.fullScreen.attend(sight, waits.length);
          return sight.isLate ? 'stop' : 'wait';
        }
      } else if (this.paging.attend(sight, leg, this.#linesShown) || this.#pressAnyKey(waits, sight, leg))
        return 'wait';
      if (!isForInterrupt) return this.#judge(sight, leg);

      if (this.#linesShown < leg.lineCount && !sight.isFullScreen) return undefined;
      caughtUpAt ??= performance.now();
      // Output that comes line by line, as ping's does, would soon have more lines than the demo.
      const isStream = leg.pauseCount > 1 && leg.lineCount > 1;
      return isStream || performance.now() - caughtUpAt >= leg.afterMs ? 'stop' : undefined;
    };
    return this.#driver.waitForPrompt({
      patience: isForInterrupt ? ONLY_WHEN_SURE : PATIENCE,
      expected: { prompt: leg.prompt, output: leg.printed },
      timeoutMs: this.#timeoutMs,
      watch,
    });
  }

  #pressAnyKey(waits: string[], sight: Sight, leg: Leg): boolean {
    // Earlier waits may have been only the speaker's.
    const at = Math.max(
      0,
      waits.findIndex((wait) => wait.trimEnd() === sight.leftOfCursor.trimEnd()),
    );
    const wait = waits[at];
    const key = wait === undefined ? undefined : keyFor(wait, sight, leg, this.#linesShown);
    const now = performance.now();
    this.#awaitsKeySince = key === undefined ? undefined : (this.#awaitsKeySince ?? now);
    if (key === undefined || now - (this.#awaitsKeySince ?? now) < LEAST_WAIT_FOR_A_KEY_MS) return false;
    this.#awaitsKeySince = undefined;
    waits.splice(0, at + 1);
    this.#driver.press(key);
    return true;
  }

  /** Stops where the next line of the script would go to a question that it is not meant for, or to a busy program. */
  #judge(sight: Sight, leg: Leg): Verdict {
    const { prompt, isLate, foreground } = sight;
    const isExpected = prompt.text === leg.prompt.split('\n').at(-1) || prompt.isNamed;
    if (this.#isAtStart || isExpected || this.#commandPrompts.has(prompt.text)) return undefined;
    const isOverdue = isLate && prompt.confidence !== 'sure';
    if (isOverdue && foreground.awaits === 'nothing') return 'stop';
    if (leg.endsIn !== 'prompt') return undefined;
    if (!isAsking(sight) && !(isOverdue && looksLikeAQuestion(prompt.text))) return undefined;
    this.unanswered = prompt.text;
    return 'stop';
  }
}
