import { SHORTENS_PROMPT } from '../capture/recorded-commands';
import { durationOf, textOf } from '../engine/output';
import type { Reply, State } from '../engine/reply';
import type { RunOptions } from '../engine/run';
import { UNATTENDED_WAIT_MS } from '../format/directive';
import type { LinePattern } from '../line-pattern';
import { CannedSource, type Pace } from '../show/canned-source';
import type { Hold, OutputSource, RealPart, SourceInput, SourceListener } from '../show/output-source';
import { CannedLeg } from './canned-leg';
import { CannedRest, echoOfAnswer, joinedOutput } from './canned-rest';
import { Deadline } from './deadline';
import { DrawingPainter } from './drawing-painter';
import { FailureWatch } from './failures';
import { isSameQuestion } from './likeness';
import type { Drawing, Reading, RealCommand, Sending } from './live-program';
import { OutputJudge } from './output-judge';
import { hasControlKeys, isMasked } from './sent-command';
import type { Takeover } from './takeover';

export interface NetOptions extends Sending {
  replyWith(options: RunOptions): Reply;
  /** The script's answers, for the questions that the real program turns out not to ask. */
  readonly scriptedAnswers: readonly string[];
  readonly patienceMs: number;
  readonly failOn: readonly LinePattern<boolean>[];
  readonly pace: Pace;
  tookOver(takeover: Takeover): void;
  /** The real answer has shown to its end. `isPlain` if it took no answer, key or Ctrl+C. */
  answered(output: string, isPlain: boolean, after: State): void;
}

/** A command that ends within this long of its first output is judged whole. */
const HOLD_BACK_MS = 250;
const MOST_LINES_HELD_BACK = 500;

/** Plays the real program's answer for as long as it is good, and the canned one from wherever it stops being so. */
export class NetSource implements OutputSource, RealPart {
  readonly isImprovised = false;
  readonly #options: NetOptions;
  readonly #painter: DrawingPainter;
  readonly #failures: FailureWatch;
  readonly #silenceEnds: Deadline;
  readonly #holdBackEnds: Deadline;
  /** What makes the demo's prompt short once it is used. It is the prompt's look, and so the same in a real answer. */
  readonly #shortening: string;
  #reply: Reply;
  #judge: OutputJudge;
  #listener: SourceListener | undefined;
  #command: RealCommand | undefined;
  #phase: 'unsent' | 'silent' | 'holding-back' | 'streaming' | 'over' = 'unsent';
  #hold: Hold | undefined;
  #reading: Reading | undefined;
  #waitsPassed = 0;
  #wasInterrupted = false;
  #legBegan = 0;
  #lastOutputAt = 0;
  /** The real program was given up while the speaker was answering it. */
  #isLost = false;
  /** Present after a takeover. */
  #canned: CannedRest | undefined;

