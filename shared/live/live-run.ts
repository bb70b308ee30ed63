import { scriptedStates } from '../engine/play-script';
import { promptOf, type State } from '../engine/reply';
import { passOver, respond } from '../engine/respond';
import type { Command } from '../engine/run-command';
import type { Demo } from '../format/demo';
import type { Grid } from '../format/settings';
import type { LinePattern } from '../line-pattern';
import type { Pace } from '../show/canned-source';
import type { Cancel, Clock } from '../show/clock';
import type { Departure, LiveLink } from '../show/live-link';
import { DEFAULT_GRID } from '../show/look';
import type { OutputSource } from '../show/output-source';
import { stripEscapes } from '../terminal/escapes';
import { ImprovisedSource } from './improvised-source';
import { KeptAnswers } from './kept-answers';
import { outlineOf } from './likeness';
import { canAnswer, type LiveProgram, type Sending } from './live-program';
import { DEFAULT_PATIENCE_SECONDS, type LiveAnswer, type LiveSetup } from './live-setup';
import type { CatchUp, LiveStatus, WayBack, WayBackChoice } from './live-status';
import { NetSource } from './net-source';
import { playOffStage } from './off-stage';
import { type Route, routeOf } from './routing';
import { SentSteps } from './sent-steps';
import { describeDeparture, describeOtherPlace, describeSlip, describeTakeover, type Takeover } from './takeover';

export interface LiveRunOptions {
  readonly demo: Demo;
  readonly setup: LiveSetup;
  /** Runs the patterns of `setup.failOn`. */
  readonly failOn?: readonly LinePattern<boolean>[];
  readonly clock: Clock;
  /** Starts the program of `setup`. `firstPrompt` is the demo's own, without escapes. `changed` hears of each change of its state. */
  startProgram(grid: Grid, firstPrompt: string, changed: () => void): LiveProgram;
}

interface Typed {
  readonly state: State;
  readonly command: Command;
  readonly pace: Pace;
}

const OFF_STAGE_PATIENCE_MS = 15_000;
const ENDED = 'The program has ended.';

/** The live side of one show: whether its steps are real or canned, why, and the way back. */
export class LiveRun implements LiveLink {
  readonly #options: LiveRunOptions;
  readonly #listeners = new Set<() => void>();
  readonly #steps: SentSteps;
  readonly #answers: KeptAnswers;
  #program: LiveProgram | undefined;
  #grid: Grid | undefined;
  #isLive = true;
  #reason: string | undefined;
  #hasFinished = false;
  /** The demo's prompt, as it was when the real program was last in step with it. */
  #realPrompt = '';
  #onStage: { readonly command: string; readonly source: NetSource | ImprovisedSource } | undefined;
  #offStage: { readonly command: string; readonly source: NetSource } | undefined;

  constructor(options: LiveRunOptions) {
    this.#options = options;
    this.#steps = new SentSteps(options.demo);
    this.#answers = new KeptAnswers(options.demo);
  }

  get status(): LiveStatus {
    const { command, source } = this.#onStage?.source.isRunning ? this.#onStage : {};
    const deadline = source instanceof NetSource ? source.deadline : undefined;
    return {
      isLive: this.#isLive,
      reason: this.#reason,
      hasFinished: this.#hasFinished,
      program: this.#options.setup.program.join(' '),
      programState: this.#program?.state ?? 'starting',
      running: source && command !== undefined ? { command, isImprovised: source.isImprovised } : undefined,
      takeoverInMs: deadline && deadline - this.#options.clock.now(),
      catchingUp: this.#offStage?.command,
    };
  }

  /** The whole answers that the real program gave on the stage, oldest first. */
  get answers(): readonly LiveAnswer[] {
    return this.#answers.all;
  }

