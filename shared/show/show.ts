import { isSameCommand, knownCommands } from '../engine/match';
import type { State } from '../engine/reply';
import type { Demo } from '../format/demo';
import type { Diagnostic } from '../format/diagnostic';
import type { Grid } from '../format/settings';
import { Autoplay, type Situation } from './autoplay';
import { beforeLastCommand, replayEvents, ScriptedMoments } from './catch-up';
import type { Cancel, Clock } from './clock';
import type { Phase } from './command-runner';
import { CommandRunner } from './command-runner';
import type { Cue, Keystroke, ShowInput } from './input';
import { EMPTY_LINE, edit, insert } from './line-editor';
import { mash } from './mash';
import type { Moment } from './moments';
import { historyOf } from './moments';
import type { TerminalSink } from './screen-writer';
import { JUMP_SCROLL_LENGTH, ScreenWriter } from './screen-writer';
import type { ShowEvent } from './show-event';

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
  changed?(): void;
  /** Hears each key just before it shows, with the index of the step that it belongs to. */
  pressed?(keys: string, step: number): void;
}

export interface ShowStatus {
  readonly phase: Phase['kind'];
  readonly state: State;
  readonly position: number;
  readonly line: string;
  readonly exited: boolean;
  readonly notes: readonly string[];
  readonly missed?: string;
  readonly refusal?: Diagnostic;
  readonly mash: boolean;
  readonly autoplay: boolean;
}

/** Steps that take longer than this to work out are left until they are asked for, so that typing never stutters. */
const LONGEST_PREPARATION_MS = 50;

/** A terminal's own buffer is finite too. It bounds what a stray paste can start. */
const MOST_WAITING_KEYS = 32_768;

/** One performance of a demo, and the ways to drive it: by hand, by clicker, by mashing keys, or unattended. */
export class Show {
  readonly #options: ShowOptions;
  readonly #screen: ScreenWriter;
  readonly #runner: CommandRunner;
  readonly #scripted: ScriptedMoments;
  #waitingKeys: Keystroke[] = [];
  #isPressingKeys = false;
  /** The line was typed or edited by hand, so Left and Right move the cursor. */
  #byHand = false;
  /** Next started a comment, and goes on to the command after it. */
  #rollsOn = false;
  #mash: boolean;
  readonly #autoplay: Autoplay;
  #cancelPreparing: Cancel | undefined;

