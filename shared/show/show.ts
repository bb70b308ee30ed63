import type { Demo } from '../format/demo';
import type { Grid } from '../format/settings';
import { beginsFrames } from '../terminal/frames';
import { Autoplay, type Situation } from './autoplay';
import { beforeLastCommand, ScriptedMoments } from './catch-up';
import type { Cancel, Clock } from './clock';
import { CommandRunner } from './command-runner';
import { type DueLine, dueLine, isTyped } from './due-line';
import type { Cue, ShowInput } from './input';
import { EMPTY_LINE } from './line-editor';
import type { LiveLink } from './live-link';
import type { Moment } from './moments';
import { JUMP_SCROLL_LENGTH, ScreenWriter, type TerminalSink } from './screen-writer';
import type { ShowEvent } from './show-event';
import { type ShowStatus, waitCountOf } from './show-status';
import { Spotlights } from './spotlights';
import { type EnteredBy, Typist } from './typist';

export type { ShowStatus };

export interface ShowModes {
  readonly mash?: boolean;
  readonly autoplay?: boolean;
  /** Autoplay starts over at the end. */
  readonly loop?: boolean;
  readonly fast?: boolean;
}

export interface ShowOptions extends ShowModes {
  readonly demo: Demo;
  readonly clock: Clock;
  readonly sink: TerminalSink;
  readonly grid: Grid;
  /** Start after these events rather than at the top. */
  readonly events?: readonly ShowEvent[];
  readonly live?: LiveLink;
  changed?(): void;
  /** Hears each key just before it shows, with the index of the waiting step, or -1 inside a command. */
  pressed?(keys: string, step: number): void;
}

/** Steps that take longer than this to work out are left until they are asked for, so that typing never stutters. */
const LONGEST_PREPARATION_MS = 50;
/** A busy machine makes a quick step look slow now and then, above all while the show starts. */
const SLOW_PREPARATIONS_FORGIVEN = 2;

/** One run of a demo, and the ways to drive it: by hand, by clicker, by mashing keys, or unattended. */
export class Show {
  readonly #options: ShowOptions;
  readonly #screen: ScreenWriter;
  readonly #runner: CommandRunner;
  readonly #scripted: ScriptedMoments;
  readonly #typist: Typist;
  readonly #autoplay: Autoplay;
  readonly #spotlights: Spotlights;
  #isCarryingOn = false;
  /** What a Next that has typed a comment or a `@more` line still has to do. */
  #owed: 'enter' | 'next-command' | undefined;
  /** The script typed the last line, so it goes on with the `@more` lines after it. */
  #typesOn = false;
  #cancelPreparing: Cancel | undefined;

