import { durationOf } from '../../../shared/engine/output';
import { playScript, type Turn } from '../../../shared/engine/play-script';
import { promptOf, type Reply } from '../../../shared/engine/reply';
import type { Demo } from '../../../shared/format/demo';
import { quote } from '../../../shared/format/quote';
import type { Step } from '../../../shared/format/script';
import { hasControlKeys, hasMaskAsWildcard } from '../../../shared/live/sent-command';
import type { RealAnswer } from '../../../shared/refresh/real-answer';
import { DEFAULT_GRID } from '../../../shared/show/look';
import { stripEscapes } from '../../../shared/terminal/escapes';
import type { ProgramDriver, Stop } from '../../program/driver';
import type { FoundPrompt } from '../../program/prompt-finder';
import { RealProgram } from '../../program/real-program';
import { typeSetUp } from '../../program/set-up';
import { TranscribingDriver } from '../../program/transcribing-driver';
import { Follower } from './follower';
import { PAGINATION } from './paging';
import { answersOf, type RealTurn } from './real-answers';

/** A step that was not compared. */
export interface SkippedStep {
  readonly step: number;
  readonly reason: string;
  /** Present if the program did not do what the demo says, so that the run fails. */
  readonly fault?: string;
}

export interface RealRun {
  readonly answers: readonly RealAnswer[];
  readonly skipped: readonly SkippedStep[];
  /** Why the script was not played to its end. */
  readonly failure?: string;
}

export interface RealRunOptions {
  readonly timeoutMs: number;
  readonly promptPattern?: string;
  /** Commands to type before the first step. */
  readonly before: readonly string[];
  onStep?(index: number): void;
}

/** Types the demo's script into the real program. No process of it is left when this returns. */
export async function runForReal(demo: Demo, words: readonly string[], options: RealRunOptions): Promise<RealRun> {
  const program = new RealProgram(words, demo.settings.size ?? DEFAULT_GRID);
  const driver = new TranscribingDriver(program, options.promptPattern);
  try {
    const run = new ScriptRun(driver, options);
    const failure = await run.play(playScript(demo));
    const lines = (await driver.finish()).filter((seen) => seen.kind === 'line');
    const skippedSteps = new Set(run.skipped.map(({ step }) => step));
    const answers = answersOf(run.turns, lines).filter(({ step }) => !skippedSteps.has(step));
    return { answers, skipped: run.skipped, failure };
  } finally {
    program.end();
  }
}

/** Takes the steps in turn, and keeps track of how far their answers can be trusted. */
class ScriptRun {
  readonly turns: RealTurn[] = [];
  readonly skipped: SkippedStep[] = [];
  readonly #driver: ProgramDriver;
  readonly #options: RealRunOptions;
  readonly #commandPrompts = new Set<string>();
  #stop: Stop = { kind: 'ended' };
  /** After a wrong guess a command is typed too early, so the answers from there on may be each other's. */
  #guess: { readonly text: string; readonly where: string } | undefined;
  /** The first step that did not do its work, which later ones may count on. */
  #undoneStep: number | undefined;

  constructor(driver: ProgramDriver, options: RealRunOptions) {
    this.#driver = driver;
    this.#options = options;
  }