  constructor(options: ShowOptions) {
    const { demo, clock, sink, grid, events, fast } = options;
    this.#options = options;
    this.#mash = options.mash ?? false;
    this.#autoplay = new Autoplay(clock, options, (cue) => {
      this.#takeCue(cue);
      this.#carryOn();
    });
    this.#screen = new ScreenWriter(sink, grid);
    this.#scripted = new ScriptedMoments(demo);
    this.#runner = new CommandRunner(
      {
        demo,
        clock,
        fast,
        screen: this.#screen,
        batchLength: sink.ownsScrollback ? JUMP_SCROLL_LENGTH : undefined,
        pressed: options.pressed,
        isBusy: () => sink.isBusy(),
        ended: (phase) => this.#ended(phase),
      },
      events && replayEvents(demo, events),
    );
  }

  get status(): ShowStatus {
    const { phase } = this.#runner;
    const common = { phase: phase.kind, line: this.#screen.line.text, mash: this.#mash, autoplay: this.#autoplay.isOn };
    if (phase.kind === 'printing') {
      const { reply } = phase;
      return { ...common, state: reply.state, position: reply.state.position, exited: false, notes: reply.notes };
    }
    const { state, exited, notes, missed, refusal } = phase.moment;
    return { ...common, state, position: state.position, exited, notes, missed, refusal };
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
    this.#runner.begin();
    this.#carryOn();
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
    this.#runner.resume();
  }

  resize(grid: Grid): void {
    this.#screen.resize(grid);
  }

  send(input: ShowInput): void {
    if (input.kind === 'key' && (input.key === 'left' || input.key === 'right') && !this.#arrowsMoveCursor()) {
      if (!input.held) this.send({ kind: 'cue', cue: input.key === 'left' ? 'back' : 'next' });
      return;
    }
    if (input.kind === 'cue' || input.kind === 'jump') {
      // Whoever steps in takes over from autoplay.
      if (input.kind === 'jump' || input.cue !== 'autoplay') this.#autoplay.isOn = false;
      if (input.kind === 'jump') this.#goTo(this.#scripted.before(input.step));
      else this.#takeCue(input.cue);
    } else if (!this.#autoplay.isOn) {
      for (const keystroke of this.#mash ? [input] : splitAtLineEnds(input))
        if (this.#waitingKeys.length < MOST_WAITING_KEYS) this.#waitingKeys.push(keystroke);
    }
    this.#carryOn();
  }

  #arrowsMoveCursor(): boolean {
    if (this.#mash) return false;
    const lastLineStart = this.#waitingKeys.findLastIndex((key) => key.kind === 'key' && key.key === 'enter') + 1;
    const isTypingAhead = this.#waitingKeys.length > lastLineStart;
    return isTypingAhead || (this.#byHand && this.#screen.line.text !== '');
  }

  #takeCue(cue: Cue): void {
    if (cue === 'next') this.#next();
    else if (cue === 'back') this.#back();
    else if (cue === 'interrupt') this.#interrupt();
    else if (cue === 'mash') this.#mash = !this.#mash;
    else if (cue === 'restart') this.#goTo(this.#scripted.before(0));
    else if (cue === 'autoplay') this.#autoplay.isOn = !this.#autoplay.isOn;
    else this.#changeChapter(cue === 'next-chapter');
  }

  #next(): void {
    const { phase } = this.#runner;
    if (phase.kind !== 'waiting') {
      this.#runner.finish();
      return;
    }
    const { demo } = this.#options;
    const step = demo.script.steps[phase.moment.state.position];
    if (!step || phase.moment.exited) return;
    const { text } = this.#screen.line;
    this.#byHand = false;
    this.#rollsOn = step.isComment;
    const isTyped =
      text === step.command ||
      (text !== '' && !step.command.startsWith(text) && isSameCommand(demo, text, step.command));
    if (isTyped) this.#runner.run(phase.moment);
    else this.#runner.type(phase.moment, step.command);
  }

  #back(): void {
    const { phase } = this.#runner;
    this.#forgetPending();
    if (phase.kind === 'printing') {
      if (phase.from) this.#goTo(phase.from);
    } else if (phase.kind === 'typing' || this.#screen.line.text !== '') {
      this.#runner.stopTyping();
      this.#screen.setLine(EMPTY_LINE);
    } else {
      const earlier = beforeLastCommand(this.#options.demo, phase.moment);
      if (earlier) this.#goTo(earlier);
    }
  }

  #interrupt(): void {
    this.#forgetPending();
    if (!this.status.exited) this.#runner.interrupt();
  }

  #changeChapter(forwards: boolean): void {
    const { position } = this.status;
    const starts = this.#options.demo.script.chapters.map((chapter) => chapter.firstStep);
    const step = forwards
      ? starts.find((start) => start > position)
      : (starts.findLast((start) => start < position) ?? 0);
    if (step !== undefined) this.#goTo(this.#scripted.before(step));
  }

  #goTo(moment: Moment): void {
    this.#forgetPending();
    this.#runner.goTo(moment);
  }

  #forgetPending(): void {
    this.#waitingKeys = [];
    this.#rollsOn = false;
    this.#byHand = false;
  }

  #ended(ended: Phase): void {
    const { phase } = this.#runner;
    if (this.#rollsOn && phase.kind === 'waiting') {
      if (ended.kind === 'typing') this.#runner.run(phase.moment);
      else {
        this.#rollsOn = false;
        // Enter on an empty line has nothing to type and hold, so it waits for a Next of its own.
        if (this.#options.demo.script.steps[phase.moment.state.position]?.command) this.#next();
      }
    }
    this.#carryOn();
  }

  /** Lets waiting keys in for as long as the show stays at a prompt. */
  #carryOn(): void {
    if (this.#isPressingKeys) return;
    this.#isPressingKeys = true;
    try {
      for (let { phase } = this.#runner; phase.kind === 'waiting'; phase = this.#runner.phase) {
        const keystroke = this.#waitingKeys.shift();
        if (!keystroke) break;
        if (!phase.moment.exited) this.#press(keystroke, phase.moment);
      }
    } finally {
      this.#isPressingKeys = false;
    }
    this.#autoplay.follow(this.#situation);
    this.#options.changed?.();
  }

  #press(keystroke: Keystroke, moment: Moment): void {
    const { demo } = this.#options;
    const { line } = this.#screen;
    if (keystroke.kind === 'key' && keystroke.key === 'clear-screen') this.#runner.clearScreen(moment);
    else if (this.#mash) {
      const mashed = mash(line.text, demo.script.steps[moment.state.position], keystroke);
      this.#byHand = false;
      this.#screen.setLine(mashed.line);
      if (mashed.runs) this.#runner.run(moment);
    } else if (keystroke.kind === 'text') {
      this.#byHand = true;
      this.#screen.setLine(insert(line, keystroke.text));
    } else if (keystroke.key === 'enter') this.#runner.run(moment);
    else if (keystroke.key !== 'clear-screen') {
      const completions = (start: string): string[] => completionsOf(demo, start);
      this.#byHand = true;
      this.#screen.setLine(edit(line, keystroke.key, { history: () => historyOf(moment), completions }));
    }
  }

  get #situation(): Situation {
    const { phase, position, exited, line } = this.status;
    if (phase !== 'waiting') return 'busy';
    if (exited || position >= this.#options.demo.script.steps.length) return 'at-the-end';
    return line === '' ? 'at-prompt' : 'holding-a-line';
  }
}

function splitAtLineEnds(keystroke: Keystroke): Keystroke[] {
  if (keystroke.kind !== 'text') return [keystroke];
  return keystroke.text
    .split(/(\r\n|\r|\n)/)
    .filter((piece) => piece !== '')
    .map((piece) => (/^[\r\n]/.test(piece) ? { kind: 'key', key: 'enter' } : { kind: 'text', text: piece }));
}

function completionsOf(demo: Demo, start: string): string[] {
  const fold = (text: string): string => (demo.settings.match === 'exact' ? text : text.toLowerCase()).normalize();
  return knownCommands(demo).filter((command) => fold(command).startsWith(fold(start)));
}
