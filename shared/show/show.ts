import { recallableLines } from '../engine/history';
import { commandsStartingWith } from '../engine/match';
import type { Demo } from '../format/demo';
import type { Grid } from '../format/settings';
import { beginsFrames } from '../terminal/frames';
import { Autoplay, type Situation } from './autoplay';
import { beforeLastCommand, ScriptedMoments } from './catch-up';
import type { Cancel, Clock } from './clock';
import { CommandRunner } from './command-runner';
import type { DueLine } from './due-line';
import { dueLine, isTyped, NO_ANSWER } from './due-line';
import type { Cue, Keystroke, ShowInput } from './input';
import { keysOf } from './key-sequences';
import type { Line } from './line-editor';
import { EMPTY_LINE, edit, insert } from './line-editor';
import type { LiveLink } from './live-link';
import { mash } from './mash';
import type { Moment } from './moments';
import { commandOf, isHeldBack } from './moments';
import type { TerminalSink } from './screen-writer';
import { JUMP_SCROLL_LENGTH, ScreenWriter } from './screen-writer';
import type { ShowEvent } from './show-event';
import type { ShowStatus } from './show-status';
import { Spotlights } from './spotlights';
import { TypeAhead } from './type-ahead';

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

/** One run of a demo, and the ways to drive it: by hand, by clicker, by mashing keys, or unattended. */
export class Show {
  readonly #options: ShowOptions;
  readonly #screen: ScreenWriter;
  readonly #runner: CommandRunner;
  readonly #scripted: ScriptedMoments;
  readonly #typeAhead = new TypeAhead();
  readonly #autoplay: Autoplay;
  readonly #spotlights: Spotlights;
  #isCarryingOn = false;
  /** The line was typed or edited by hand, so Left and Right move the cursor. */
  #byHand = false;
  /** What a Next that has typed a comment or a `@more` line still has to do. */
  #owed: 'enter' | 'next-command' | undefined;
  /** The script typed the last line, so it goes on with the `@more` lines after it. */
  #typesOn = false;
  /** The line on which Enter last did nothing. */
  #held: { readonly line: Line; readonly slipFor?: string } | undefined;
  /** The last Next came from the Right key, so the clicker is one that sends arrows. */
  #clicksWithArrows = false;
  #mash: boolean;
  #cancelPreparing: Cancel | undefined;

  constructor(options: ShowOptions) {
    const { demo, clock, sink, grid, events, fast, live } = options;
    this.#options = options;
    this.#mash = options.mash ?? false;
    this.#autoplay = new Autoplay(clock, options, (cue) => this.#settleAfter(() => this.#takeCue(cue)));
    this.#screen = new ScreenWriter(sink, grid);
    this.#spotlights = new Spotlights(demo, this.#screen);
    this.#scripted = new ScriptedMoments(demo);
    const batchLength = sink.ownsScrollback ? JUMP_SCROLL_LENGTH : undefined;
    this.#runner = new CommandRunner(
      {
        demo,
        pace: { clock, fast, batchLength, lineDelay: demo.settings['line-delay'] },
        screen: this.#screen,
        live,
        isBusy: () => sink.isBusy(),
        pressed: (keys) => options.pressed?.(keys, this.#runner.moment?.state.position ?? -1),
        stopped: () => this.#settleAfter(),
      },
      events,
    );
  }