  subscribe(listener: () => void): Cancel {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Starts the program, on a terminal of this size. */
  begin(grid: Grid): void {
    this.#grid = grid;
    const start = scriptedStates(this.#options.demo)(0);
    const firstPrompt = start ? stripEscapes(promptOf(start)) : '';
    this.#realPrompt = start ? lastLineOfPrompt(start) : '';
    this.#program?.end();
    this.#program = this.#options.startProgram(grid, firstPrompt, () => this.#programChanged());
    this.#programChanged();
  }

  /** Ends the program, and all that it has started. */
  end(): void {
    this.#listeners.clear();
    this.#offStage?.source.stop();
    this.#program?.end();
  }

  resize(grid: Grid): void {
    this.#grid = grid;
    this.#program?.resize(grid);
  }

  wouldSend(state: State, command: Command): { caution?: string } | undefined {
    const route = this.#routeOf(state, command);
    if (route?.slipFor !== undefined) return { caution: describeSlip(command.command, route.slipFor) };
    // The demo may have gone on into another program, folder or machine, where the real one has not followed.
    const isElsewhere = route && !route.hasNet && outlineOf(lastLineOfPrompt(state)) !== outlineOf(this.#realPrompt);
    return route && { caution: isElsewhere ? describeOtherPlace(route.command, this.#realPrompt) : undefined };
  }

  #routeOf(state: State, command: Command): Route | undefined {
    const isThere = this.#program && canAnswer(this.#program.state);
    const route = routeOf(this.#options.demo, state, command, this.#steps);
    // While it is live, a program that is stuck costs a takeover, so that the speaker hears of it.
    return (route?.hasNet ? this.#isLive : isThere) ? route : undefined;
  }

  sourceFor(state: State, command: Command, pace: Pace): OutputSource | undefined {
    const route = this.#routeOf(state, command);
    if (!route || !this.#program) return undefined;
    const source = route.hasNet
      ? this.#netted(this.#program, route, { state, command, pace }, true)
      : new ImprovisedSource({
          ...this.#sending(this.#program, route),
          reply: passOver(this.#options.demo, state, command),
          clock: pace.clock,
          gaveUp: () => this.#goCanned(this.#reasonFor({ cause: 'not-ready' }, route)),
          answered: (output, isPlain) => isPlain && this.#answers.offer(route, output),
        });
    this.#onStage = { command: route.command, source };
    return source;
  }

  leaveLive(departure: Departure): void {
    const isAtTheTop = 'position' in departure && departure.position === 0 && !this.#steps.hasSentAny;
    if (isAtTheTop) return;
    const source = this.#onStage?.source.isRunning ? this.#onStage.source : undefined;
    const isWorthSaying = this.#isLive || this.#offStage !== undefined;
    if (source instanceof NetSource) source.takeOver({ cause: 'key' });
    else {
      this.#goCanned(isWorthSaying ? describeDeparture(departure) : (this.#reason ?? ENDED));
      source?.leave();
    }
  }

  wayBackAt(position: number): WayBack {
    const { program, before = [] } = this.#options.setup;
    const afresh = { restart: [program.join(' '), ...before], steps: this.#steps.missedBefore(position, true) };
    const common = { position, sentAhead: this.#steps.sentFrom(position) };
    return this.#program && canAnswer(this.#program.state)
      ? { ...common, steps: this.#steps.missedBefore(position, false), afresh }
      : { ...common, ...afresh };
  }

  /** Runs what the speaker agreed to, off the stage, and goes live if the talk then still stands where it did. */
  goLive(choice: WayBackChoice, position: () => number): void {
    if (this.#isLive || this.#offStage || !this.#grid) return;
    const offer = this.wayBackAt(position());
    const way: CatchUp = (choice.restarts && offer.afresh) || offer;
    if (choice.position !== offer.position || choice.restarts !== (way.restart !== undefined)) {
      this.#goCanned('Things changed after the list was made, so nothing was run.');
      return;
    }
    const agreed = way.steps.map(({ index }) => index).filter((index) => choice.steps.includes(index));
    if (choice.restarts) this.#restart(this.#grid);
    this.#catchUp(agreed, () => {
      this.#isLive = position() === choice.position;
      this.#reason = this.#isLive ? undefined : 'The talk went on while the program was catching up.';
      this.#programChanged();
    });
  }

  #restart(grid: Grid): void {
    // A question that the old program is still answering would never get its prompt back.
    const source = this.#onStage?.source;
    if (source instanceof ImprovisedSource && source.isRunning) source.leave();
    this.#steps.noteRestart();
    this.#hasFinished = false;
    this.begin(grid);
  }

  #catchUp([index, ...later]: readonly number[], arrived: () => void): void {
    const { demo, clock } = this.#options;
    const [step, state] = [demo.script.steps[index ?? -1], scriptedStates(demo)(index ?? -1)];
    this.#offStage = undefined;
    if (!step || !state || !this.#program) {
      arrived();
      return;
    }
    const command = { ...step, isScripted: true };
    const route = routeOf(demo, state, command, this.#steps);
    if (!route) {
      this.#catchUp(later, arrived);
      return;
    }
    const pace = { clock, fast: true, lineDelay: demo.settings['line-delay'] };
    const source = this.#netted(this.#program, route, { state, command, pace }, false);
    const answers = step.answers.map(({ text }) => text);
    this.#offStage = { command: route.command, source };
    playOffStage(source, answers, clock, () => this.#catchUp(later, arrived));
    this.#tell();
  }

  #netted(program: LiveProgram, route: Route, { state, command, pace }: Typed, isOnStage: boolean): NetSource {
    const { demo, setup, failOn = [] } = this.#options;
    const patienceMs = 1000 * (setup.patience ?? DEFAULT_PATIENCE_SECONDS);
    return new NetSource({
      ...this.#sending(program, route),
      replyWith: (options) => respond(demo, state, command, options),
      scriptedAnswers: demo.script.steps[route.step ?? -1]?.answers.map(({ text }) => text) ?? [],
      // Nobody is kept waiting off the stage, and a program that was started again needs its time.
      patienceMs: isOnStage ? patienceMs : Math.max(patienceMs, OFF_STAGE_PATIENCE_MS),
      failOn,
      pace,
      tookOver: (takeover) =>
        this.#goCanned(`${isOnStage ? '' : 'Could not catch up. '}${this.#reasonFor(takeover, route)}`),
      answered: (output, isPlain, after) => {
        this.#realPrompt = lastLineOfPrompt(after);
        this.#hasFinished = program.state === 'ended';
        this.#tell();
        if (route.step === undefined) return;
        this.#steps.noteFinished(route.step);
        if (isPlain && isOnStage) this.#answers.offer(route, output);
      },
    });
  }

  /** What both kinds of source need to send a line. */
  #sending(program: LiveProgram, route: Route): Sending {
    this.#steps.noteQueued(route);
    return {
      program,
      command: route.line,
      grid: (): Grid => this.#grid ?? DEFAULT_GRID,
      changed: (): void => this.#tell(),
      sent: (): void => {
        this.#steps.noteSent(route);
        this.#tell();
      },
    };
  }

  #programChanged(): void {
    const { state, trouble } = this.#program ?? {};
    const step = this.#onStage?.source instanceof NetSource && this.#onStage.source.isRunning;
    // A step that is running says at which command it happened, or else that the script meant it to.
    if (state === 'ended') this.#goCanned(step ? undefined : (trouble ?? ENDED));
    else this.#tell();
  }

  #reasonFor(takeover: Takeover, { command }: Route): string {
    return [describeTakeover(takeover, command), this.#program?.trouble].filter(Boolean).join(' ');
  }

  #goCanned(reason: string | undefined): void {
    this.#offStage?.source.stop();
    [this.#isLive, this.#reason, this.#offStage, this.#hasFinished] = [false, reason, undefined, false];
    this.#tell();
  }

  #tell(): void {
    for (const listener of this.#listeners) listener();
  }
}

function lastLineOfPrompt(state: State): string {
  return stripEscapes(promptOf(state)).split('\n').at(-1) ?? '';
}
