import { recallableLines } from '../engine/history';
import { commandsStartingWith } from '../engine/match';
import type { Demo } from '../format/demo';
import type { CommandRunner } from './command-runner';
import { dueLine, NO_ANSWER } from './due-line';
import type { Keystroke } from './input';
import { keysOf } from './key-sequences';
import { edit, insert, type Line } from './line-editor';
import type { LiveLink } from './live-link';
import { mash } from './mash';
import { commandOf, isHeldBack, type Moment } from './moments';
import type { ScreenWriter } from './screen-writer';
import { TypeAhead } from './type-ahead';

/** What typed a line. */
export type EnteredBy = 'next' | 'mash' | 'hand';

export interface TypistOptions {
  readonly demo: Demo;
  readonly live?: LiveLink;
  readonly runner: CommandRunner;
  readonly screen: ScreenWriter;
  enter(by: EnteredBy): void;
}

/** Why Enter does nothing on a line: it has no answer, or else the speaker should think again before it is really run. */
interface Holding {
  readonly caution?: string;
}

/** The speaker's own keys: they wait their turn, and then edit the line, mash the script, end a wait or go to a real program. */
export class Typist {
  isMashing = false;
  /** The last Next came from the Right key, so the clicker is one that sends arrows. */
  clicksWithArrows = false;
  readonly #options: TypistOptions;
  readonly #typeAhead = new TypeAhead();
  #byHand = false;
  /** The line on which Enter last did nothing. */
  #held: (Holding & { readonly line: Line }) | undefined;

  constructor(options: TypistOptions) {
    this.#options = options;
  }

  /** The line was typed or edited by hand. */
  get hasOwnLine(): boolean {
    return this.#byHand && this.#options.screen.line.text !== '';
  }

  /** Present if Enter did nothing on the line as it stands. */
  get holding(): Holding | undefined {
    const { line } = this.#options.screen;
    return this.#held?.line === line && line.text !== '' ? this.#held : undefined;
  }

  /** Why the speaker should think again before the line as it stands is really run. */
  get caution(): string | undefined {
    const { moment } = this.#options.runner;
    return moment && this.#sendingAt(moment)?.caution;
  }

  /** Left and Right move a cursor now, and are not Back and Next. */
  get wantsArrows(): boolean {
    const { running } = this.#options.runner;
    const real = running?.hold?.kind === 'question' ? undefined : running?.source.real;
    if (this.isMashing) return false;
    return real ? real.takesKeys && !this.clicksWithArrows : this.#typeAhead.hasOpenLine || this.hasOwnLine;
  }

  add(keystroke: Keystroke): void {
    const { runner } = this.#options;
    if (keystroke.kind === 'program-key' && (this.isMashing || !runner.running?.source.real)) return;
    if (!this.isMashing) this.#typeAhead.add(keystroke);
    // A mashing hand does not stop at once, and what it hits during output must not run the next command.
    else if (runner.isReadyForKeys)
      this.#typeAhead.add(keystroke.kind === 'text' ? { kind: 'text', text: ' ' } : keystroke);
  }

  /** The script types the line from here on. */
  handOverLine(): void {
    this.#byHand = false;
  }

  forget(): void {
    this.#typeAhead.clear();
    this.#byHand = false;
  }

  /** False if no key is waiting. */
  pressWaitingKey(): boolean {
    const { runner } = this.#options;
    const { moment, running } = runner;
    const hold = running?.hold;
    const keystroke = hold?.kind === 'wait' ? this.#typeAhead.takeOneKey() : this.#typeAhead.take();
    if (!keystroke) return false;
    // The Enter that started the command, or that was refused, may still be down.
    const isRepeat =
      keystroke.kind === 'key' && keystroke.held && keystroke.key === 'enter' && (running || this.holding);
    if (hold?.kind === 'keys') {
      if (this.isMashing) runner.endWait();
      else runner.pressKeys(keysOf(keystroke));
    } else if (keystroke.kind === 'program-key' || isRepeat || moment?.exited) return true;
    else if (hold?.kind !== 'wait') this.#editLine(keystroke);
    else if (!hold.isForInterrupt) runner.endWait();
    return true;
  }

  #editLine(keystroke: Exclude<Keystroke, { kind: 'program-key' }>): void {
    const { demo, runner, screen, enter } = this.#options;
    const { moment } = runner;
    const { line } = screen;
    if (keystroke.kind === 'key' && keystroke.key === 'clear-screen') runner.clearScreen();
    else if (this.isMashing) {
      const mashed = mash(line.text, dueLine(demo, runner) ?? (moment ? undefined : NO_ANSWER), keystroke);
      this.#byHand = false;
      screen.setLine(mashed.line);
      if (mashed.enters) enter('mash');
    } else if (keystroke.kind === 'text') {
      this.#byHand = true;
      screen.setLine(insert(line, keystroke.text));
    } else if (keystroke.key === 'enter') this.#pressEnter();
    else if (keystroke.key !== 'clear-screen') {
      // An answer is no command, so a question has no history and no completions.
      const history = (): string[] => (moment ? recallableLines(moment.state.history) : []);
      const completions = (start: string): string[] => (moment ? commandsStartingWith(demo, start) : []);
      this.#byHand = true;
      screen.setLine(edit(line, keystroke.key, { history, completions }));
    }
  }

  #pressEnter(): void {
    const { runner, screen, enter } = this.#options;
    const isByHand = this.#byHand || screen.line.text === '';
    const holding = isByHand && runner.moment ? this.#holdingAt(runner.moment) : undefined;
    if (!holding) {
      enter(isByHand ? 'hand' : 'next');
      return;
    }
    this.#held = { ...holding, line: screen.line };
    // What was typed ahead was meant for the next prompt.
    this.#typeAhead.clear();
  }

  #holdingAt(moment: Moment): Holding | undefined {
    const { demo, screen } = this.#options;
    const sending = this.#sendingAt(moment);
    if (!sending) return isHeldBack(demo, moment, screen.line.text) ? {} : undefined;
    return sending.caution === undefined || this.holding ? undefined : sending;
  }

  #sendingAt({ state }: Moment): Holding | undefined {
    const { demo, live, screen } = this.#options;
    return live?.wouldSend(state, commandOf(demo, state, screen.line.text).command);
  }
}
