import { randomInt } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import type { Grid } from '../../shared/format/settings';
import type {
  Forecast,
  LiveProgram,
  ProgramState,
  RealCommand,
  RealCommandListener,
} from '../../shared/live/live-program';
import type { LiveSetup } from '../../shared/live/live-setup';
import { PATTERN_LIMIT_MS } from '../bounded-pattern';
import type { ShowSecrets } from '../capture/privacy/show-secrets';
import { causeOf } from '../files/failure';
import { ProgramDriver } from '../program/driver';
import { RealProgram } from '../program/real-program';
import { typeSetUp, waitOffStage } from '../program/set-up';
import { SYSTEM } from '../systems/this-system';
import { CommandPrompts } from './command-prompts';
import { type Arrival, type Bench, CommandWatch } from './command-watch';
import { LiveScreen } from './live-screen';
import { postReaper } from './post-reaper';
import { PromptCut } from './prompt-cut';
import { regainPrompt } from './regain-prompt';
import { StreamMasker } from './stream-masker';

/** A line editor draws its prompt again after a resize. */
const RESIZED_MS = 60;
/** A program with no prompt by then is called stuck, though it may still come to one. */
const SLOWEST_START_MS = 15_000;

/** One run of the real program in a live show. It takes one line at a time, each at a prompt, and each only once. */
export class LiveSession implements LiveProgram {
  state: ProgramState = 'starting';
  trouble: string | undefined;
  readonly #changed: () => void;
  readonly #waiting: CommandWatch[] = [];
  #program: RealProgram | undefined;
  #dismissReaper: (() => void) | undefined;
  #grid: Grid;
  #wake: (() => void) | undefined;
  #isOver = false;

  /** `firstPrompt` is the demo's own, without escapes. `changed` hears of each change of state. */
  constructor(setup: LiveSetup, secrets: ShowSecrets, grid: Grid, firstPrompt: string, changed: () => void) {
    this.#grid = grid;
    this.#changed = changed;
    void this.#live(setup, secrets, firstPrompt)
      .catch(causeOf)
      .then((trouble) => this.#ended(trouble));
  }

  run(line: string, forecast: Forecast | undefined, listener: RealCommandListener): RealCommand {
    const command = new CommandWatch(line, forecast, listener);
    this.#waiting.push(command);
    if (this.state === 'ended') void command.lose();
    this.#wake?.();
    return command;
  }

  /** It takes effect between commands, since rows that wrap anew could not be told from new output. */
  resize(grid: Grid): void {
    this.#grid = grid;
    this.#wake?.();
  }

  end(): void {
    if (this.#isOver) return;
    this.#isOver = true;
    for (const command of this.#waiting) command.abandon();
    this.#release();
  }

  /** Lasts as long as the program. Gives what went wrong, if it never got to take a command. */
  async #live(setup: LiveSetup, secrets: ShowSecrets, firstPrompt: string): Promise<string | undefined> {
    const { program: words, folder, before = [], replace = [], prompt: pattern } = setup;
    const mark = String(randomInt(2 ** 32, 2 ** 47));
    const program = new RealProgram(words, this.#grid, folder, mark);
    this.#program = program;
    this.#dismissReaper = postReaper(program.pid, mark);
    void program.ended.then(() => this.#wake?.());
    const screen = new LiveScreen(this.#grid);
    const driver = new ProgramDriver(program, screen, pattern, PATTERN_LIMIT_MS.onStage);
    const bench = {
      driver,
      screen,
      prompts: new CommandPrompts(),
      cut: new PromptCut(),
      masker: new StreamMasker(replace, secrets),
    };
    const environment = Object.entries(SYSTEM.environment()).map(([name, value]) => `${name}=${value}`);
    await secrets.learnFrom([...environment, words.join(' '), ...before].join('\n'));

    const options = { expected: { prompt: firstPrompt, output: '' } };
    try {
      const worry = setTimeout(() => this.#become('stuck'), SLOWEST_START_MS);
      const first = await waitOffStage(driver, options).finally(() => clearTimeout(worry));
      if (before.length > 0) this.#become('setting-up');
      await typeSetUp(driver, first, before, options);
    } catch (thrown) {
      const { lastWords } = screen;
      return `${causeOf(thrown)}${program.hasEnded && lastWords ? ` It said: ${lastWords}` : ''}`;
    }
    const sight = await driver.look(options.expected);
    for (let at: Arrival | undefined = sight && { sight, place: sight.prompt }; at; ) {
      // What stands at the cursor after a background job's output is no prompt to learn.
      if (at.place.linesSince === undefined) {
        driver.takePrompt(at.sight.prompt);
        bench.prompts.take(at.sight);
      }
      this.#become('ready');
      at = await this.#takeNext(program, bench, at.place.height);
    }
    return undefined;
  }

  /** Runs the next line that is still wanted. Gives the prompt after it, unless the program ends. */
  async #takeNext(program: RealProgram, bench: Bench, promptHeight: number): Promise<Arrival | undefined> {
    const { driver, screen } = bench;
    const command = await this.#nextCommand(program, bench);
    const ending = command ? await command.run(bench, promptHeight) : 'ended';
    if (ending === 'ended') return undefined;
    this.#waiting.shift();
    screen.dropOutput();
    driver.holdOutput(false);
    if (ending !== 'abandoned') return ending;
    this.#become('interrupting');
    return regainPrompt(bench, {
      wasInterrupted: command?.wasInterrupted ?? false,
      stuck: () => this.#become('stuck'),
    });
  }

  async #nextCommand(program: RealProgram, { driver, screen }: Bench): Promise<CommandWatch | undefined> {
    while (!program.hasEnded && !this.#isOver) {
      const { columns, rows } = this.#grid;
      while (this.#waiting[0]?.isAbandoned) this.#waiting.shift();
      if (columns !== program.size.columns || rows !== program.size.rows) {
        screen.terminal.resize(columns, rows);
        program.resize(this.#grid);
        await delay(RESIZED_MS);
        await driver.look();
      } else if (this.#waiting[0]) return this.#waiting[0];
      else await new Promise<void>((wake) => (this.#wake = wake));
    }
    return undefined;
  }

  async #ended(trouble: string | undefined): Promise<void> {
    this.#release();
    this.trouble = trouble;
    this.#become('ended');
    for (const command of this.#waiting.splice(0)) await command.lose();
  }

  #become(state: ProgramState): void {
    if (state === this.state) return;
    this.state = state;
    if (!this.#isOver) this.#changed();
  }

  #release(): void {
    this.#program?.end();
    this.#dismissReaper?.();
    [this.#program, this.#dismissReaper] = [undefined, undefined];
    this.#wake?.();
  }
}