  /** Says why, if the script was not played to its end. */
  async play(script: Iterable<Turn>): Promise<string | undefined> {
    let index = -1;
    for (const { step, prompt, reply } of script) {
      if (!step) {
        const failure = await this.#start(reply);
        if (failure) return failure;
        continue;
      }
      index++;
      if (step.isComment) continue;
      if (this.#stop.kind === 'ended') return `The program ended before ${nameOf(step, index)}.`;
      if (!this.#prompt) return `No prompt came back after Ctrl+C, so the run ended before ${nameOf(step, index)}.`;
      const danger = dangerIn(step);
      // Typed at gdb's own prompt, the `c` that was meant for its pager would continue the program.
      if (PAGINATION.test(stripEscapes(prompt)) && !PAGINATION.test(this.#prompt.text))
        this.skipped.push({ step: index, reason: 'it answers a pager, and none is showing' });
      else if (danger) {
        this.skipped.push({ step: index, reason: danger });
        this.#undoneStep ??= index;
      } else await this.#take(step, index, reply);
    }
    return undefined;
  }

  get #prompt(): FoundPrompt | undefined {
    return this.#stop.kind === 'prompt' ? this.#stop.prompt : undefined;
  }

  async #start(reply: Reply): Promise<string | undefined> {
    const { before, timeoutMs } = this.#options;
    const allowedMs = this.#allowedMs(reply);
    const follower = new Follower(this.#driver, this.#commandPrompts, allowedMs);
    this.#arriveAt(await follower.follow(reply));
    if (this.#stop.kind === 'ended') return undefined;
    if (!this.#prompt) return `Timed out at its start: ${noPromptIn(allowedMs)}.`;
    if (follower.guessed !== undefined) this.#guess = { text: follower.guessed, where: 'the start' };
    if (before.length === 0) return undefined;

    const expected = { prompt: stripEscapes(promptOf(reply.state)), output: '' };
    const prompt = await typeSetUp(this.#driver, this.#prompt, before, { expected, timeoutMs });
    this.#arriveAt({ kind: 'prompt', prompt });
    this.#guess = prompt.confidence === 'sure' ? undefined : { text: prompt.text, where: 'the set-up' };
    return undefined;
  }

  async #take(step: Step, index: number, reply: Reply): Promise<void> {
    this.#options.onStep?.(index);
    const allowedMs = this.#allowedMs(reply);
    const follower = new Follower(this.#driver, this.#commandPrompts, allowedMs);
    const entersBefore = this.#driver.enters;
    this.#driver.enter(step.command);
    const stop = await follower.follow(reply);
    const isStuck = stop.kind !== 'prompt' && stop.kind !== 'ended';
    const discardsLine = stop.kind === 'prompt' && follower.mustDiscardLine;
    this.#arriveAt(isStuck || discardsLine ? await follower.interrupt() : stop);

    const { fullScreen, paging, unanswered, guessed } = follower;
    if (isStuck) this.skipped.push({ step: index, ...whyStuck(nameOf(step, index), unanswered, allowedMs) });
    else if (fullScreen.undone) this.skipped.push({ step: index, reason: fullScreen.undone });
    else if (fullScreen.hasLivePicture)
      this.skipped.push({
        step: index,
        reason: 'it leaves a live display on the screen, which is never the same twice',
      });
    if (isStuck || fullScreen.undone) this.#undoneStep ??= index;

    const confirmsFirstPrompt = this.turns.length === 0 && this.#prompt?.text === this.#guess?.text;
    if (confirmsFirstPrompt) this.#guess = undefined;
    if (guessed !== undefined) this.#guess ??= { text: guessed, where: `step ${index + 1}` };
    this.turns.push({
      step: index,
      command: step.command,
      entersBefore,
      entersAfter: this.#driver.enters,
      prompt: discardsLine ? stop.prompt : this.#prompt,
      discardsLine,
      doubt: this.#doubtAbout(reply),
      linesAfterPager: paging.linesAfterPager,
      hidesPagination: paging.hidesPagination,
    });
  }

  #allowedMs({ output }: Reply): number {
    return this.#options.timeoutMs + durationOf(output, 0);
  }

  #arriveAt(stop: Stop): void {
    this.#stop = stop;
    if (stop.kind === 'prompt') this.#commandPrompts.add(stop.prompt.text);
  }

  #doubtAbout({ exited }: Reply): string | undefined {
    if (this.#guess)
      return `${this.#guess.where} ended at ${quote(this.#guess.text)}, which is only guessed to be a prompt. If it is one, name it with --prompt`;
    if (this.#stop.kind === 'ended' && !exited) return 'the program ended there, and the demo does not';
    return this.#undoneStep === undefined
      ? undefined
      : `it may be due to step ${this.#undoneStep + 1}, which was skipped`;
  }
}

/** Why the program would take a step for something else than it says. */
function dangerIn({ command, answers }: Step): string | undefined {
  if ([command, ...answers.map(({ text }) => text)].some(hasControlKeys))
    return 'it has a control character, which the program would take as a key';
  return hasMaskAsWildcard(command) ? 'a name in it is masked, and the stars would match every file' : undefined;
}

function nameOf({ command }: Step, index: number): string {
  return `step ${index + 1}, ${quote(command)}`;
}

function noPromptIn(ms: number): string {
  return `no prompt came in ${Math.round(ms / 1000)} s`;
}

function whyStuck(name: string, question: string | undefined, allowedMs: number): Omit<SkippedStep, 'step'> {
  if (question === undefined)
    return {
      reason: `${noPromptIn(allowedMs)}, so it was interrupted`,
      fault: `Timed out at ${name}: ${noPromptIn(allowedMs)}.`,
    };
  return {
    reason: `it asks ${quote(question)}, which the script does not answer, so it was interrupted`,
    fault: `No answer at ${name}. Give its response an @ask and the script an @answer, or name the prompt with --prompt.`,
  };
}