  constructor(options: ShowOptions) {
    const { demo, clock, sink, grid, events, fast, live } = options;
    this.#options = options;
    this.#autoplay = new Autoplay(clock, options, (cue) => this.#settleAfter(() => this.#takeCue(cue)));
    this.#screen = new ScreenWriter(sink, grid);
    this.#spotlights = new Spotlights(demo, this.#screen);
    this.#scripted = new ScriptedMoments(demo);
    const floodLength = sink.ownsScrollback ? JUMP_SCROLL_LENGTH : undefined;
    this.#runner = new CommandRunner(
      {
        demo,
        pace: { clock, fast, floodLength, lineDelay: demo.settings['line-delay'] },
        screen: this.#screen,
        live,
        isBusy: () => sink.isBusy(),
        pressed: (keys) => options.pressed?.(keys, this.#runner.moment?.state.position ?? -1),
        stopped: () => this.#settleAfter(),
      },
      events,
    );
    this.#typist = new Typist({
      demo,
      live,
      runner: this.#runner,
      screen: this.#screen,
      enter: (by) => this.#enter(by),
    });
    this.#typist.isMashing = options.mash ?? false;
  }

  get status(): ShowStatus {
    const { phase, moment, running, latest } = this.#runner;
    const due = this.#due;
    return {
      phase,
      hold: running?.hold,
      wait: running && waitCountOf(running),
      due: due && this.#screen.isLineHidden ? { ...due, text: '' } : due,
      dueMark: this.#spotlights.dueAt(moment)?.text,
      spotlight: this.#screen.spotlight,
      isDueTyped: due !== undefined && due.text === this.#screen.line.text,
      isReal: running?.source.real !== undefined,
      state: latest.state,
      position: latest.state.position,
      stepInside: this.#stepInside,
      line: this.#screen.shownLine.text,
      isByHand: this.#typist.hasOwnLine,
      isLineHeld: this.#typist.holding !== undefined,
      caution: this.#typist.holding?.caution,
      exited: moment?.exited ?? false,
      notes: latest.notes,
      missed: moment?.missed,
      refusal: moment?.refusal,
      mash: this.#typist.isMashing,
      autoplay: this.#autoplay.isOn,
    };
  }

  get isPlayingFrames(): boolean {
    const { reply, real } = this.#runner.running?.source ?? {};
    return (
      real?.isFullScreen || (reply?.output.some((part) => part.kind === 'write' && beginsFrames(part.text)) ?? false)
    );
  }

  /** Enough to start another show at this place. */
  get events(): ShowEvent[] {
    return this.#runner.events;
  }

  /** What takes a reset terminal to the present screen. */
  get picture(): string {
    return this.#screen.picture;
  }

  /** Starts at the top, or just before the step with this index. */
  begin(step?: number): void {
    this.#settleAfter(() => this.#runner.begin());
    if (step !== undefined) this.#settleAfter(() => this.#goTo(this.#scripted.before(step)));
  }

  /** Works out the script's screens ahead, a step at a time, so that even the first jump is instant. */
  prepareJumps(slowOnes = 0): void {
    const { clock } = this.#options;
    const began = clock.now();
    this.#cancelPreparing?.();
    if (!this.#scripted.prepareNext()) return;
    const slowNow = slowOnes + Number(clock.now() - began > LONGEST_PREPARATION_MS);
    if (slowNow <= SLOW_PREPARATIONS_FORGIVEN) this.#cancelPreparing = clock.after(0, () => this.prepareJumps(slowNow));
  }

  stop(): void {
    this.#cancelPreparing?.();
    this.#runner.stop();
    this.#autoplay.stop();
  }

  drained(): void {
    this.#runner.drained();
  }

  resize(grid: Grid): void {
    this.#screen.resize(grid);
    this.#options.live?.resize(grid);
  }

  send(input: ShowInput): void {
    if (input.kind === 'key' && (input.key === 'left' || input.key === 'right') && !this.#typist.wantsArrows) {
      if (!input.held) this.send({ kind: 'cue', cue: input.key === 'left' ? 'back' : 'next' });
      this.#typist.clicksWithArrows = true;
      return;
    }
    if (input.kind === 'cue' && input.cue === 'next') this.#typist.clicksWithArrows = false;
    this.#settleAfter(() => {
      if (input.kind === 'cells') this.#spotlights.point(input);
      else if (input.kind === 'cue' || input.kind === 'jump') this.#move(input);
      else if (!this.#autoplay.isOn) this.#typist.add(input);
    });
  }

  #move(input: Extract<ShowInput, { kind: 'cue' | 'jump' }>): void {
    // Whoever moves the show takes over from autoplay.
    if (input.kind === 'jump' || !['autoplay', 'mash', 'take-over'].includes(input.cue)) this.#autoplay.isOn = false;
    if (input.kind === 'jump') this.#goTo(this.#scripted.before(input.step));
    else this.#takeCue(input.cue);
  }

  get #due(): DueLine | undefined {
    return dueLine(this.#options.demo, this.#runner);
  }

  get #stepInside(): number | undefined {
    const { running, latest } = this.#runner;
    const hasStopped = running && (running.hold || running.holdsPassed > 0);
    return hasStopped && running.from && running.from.state.position < latest.state.position
      ? latest.state.position - 1
      : undefined;
  }

  #takeCue(cue: Cue): void {
    if (cue === 'next') this.#next();
    else if (cue === 'back') this.#back();
    else if (cue === 'interrupt') this.#interrupt();
    else if (cue === 'mash') this.#typist.isMashing = !this.#typist.isMashing;
    else if (cue === 'take-over') this.#options.live?.leaveLive({ by: 'key' });
    else if (cue === 'restart') this.#goTo(this.#scripted.before(0));
    else if (cue === 'autoplay') this.#autoplay.isOn = !this.#autoplay.isOn;
    else this.#changeChapter(cue === 'next-chapter');
  }

  #next(): void {
    const [due, hold] = [this.#due, this.#runner.running?.hold];
    if (!this.#runner.isReadyForKeys) this.#runner.hurry();
    else if (hold && hold.kind !== 'question') this.#runner.endWait();
    else if (this.#spotlights.lightNext(this.#runner.moment)) return;
    else if (due) this.#typeOrEnter(due);
    // A question that the script does not answer must not leave the clicker stuck.
    else if (hold) this.#runner.enter();
    // After the last step there is no command to put a spotlight out.
    else if (this.#screen.spotlight) this.#screen.light(undefined);
  }

  #typeOrEnter(due: DueLine): void {
    this.#typist.handOverLine();
    this.#owed = due.kind === 'comment' || due.kind === 'more' ? 'enter' : undefined;
    const { text } = this.#screen.line;
    // A slip that Enter would hold back from the real program is typed over.
    const isSlip = text !== due.text && this.#typist.caution !== undefined;
    if (isSlip || !isTyped(this.#options.demo, due, text)) this.#runner.type(due.text);
    else if (!this.#owed) this.#enter('next');
  }

  /** `by` is what typed the line. */
  #enter(by: EnteredBy): void {
    this.#typesOn = by === 'next';
    this.#runner.enter(by !== 'hand');
  }

  #back(): void {
    const { moment, running, phase } = this.#runner;
    if (this.#spotlights.takeBack()) return;
    this.#forgetPending();
    if (moment && (phase === 'typing' || this.#screen.line.text !== '')) {
      this.#runner.stopTyping();
      this.#screen.setLine(EMPTY_LINE);
      return;
    }
    const earlier = moment ? beforeLastCommand(this.#options.demo, moment) : running?.from;
    if (earlier) this.#goTo(earlier, 'back');
  }

  #interrupt(): void {
    const { moment, running } = this.#runner;
    this.#forgetPending();
    if (running?.hold?.kind === 'wait' && running.hold.isForInterrupt) this.#runner.endWait();
    else if (!moment?.exited) this.#runner.interrupt();
  }

  #changeChapter(forwards: boolean): void {
    const { position } = this.#runner.latest.state;
    const starts = this.#options.demo.script.chapters.map((chapter) => chapter.firstStep);
    const step = forwards
      ? starts.find((start) => start > position)
      : (starts.findLast((start) => start < position) ?? 0);
    if (step !== undefined) this.#goTo(this.#scripted.before(step));
  }

  #goTo(moment: Moment, by: 'back' | 'jump' = 'jump'): void {
    this.#forgetPending();
    this.#runner.goTo(moment);
    this.#spotlights.skipAt(moment);
    this.#options.live?.leaveLive({ by, position: moment.state.position });
  }

  #forgetPending(): void {
    this.#typist.forget();
    this.#owed = undefined;
    this.#typesOn = false;
  }

  /** Does `action`, then all that can follow without a timer or another key, and only then tells of the change. */
  #settleAfter(action?: () => void): void {
    if (this.#isCarryingOn) return;
    this.#isCarryingOn = true;
    try {
      action?.();
      while (this.#runner.isReadyForKeys && (this.#carryOnScript() || this.#typist.pressWaitingKey()));
    } finally {
      this.#isCarryingOn = false;
    }
    this.#autoplay.follow(this.#situation);
    this.#options.changed?.();
  }

  /** Does the next thing that needs no Next of its own. False if there is none. */
  #carryOnScript(): boolean {
    const due = this.#due;
    if (this.#owed === 'enter') {
      this.#owed = due?.kind === 'comment' ? 'next-command' : undefined;
      this.#enter('next');
    } else if (this.#owed === 'next-command' && this.#runner.moment) {
      this.#owed = undefined;
      // Enter on an empty line has nothing to type and hold, so it waits for a Next of its own.
      if (due?.text) this.#typeOrEnter(due);
    } else if (due?.kind === 'more' && this.#typesOn) this.#typeOrEnter(due);
    else return false;
    return true;
  }

  get #situation(): Situation {
    const hold = this.#runner.running?.hold;
    if (!this.#runner.isReadyForKeys) return 'busy';
    if (hold && hold.kind !== 'question') return hold;
    if (this.#screen.spotlight) return 'in-spotlight';
    if (!hold && !this.#due && !this.#spotlights.dueAt(this.#runner.moment)) return 'at-the-end';
    if (this.#screen.line.text !== '') return 'holding-a-line';
    return hold ? 'at-question' : 'at-prompt';
  }
}