  get status(): ShowStatus {
    const { phase, moment, running, latest } = this.#runner;
    const due = this.#due;
    return {
      phase,
      hold: running?.hold,
      due: due && this.#screen.isLineHidden ? { ...due, text: '' } : due,
      dueMark: this.#spotlights.dueAt(moment)?.text,
      spotlight: this.#screen.spotlight,
      isDueTyped: due !== undefined && due.text === this.#screen.line.text,
      isReal: running?.source.real !== undefined,
      state: latest.state,
      position: latest.state.position,
      stepInside: this.#stepInside,
      line: this.#screen.shownLine.text,
      isByHand: this.#byHand && this.#screen.line.text !== '',
      isLineHeld: this.#isLineHeld,
      slipFor: this.#isLineHeld ? this.#held?.slipFor : undefined,
      exited: moment?.exited ?? false,
      notes: latest.notes,
      missed: moment?.missed,
      refusal: moment?.refusal,
      mash: this.#mash,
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

  begin(): void {
    this.#settleAfter(() => this.#runner.begin());
  }

  /** Works out the script's screens ahead, a step at a time, so that even the first jump is instant. */
  prepareJumps(): void {
    const { clock } = this.#options;
    const began = clock.now();
    if (!this.#scripted.prepareNext() || clock.now() - began > LONGEST_PREPARATION_MS) return;
    this.#cancelPreparing = clock.after(0, () => this.prepareJumps());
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
    if (input.kind === 'key' && (input.key === 'left' || input.key === 'right') && !this.#arrowsMoveCursor()) {
      if (!input.held) this.send({ kind: 'cue', cue: input.key === 'left' ? 'back' : 'next' });
      this.#clicksWithArrows = true;
      return;
    }
    if (input.kind === 'cue' && input.cue === 'next') this.#clicksWithArrows = false;
    this.#settleAfter(() => {
      if (input.kind === 'cells') this.#spotlights.point(input);
      else if (input.kind === 'cue' || input.kind === 'jump') this.#move(input);
      else this.#takeKeystroke(input);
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

  get #isReadyForKeys(): boolean {
    return this.#runner.phase === 'waiting' || this.#runner.phase === 'held';
  }

  get #isLineHeld(): boolean {
    return this.#held?.line === this.#screen.line && this.#screen.line.text !== '';
  }

  #arrowsMoveCursor(): boolean {
    const { running } = this.#runner;
    const real = running?.hold?.kind === 'question' ? undefined : running?.source.real;
    if (real) return real.takesKeys && !this.#mash && !this.#clicksWithArrows;
    return !this.#mash && (this.#typeAhead.hasOpenLine || (this.#byHand && this.#screen.line.text !== ''));
  }

  #takeKeystroke(keystroke: Keystroke): void {
    if (this.#autoplay.isOn) return;
    if (keystroke.kind === 'program-key' && (this.#mash || !this.#runner.running?.source.real)) return;
    if (!this.#mash) this.#typeAhead.add(keystroke);
    // A mashing hand does not stop at once, and what it hits during output must not run the next command.
    else if (this.#isReadyForKeys)
      this.#typeAhead.add(keystroke.kind === 'text' ? { kind: 'text', text: ' ' } : keystroke);
  }

  #takeCue(cue: Cue): void {
    if (cue === 'next') this.#next();
    else if (cue === 'back') this.#back();
    else if (cue === 'interrupt') this.#interrupt();
    else if (cue === 'mash') this.#mash = !this.#mash;
    else if (cue === 'take-over') this.#options.live?.leaveLive({ by: 'key' });
    else if (cue === 'restart') this.#goTo(this.#scripted.before(0));
    else if (cue === 'autoplay') this.#autoplay.isOn = !this.#autoplay.isOn;
    else this.#changeChapter(cue === 'next-chapter');
  }

  #next(): void {
    const [due, hold] = [this.#due, this.#runner.running?.hold];
    if (!this.#isReadyForKeys) this.#runner.hurry();
    else if (hold && hold.kind !== 'question') this.#runner.endWait();
    else if (this.#spotlights.lightNext(this.#runner.moment)) return;
    else if (due) this.#typeOrEnter(due);
    // A question that the script does not answer must not leave the clicker stuck.
    else if (hold) this.#runner.enter();
    // After the last step there is no command to put a spotlight out.
    else if (this.#screen.spotlight) this.#screen.light(undefined);
  }

  #typeOrEnter(due: DueLine): void {
    this.#byHand = false;
    this.#owed = due.kind === 'comment' || due.kind === 'more' ? 'enter' : undefined;
    if (!isTyped(this.#options.demo, due, this.#screen.line.text)) this.#runner.type(due.text);
    else if (!this.#owed) this.#enter('next');
  }

  /** `by` is what typed the line. */
  #enter(by: 'next' | 'mash' | 'hand'): void {
    const { moment } = this.#runner;
    const held = by === 'hand' && moment ? this.#holdingOf(moment) : undefined;
    if (held) {
      this.#held = { ...held, line: this.#screen.line };
      // What was typed ahead was meant for the next prompt.
      this.#typeAhead.clear();
      return;
    }
    this.#typesOn = by === 'next';
    this.#runner.enter(by !== 'hand');
  }

  /** Present if Enter on the line must do nothing. */
  #holdingOf(moment: Moment): { slipFor?: string } | undefined {
    const { demo, live } = this.#options;
    const { text } = this.#screen.line;
    const sending = live?.wouldSend(moment.state, commandOf(demo, moment.state, text).command);
    if (!sending) return isHeldBack(demo, moment, text) ? {} : undefined;
    return sending.slipFor === undefined || this.#isLineHeld ? undefined : { slipFor: sending.slipFor };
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
    this.#typeAhead.clear();
    this.#owed = undefined;
    this.#typesOn = false;
    this.#byHand = false;
  }

  /** Does `action`, then all that can follow without a timer or another key, and only then tells of the change. */
  #settleAfter(action?: () => void): void {
    if (this.#isCarryingOn) return;
    this.#isCarryingOn = true;
    try {
      action?.();
      while (this.#isReadyForKeys && (this.#carryOnScript() || this.#pressWaitingKey()));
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

  #pressWaitingKey(): boolean {
    const { moment, running } = this.#runner;
    const hold = running?.hold;
    const wait = hold?.kind === 'wait' ? hold : undefined;
    const keystroke = wait ? this.#typeAhead.takeOneKey() : this.#typeAhead.take();
    if (!keystroke) return false;
    if (hold?.kind === 'keys') {
      if (this.#mash) this.#runner.endWait();
      else this.#runner.pressKeys(keysOf(keystroke));
      return true;
    }
    if (keystroke.kind === 'program-key') return true;
    // The Enter that started the command may still be down.
    const isRepeat = keystroke.kind === 'key' && keystroke.held && keystroke.key === 'enter';
    if (wait && !wait.isForInterrupt && !isRepeat) this.#runner.endWait();
    else if (!wait && !moment?.exited && !((running || this.#isLineHeld) && isRepeat)) this.#editLine(keystroke);
    return true;
  }

  #editLine(keystroke: Exclude<Keystroke, { kind: 'program-key' }>): void {
    const { demo } = this.#options;
    const { moment } = this.#runner;
    const { line } = this.#screen;
    if (keystroke.kind === 'key' && keystroke.key === 'clear-screen') this.#runner.clearScreen();
    else if (this.#mash) {
      const mashed = mash(line.text, this.#due ?? (moment ? undefined : NO_ANSWER), keystroke);
      this.#byHand = false;
      this.#screen.setLine(mashed.line);
      if (mashed.enters) this.#enter('mash');
    } else if (keystroke.kind === 'text') {
      this.#byHand = true;
      this.#screen.setLine(insert(line, keystroke.text));
    } else if (keystroke.key === 'enter') this.#enter(this.#byHand || line.text === '' ? 'hand' : 'next');
    else if (keystroke.key !== 'clear-screen') {
      // An answer is no command, so a question has no history and no completions.
      const history = (): string[] => (moment ? recallableLines(moment.state.history) : []);
      const completions = (start: string): string[] => (moment ? commandsStartingWith(demo, start) : []);
      this.#byHand = true;
      this.#screen.setLine(edit(line, keystroke.key, { history, completions }));
    }
  }

  get #situation(): Situation {
    const hold = this.#runner.running?.hold;
    if (!this.#isReadyForKeys) return 'busy';
    if (hold && hold.kind !== 'question') return hold;
    if (this.#screen.spotlight) return 'in-spotlight';
    if (!hold && !this.#due && !this.#spotlights.dueAt(this.#runner.moment)) return 'at-the-end';
    if (this.#screen.line.text !== '') return 'holding-a-line';
    return hold ? 'at-question' : 'at-prompt';
  }
}