  constructor(options: NetOptions) {
    this.#options = options;
    this.#painter = new DrawingPainter(options.grid);
    this.#silenceEnds = new Deadline(options.pace.clock);
    this.#holdBackEnds = new Deadline(options.pace.clock);
    this.#reply = options.replyWith({});
    this.#failures = new FailureWatch(options.failOn, () => textOf(this.#wholeReply.output));
    const first = textOf(this.#reply.output.slice(0, 1));
    this.#shortening = SHORTENS_PROMPT.test(first) ? first : '';
    this.#judge = new OutputJudge(new CannedLeg(this.#reply, this.#shortening === '' ? 0 : 1), this.#failures);
  }

  get real(): RealPart {
    return this;
  }

  get reply(): Reply {
    return this.#canned?.reply ?? this.#reply;
  }

  /** The real program is playing it, or is about to. */
  get isRunning(): boolean {
    return this.#phase !== 'over';
  }

  /** When the canned answer takes over if nothing comes, on the show's clock. */
  get deadline(): number | undefined {
    return this.#silenceEnds.at;
  }

  get output(): string {
    return this.#canned?.output ?? this.#painter.text();
  }

  get takesKeys(): boolean {
    return this.#reading !== undefined && !this.#canned;
  }

  get isFullScreen(): boolean {
    return this.#painter.isFullScreen;
  }

  get asIfOver(): RealPart['asIfOver'] {
    const reply = this.#wholeReply;
    const seam = this.#judge.seam(this.#painter.openLine);
    const joint = this.#canned?.joint ?? { before: this.#painter.text(seam.keeps), from: seam.from };
    return { reply, output: joinedOutput(joint, reply) };
  }

  start(listener: SourceListener): void {
    this.#listener = listener;
    this.#write(this.#shortening);
    this.#painter.continueAfter(this.#shortening);
    this.#beginLeg();
    this.#command = this.#options.program.run(this.#options.command, this.#judge.leg.forecast, {
      sent: () => {
        this.#phase = 'silent';
        this.#options.sent();
        this.#heard();
        if (this.#isCaughtUp) this.#holdBack();
      },
      drew: (drawing) => this.#drew(drawing),
      reads: (reading) => this.#reads(reading),
      prompted: (last, exitStatus) => this.#prompted(last, exitStatus),
      gone: (last) =>
        this.#wholeReply.exited
          ? this.#prompted(last, undefined)
          : this.takeOver({ cause: this.#phase === 'unsent' ? 'not-ready' : 'death' }),
    });
  }

  input(input: SourceInput): void {
    if (this.#canned) this.#canned.input(input);
    else if (input.kind === 'drained') this.#regulate();
    else if (input.kind === 'answer') this.#answer(input.text);
    else if (input.kind === 'keys') this.#press(input.keys);
    else if (input.kind === 'go-on') this.#goOn();
    // A nervous second click must not end a real command that is doing well.
    else if (this.#isOverdue) this.takeOver({ cause: 'overdue' });
  }

  interrupt(): boolean {
    if (this.#canned) return false;
    const { leg } = this.#judge;
    if (leg.hold?.kind !== 'wait' || this.#phase === 'unsent') {
      this.#write(this.#painter.close());
      return false;
    }
    this.#show(false);
    this.#judge = new OutputJudge(leg.next(), this.#failures, this.#painter.closedCount);
    this.#wasInterrupted = true;
    this.#beginLeg();
    this.#command?.press('\x03', this.#judge.leg.forecast);
    return true;
  }

  stop(): void {
    this.#letGo();
    this.#canned?.stop();
    this.#listener = undefined;
  }

  takeOver(takeover: Takeover): void {
    if (this.#phase === 'over') return;
    this.#letGo();
    this.#options.tookOver(takeover);
    // A question that is half answered looks the same either way, and must not be asked again.
    if (this.#hold?.kind === 'question') this.#isLost = true;
    else this.#playCanned(takeover.cause === 'key' || takeover.cause === 'overdue' ? Infinity : this.#silenceMs);
  }

  /** The canned reply with all of its questions answered. */
  get #wholeReply(): Reply {
    const { reply } = this;
    if (!reply.question) return reply;
    const answers = [...answersOf(reply), ...this.#options.scriptedAnswers.slice(reply.answers.length)];
    return this.#options.replyWith({ answers, isUnattended: true });
  }

  get #silenceMs(): number {
    return this.#options.pace.clock.now() - this.#lastOutputAt;
  }

  get #isOverdue(): boolean {
    const { pace, patienceMs } = this.#options;
    return pace.clock.now() - this.#legBegan > patienceMs + durationOf(this.#reply.output, pace.lineDelay);
  }

  /** All that comes before the demo's Ctrl+C has shown, so silence is what the canned answer has too. */
  get #isCaughtUp(): boolean {
    return this.#phase !== 'unsent' && this.#judge.leg.hold?.kind === 'wait' && this.#judge.alignment.isAtEnd;
  }

  #beginLeg(): void {
    [this.#hold, this.#reading, this.#waitsPassed] = [undefined, undefined, 0];
    this.#legBegan = this.#options.pace.clock.now();
    this.#heard();
  }

  /** Starts the wait for more output over. */
  #heard(): void {
    const { pace, patienceMs, changed } = this.#options;
    const { leg, alignment } = this.#judge;
    this.#lastOutputAt = pace.clock.now();
    this.#silenceEnds.clear();
    if (!this.#hold && !this.#listener?.isBusy() && this.#phase !== 'over') {
      const isLast = alignment.due === leg.lines.at(-1);
      const ms = patienceMs + leg.msBetween(alignment.due.start, alignment.due.end + Number(isLast), pace.lineDelay);
      const expire = (): void => this.takeOver({ cause: this.#phase === 'unsent' ? 'not-ready' : 'silence' });
      this.#silenceEnds.set(ms, expire);
    }
    changed();
  }

  #drew(drawing: Drawing): void {
    if (this.#hold?.kind === 'question' || !this.#accepts(drawing)) return;
    const isStreaming = this.#phase === 'streaming' || this.#judge.linesWaiting > MOST_LINES_HELD_BACK;
    if (isStreaming) this.#stream();
    else this.#holdBack();
    // A screen that is never shown is as good as silence to the room.
    if (!drawing.fullScreen || this.#judge.allowsFullScreen) this.#heard();
  }

  #accepts(drawing: Drawing): boolean {
    const takeover = this.#objectionTo(drawing);
    if (takeover) this.takeOver(takeover);
    return !takeover;
  }

  #objectionTo(drawing: Drawing): Takeover | undefined {
    try {
      const line = this.#judge.take(drawing);
      return line === undefined ? undefined : { cause: 'failure', line };
    } catch (thrown) {
      // A line that a pattern gave up on may be the very one that must not show.
      return { cause: 'unjudged', why: (thrown as Error).message };
    }
  }

  #holdBack(): void {
    if (this.#phase === 'holding-back') return;
    this.#phase = 'holding-back';
    this.#holdBackEnds.set(HOLD_BACK_MS, () => {
      this.#stream();
      this.#heard();
    });
  }

  #stream(): void {
    this.#show(this.#hold?.kind === 'keys');
    this.#command?.hold(this.#listener?.isBusy() ?? false);
    const { hold } = this.#judge.leg;
    if (hold && !this.#hold && this.#isCaughtUp) this.#stopFor(hold);
  }

  #show(isComplete: boolean): void {
    this.#holdBackEnds.clear();
    this.#phase = 'streaming';
    this.#write(this.#painter.paint(this.#judge.pass(isComplete)));
  }

  #write(text: string): void {
    if (text !== '') this.#listener?.write(text);
  }

