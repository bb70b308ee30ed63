import { setTimeout as delay } from 'node:timers/promises';
import type { Forecast, Reading, RealCommand, RealCommandListener } from '../../shared/live/live-program';
import type { ProgramDriver, Sight } from '../program/driver';
import { MONITORS } from '../program/full-screen-exit';
import { PAGERS } from '../program/pagers';
import type { CommandPrompts } from './command-prompts';
import { Drawings } from './drawings';
import type { LiveScreen } from './live-screen';
import type { PromptCut, PromptPlace } from './prompt-cut';
import type { StreamMasker } from './stream-masker';

/** What all the commands of one run share. */
export interface Bench {
  readonly driver: ProgramDriver;
  readonly screen: LiveScreen;
  readonly prompts: CommandPrompts;
  readonly cut: PromptCut;
  readonly masker: StreamMasker;
}

/** The program is at a prompt for the next command. */
export interface Arrival {
  readonly sight: Sight;
  readonly place: PromptPlace;
}

/** The most output to take at once, in characters. A program that is further ahead than this has to wait. */
const BATCH_LENGTH = 32_768;
/** Output is read when it pauses, so that the lines of one message are judged together, and in any case this often. */
const DRAW = { afterSilenceMs: 8, everyMs: 40 };
/** How long a program is silent before it counts as reading, in milliseconds. */
const READS_AFTER = { asking: 20, blank: 300, restless: 250, guessed: 1000 };
/** The system is asked what the program waits for no more often than this. */
const ASK_EVERY_MS = 100;
/** `read -n1` acts on a single key, and would leave the Enter to the shell. */
const ONE_KEY_MS = 80;

/** Sends one line to the real program, and tells what comes of it. */
export class CommandWatch implements RealCommand {
  readonly #line: string;
  #forecast: Forecast | undefined;
  #listener: RealCommandListener | undefined;
  /** It is sent only just after a look that showed no prompt, so that it cannot become a command. */
  readonly #input: ((bench: Bench) => void | Promise<void>)[] = [];
  #drawings: Drawings | undefined;
  #isHeld = false;
  #isTyping = false;
  #reported: Reading['wants'] | undefined;
  #askedAt = 0;
  #drawnAt = 0;
  wasInterrupted = false;

  constructor(line: string, forecast: Forecast | undefined, listener: RealCommandListener) {
    this.#line = line;
    this.#forecast = forecast;
    this.#listener = listener;
  }

  get isAbandoned(): boolean {
    return this.#listener === undefined;
  }