  #regulate(): void {
    const isBusy = this.#listener?.isBusy() ?? false;
    this.#command?.hold(isBusy);
    if (!isBusy && this.deadline === undefined && !this.#hold) this.#heard();
  }

  #stopFor(hold: Hold): void {
    this.#hold = hold;
    this.#heard();
    this.#listener?.held(hold);
  }

  #reads(reading: Reading): void {
    const { leg, openLine } = this.#judge;
    if (this.#hold) return;
    const { question } = leg.forecast;
    const isSilentQuestion = question === '' && openLine === '' && reading.wants === 'line';
    if (leg.hold && question !== undefined && (question ? isSameQuestion(question, openLine) : isSilentQuestion)) {
      this.#show(true);
      this.#stopFor(leg.hold);
    } else if (this.#judge.isAtKeyWait(reading)) {
      this.#reading = reading;
      this.#show(true);
      this.#stopFor({
        kind: 'keys',
        ms: UNATTENDED_WAIT_MS,
        isImprovised: false,
        isGuess: false,
        isViewer: reading.isViewer,
      });
    }
  }

  #prompted(last: Drawing | undefined, exitStatus: number | undefined): void {
    if (this.#hold?.kind === 'question') this.takeOver({ cause: 'stopped-asking' });
    if (this.#phase === 'over' || (last && !this.#accepts(last))) return;
    const mayFail = this.#wasInterrupted || this.#failures.hasSeenExpected || this.#judge.isFaithful;
    if (exitStatus && !mayFail) {
      this.takeOver({ cause: 'exit-status', status: exitStatus });
      return;
    }
    this.#show(true);
    this.#write(this.#painter.close());
    const isPlain =
      !this.#reply.question && this.#reply.answers.length === 0 && !this.#wasInterrupted && !this.#reading;
    this.#reply = this.#wholeReply;
    this.#letGo();
    this.#options.answered(this.#painter.text().slice(this.#shortening.length), isPlain, this.#reply.state);
    this.#listener?.done();
  }

  #answer(text: string): void {
    const isHidden = this.#reply.question?.isHidden ?? false;
    // A recording never holds a hidden answer, and a wrong password is a failed login on a real machine.
    if ((isHidden && text === '') || isMasked(`=${text}`)) this.takeOver({ cause: 'no-secret' });
    if (hasControlKeys(text)) this.takeOver({ cause: 'control-keys' });
    this.#painter.continueAfter(echoOfAnswer(this.#reply, text));
    this.#reply = this.#options.replyWith({ answers: [...answersOf(this.#reply), text] });
    this.#judge = new OutputJudge(this.#judge.leg.next(this.#reply), this.#failures);
    if (!this.#isLost) this.#phase = 'silent';
    this.#beginLeg();
    if (this.#isLost) this.#playCanned(0);
    else this.#command?.answer({ text, isHidden }, this.#judge.leg.forecast);
    if (!this.#isLost && this.#isCaughtUp) this.#holdBack();
  }

  #press(keys: string): void {
    this.#hold = undefined;
    this.#heard();
    this.#command?.press(keys);
  }

  /** The demo knows that keys were pressed here, but not which. Those of a pager can be guessed. */
  #goOn(): void {
    const reading = this.#reading;
    if (this.#hold?.kind !== 'keys' || !reading) {
      this.interrupt();
      return;
    }
    const isLast = ++this.#waitsPassed >= this.#judge.leg.keyWaits.length;
    if (reading.isViewer) this.#press(isLast ? 'q' : ' ');
    else if (this.isFullScreen) this.takeOver({ cause: 'editor' });
    else this.#press(reading.wants === 'line' ? '\r' : ' ');
  }

  #letGo(): void {
    this.#phase = 'over';
    this.#silenceEnds.clear();
    this.#holdBackEnds.clear();
    this.#command?.abandon();
  }

  #playCanned(waitedMs: number): void {
    const { replyWith, pace } = this.#options;
    const listener = this.#listener;
    if (!listener) return;
    const { keeps, from, dueBy } = this.#judge.seam(this.#painter.openLine);
    const place = this.#judge.leg.placeAt(from, { dueBy, waitedMs, waitsPassed: this.#waitsPassed });
    this.#write(this.#painter.close(keeps));
    const owed = this.#painter.openLine === '' ? this.#judge.alignment.owedLines : [];
    this.#write(this.#painter.paint({ from: this.#painter.closedCount, lines: [...owed, this.#painter.openLine] }));
    const source = new CannedSource((answers) => replyWith({ answers }), pace, place);
    this.#canned = new CannedRest(source, { before: this.#painter.text(), from });
    if (this.#hold) listener.wentOn();
    this.#canned.start(listener);
  }
}

function answersOf({ answers }: Reply): string[] {
  return answers.map(({ text }) => text);
}