  answer({ text, isHidden }: { text: string; isHidden: boolean }, forecast: Forecast | undefined): void {
    this.#input.push(async (bench) => {
      const { driver, screen, masker } = bench;
      if (isHidden) masker.secrets.remember([{ value: text }]);
      // The question is the answer's label, and the journal has the answer without it.
      else void masker.secrets.learnFrom(`${screen.linesUpwards[0]?.trimEnd()} ${text}`);
      this.#forecast = forecast;
      this.#beginOutput(bench, isHidden ? '' : text);
      if (text.length !== 1) return driver.enter(text);
      driver.type(text);
      await delay(ONE_KEY_MS);
      const sight = await driver.look();
      if (sight && !screen.hasPassedEcho && sight.foreground.awaits !== 'nothing' && !this.isAbandoned)
        driver.type('\r');
    });
  }

  press(keys: string, forecast = this.#forecast): void {
    this.#input.push(({ driver, screen }) => {
      this.#forecast = forecast;
      this.#isTyping = !/[\r\x03]$/.test(keys);
      this.wasInterrupted = keys === '\x03';
      const { applicationCursorKeysMode } = screen.terminal.modes;
      driver.press(applicationCursorKeysMode ? keys.replace(/^\x1b\[(?=[A-DHF]$)/, '\x1bO') : keys);
    });
  }

  hold(isHeld: boolean): void {
    this.#isHeld = isHeld;
  }

  abandon(): void {
    this.#listener = undefined;
  }

  /** The program ended before the line's turn came, or during it. */
  async lose(): Promise<void> {
    const last = await this.#drawings?.read(BATCH_LENGTH, { isFinal: true });
    this.#listener?.gone(last);
  }

  /** Gives the prompt that the line ends at, unless it is abandoned or the program ends first. */
  async run(bench: Bench, promptHeight: number): Promise<Arrival | 'abandoned' | 'ended'> {
    const { driver, screen, prompts } = bench;
    this.#beginOutput(bench, this.#line, promptHeight);
    driver.enter(this.#line);
    this.#listener?.sent();
    await bench.masker.secrets.learnFrom(this.#line);
    for (;;) {
      driver.holdOutput(screen.backlog > BATCH_LENGTH);
      const sight = await driver.look(this.#forecast);
      if (this.isAbandoned) return 'abandoned';
      if (!sight) return 'ended';
      const isBehind = screen.backlog > BATCH_LENGTH;
      const mayEnd = !isBehind && screen.hasPassedEcho;
      const place = mayEnd && prompts.placeIn(sight, () => screen.linesUpwards, this.#line, this.#forecast);
      if (place) {
        if (!sight.isEditing && (await driver.isOutdated(sight))) continue;
        const withoutPrompt = (lines: readonly string[]): string[] => bench.cut.without(lines, place, this.#forecast);
        const last = await this.#drawings?.read(Infinity, { withoutPrompt, isFinal: true });
        this.#listener?.prompted(last, screen.exitStatus);
        return { sight, place };
      }
      const input = this.#input.shift();
      if (input) {
        [this.#reported, this.#askedAt] = [undefined, 0];
        await input(bench);
      } else if (!this.#isHeld) await this.#report(sight, bench);
    }
  }

  #beginOutput({ screen, masker }: Bench, line: string, promptHeight?: number): void {
    screen.beginOutput(line, promptHeight);
    masker.forgetContext();
    this.#drawings = new Drawings(screen, masker);
    this.#drawnAt = performance.now();
  }

  async #report(sight: Sight, bench: Bench): Promise<void> {
    const { silenceMs } = sight;
    const isDue = silenceMs >= DRAW.afterSilenceMs || performance.now() - this.#drawnAt >= DRAW.everyMs;
    const isInDoubt =
      bench.screen.backlog <= BATCH_LENGTH && bench.prompts.mayBecomeOne(sight, this.#line, this.#forecast);
    if (isInDoubt) return;
    const reading = this.#readingAt(sight, bench);
    const mayBeAtPrompt = reading && !reading.isViewer && !sight.isFullScreen;
    if (mayBeAtPrompt && (await bench.driver.isOutdated(sight))) return;
    if (isDue || reading) await this.#draw();
    if (!reading || reading.wants === this.#reported) return;
    this.#reported = reading.wants;
    this.#listener?.reads(reading);
  }

  async #draw(): Promise<void> {
    this.#drawnAt = performance.now();
    const drawing = await this.#drawings?.read(BATCH_LENGTH, { isTyped: this.#isTyping });
    if (!drawing) return;
    // A question that comes after more output is another one.
    if (this.#forecast) this.#reported = undefined;
    this.#listener?.drew(drawing);
  }

  #readingAt(sight: Sight, { screen }: Bench): Reading | undefined {
    const { silenceMs, waitedMs, isFullScreen, leftOfCursor, foreground } = sight;
    const isSettled = this.#reported !== undefined && this.#reported !== 'unknown';
    if (isSettled || screen.backlog > BATCH_LENGTH || !(isFullScreen || screen.hasPassedEcho)) return undefined;
    // ssh reads keys all the time, so with nothing asked they are most likely typed ahead for the next prompt.
    const isAsking = isFullScreen || leftOfCursor !== '' || this.#isTyping;
    const isQuiet = silenceMs >= (isAsking ? READS_AFTER.asking : READS_AFTER.blank);
    const isRestless = waitedMs >= READS_AFTER.restless;
    if (!(isQuiet || isRestless) || performance.now() - this.#askedAt < ASK_EVERY_MS) return undefined;
    this.#askedAt = performance.now();

    const isViewer = foreground.runs(PAGERS) || foreground.runs(MONITORS);
    const { awaits } = foreground;
    if (awaits === 'key' || awaits === 'line')
      return isQuiet || isViewer || isFullScreen ? { wants: awaits, isViewer } : undefined;
    // A full-screen program that only looks for keys now and then is never seen to wait for one.
    if (isFullScreen) return isRestless ? { wants: 'key', isViewer } : undefined;
    const isGuessed = awaits === 'unknown' && isQuiet && (isAsking || silenceMs >= READS_AFTER.guessed);
    return isGuessed ? { wants: 'unknown', isViewer } : undefined;
  }
}
