import type { Reply } from '../engine/reply';
import type { Demo } from '../format/demo';
import { echoOf } from '../terminal/echo';
import { extend } from '../terminal/screen-record';
import { CannedSource, type Pace } from './canned-source';
import { replayEvents } from './catch-up';
import { lineOf } from './line-editor';
import type { LiveLink } from './live-link';
import { afterFreshPrompt, commandOf, type Moment, replyTo, screenAtEnter, settle } from './moments';
import type { Hold, OutputSource, SourceInput } from './output-source';
import { PacedWriter } from './paced-writer';
import type { ScreenWriter } from './screen-writer';
import { eventsOf, type PromptEvent, type ReplyEvent, type ShowEvent } from './show-event';
import { restoredAnswer, storedAnswer } from './stored-answers';
import { typingOf } from './typing';

export interface CommandRunnerOptions {
  readonly demo: Demo;
  readonly pace: Pace;
  readonly screen: ScreenWriter;
  readonly live?: LiveLink;
  isBusy(): boolean;
  /** Hears each key that shows, just before it does. A hidden one comes as an empty text. */
  pressed?(keys: string): void;
  /** Typing or output has come to a stop. */
  stopped(): void;
}

/** A command, or the start-up, between its Enter and the next prompt. */
export interface RunningCommand {
  readonly from?: Moment;
  readonly event: ReplyEvent;
  readonly source: OutputSource;
  hold?: Hold;
  holdsPassed: number;
  /** How much of its output is on the screen. */
  shown: number;
}

/** Takes a screen through one command after another: typing, output, holds, Ctrl+C and going back. It knows nothing of keys. */
export class CommandRunner {
  readonly #options: CommandRunnerOptions;
  #at: { readonly moment: Moment } | RunningCommand;
  #typing: PacedWriter | undefined;
  /** For a command that was cut off in the middle. */
  #unfinished: ReplyEvent | undefined;

  /** Starts after `events`, or else by playing the start-up. Nothing is shown until `begin`. */
  constructor(options: CommandRunnerOptions, events?: readonly ShowEvent[]) {
    this.#options = options;
    const last = events?.at(-1);
    this.#unfinished = last && 'holdsPassed' in last && last.holdsPassed !== undefined ? last : undefined;
    const settled = events?.slice(0, this.#unfinished && -1);
    const isPastStart = settled && this.#unfinished?.kind !== 'start';
    this.#at = isPastStart
      ? { moment: replayEvents(options.demo, settled) }
      : this.#commandFor(undefined, { kind: 'start' });
  }

  /** Present at a prompt. */
  get moment(): Moment | undefined {
    return 'moment' in this.#at ? this.#at.moment : undefined;
  }

  /** Present whenever `moment` is not. */
  get running(): Readonly<RunningCommand> | undefined {
    return 'source' in this.#at ? this.#at : undefined;
  }

  /** What the last command left, or what the running one has done so far. */
  get latest(): Pick<Reply, 'state' | 'notes'> {
    return 'moment' in this.#at ? this.#at.moment : this.#at.source.reply;
  }

  get phase(): 'waiting' | 'typing' | 'printing' | 'held' {
    if (this.#typing) return 'typing';
    return this.moment ? 'waiting' : this.running?.hold ? 'held' : 'printing';
  }

  get isReadyForKeys(): boolean {
    return this.phase === 'waiting' || this.phase === 'held';
  }

  get events(): ShowEvent[] {
    const at = this.#at;
    if ('moment' in at) return eventsOf(at.moment.events);
    const { real, reply } = at.source;
    // A real command cannot be played again up to where it was, so a resumed show goes on from its end.
    const running = real
      ? this.#eventOf(at, real.asIfOver)
      : { ...this.#eventOf(at, { reply }), holdsPassed: at.holdsPassed };
    return [...eventsOf(at.from?.events), running];
  }

  begin(): void {
    const [at, unfinished] = [this.#at, this.#unfinished];
    this.#unfinished = undefined;
    if ('moment' in at) this.goTo(at.moment);
    else {
      if (unfinished) this.#options.screen.reset();
      this.#play(at);
    }
    if (unfinished) this.#returnInto(unfinished);
  }

  drained(): void {
    if (this.#typing) this.#typing.play();
    else this.running?.source.input({ kind: 'drained' });
  }

  stop(): void {
    this.stopTyping();
    this.running?.source.stop();
  }

  goTo(moment: Moment): void {
    this.stop();
    this.#at = { moment };
    this.#options.screen.restore(moment.screen);
  }

  /** Types what the line still lacks of `text`, first erasing a line that is heading elsewhere. */
  type(text: string): void {
    const { screen, demo, pace, isBusy, pressed, stopped } = this.#options;
    screen.setLine(lineOf(text.startsWith(screen.line.text) ? screen.line.text : ''));
    this.#typing = new PacedWriter({
      ...pace,
      isBusy,
      output: typingOf(text.slice(screen.line.text.length), demo.settings.typing),
      write: (keys) => {
        pressed?.(screen.isLineHidden ? '' : keys);
        screen.setLine(lineOf(screen.line.text + keys));
      },
      done: () => {
        this.#typing = undefined;
        stopped();
      },
    });
    this.#typing.play();
  }

  stopTyping(): void {
    this.#typing?.stop();
    this.#typing = undefined;
  }

  /** Runs the line at a prompt, or gives it as the answer at a question. */
  enter(isScripted = false): void {
    const { screen, pressed, demo, live, pace } = this.#options;
    const [at, line] = [this.#at, screen.line.text];
    pressed?.('\r');
    if ('moment' in at) {
      const { command } = commandOf(demo, at.moment.state, line, isScripted);
      this.#run(at.moment, { kind: 'command', line, isScripted }, live?.sourceFor(at.moment.state, command, pace));
      return;
    }
    const echo = `${echoOf(screen.shownLine.text)}\n`;
    at.shown += echo.length;
    screen.enter(extend(screen.record, echo));
    this.#passHold(at, { kind: 'answer', text: line });
  }

  endWait(): void {
    const at = this.#at;
    if ('source' in at && at.hold && at.hold.kind !== 'question') this.#passHold(at, { kind: 'go-on' });
  }

  /** For a real program that wants them. */
  pressKeys(keys: string): void {
    if ('source' in this.#at && this.#at.hold?.kind === 'keys') this.#passHold(this.#at, { kind: 'keys', keys });
  }

  /** Skips to the end of the typing, or of the output up to its next hold. */
  hurry(): void {
    if (this.#typing) this.#typing.finish();
    else this.running?.source.input({ kind: 'hurry' });
  }

  /** Ctrl+C. What a response has done to the state stands. */
  interrupt(): void {
    const { screen } = this.#options;
    const at = this.#at;
    if ('source' in at && at.source.real) {
      at.hold = undefined;
      if (at.source.real.interrupt()) return;
    }
    this.stop();
    screen.moveToEndOfLine();
    const line = screen.shownLine.text;
    if ('moment' in at) this.#freshPrompt(at.moment, { kind: 'abandon', line });
    else
      this.#settle(at, { cutAt: at.source.real?.output.length ?? at.shown, ...(line !== '' && { abandoned: line }) });
  }

  clearScreen(): void {
    if (this.moment) this.#freshPrompt(this.moment, { kind: 'clear' });
  }

  #freshPrompt(from: Moment, event: PromptEvent): void {
    const { screen } = this.#options;
    const { moment, ending } = afterFreshPrompt(from, event);
    this.#at = { moment };
    screen.prompt(moment.screen, ending, event.kind === 'clear' ? screen.line : undefined);
  }

  #run(from: Moment, event: ReplyEvent, liveSource?: OutputSource): void {
    this.#options.screen.enter(screenAtEnter(from, event));
    this.#play(this.#commandFor(from, event, liveSource));
  }

  #commandFor(from: Moment | undefined, event: ReplyEvent, liveSource?: OutputSource): RunningCommand {
    const { demo, pace } = this.#options;
    const source = liveSource ?? new CannedSource((answers) => replyTo(demo, from, event, { answers }), pace);
    return { from, event, source, holdsPassed: 0, shown: 0 };
  }

  #play(command: RunningCommand): void {
    const { screen, isBusy, stopped } = this.#options;
    this.#at = command;
    command.source.start({
      isBusy,
      write(text) {
        command.shown += text.length;
        screen.print(text);
      },
      held(hold) {
        command.hold = hold;
        if (hold.kind === 'question') screen.ask(hold.isHidden);
        stopped();
      },
      wentOn() {
        command.hold = undefined;
      },
      done: () => {
        this.#settle(command);
        stopped();
      },
    });
  }

  #passHold(command: RunningCommand, input: SourceInput): void {
    command.hold = undefined;
    command.holdsPassed++;
    command.source.input(input);
  }

  /** Plays a command that was cut off as far as it had got, at once, and never for real. */
  #returnInto({ answers = [], holdsPassed = 0, ...event }: ReplyEvent): void {
    const { screen, demo } = this.#options;
    if (event.kind === 'command' && this.moment && !this.moment.exited) {
      screen.setLine(lineOf(event.line));
      this.#run(this.moment, { kind: 'command', line: event.line, isScripted: event.isScripted });
    }
    this.hurry();
    for (let command = this.running; command?.hold && command.holdsPassed < holdsPassed; command = this.running) {
      if (command.hold.kind === 'wait') this.endWait();
      else {
        screen.setLine(lineOf(restoredAnswer(demo, answers[command.source.reply.answers.length] ?? '')));
        this.enter();
      }
      this.hurry();
    }
  }

  #eventOf({ event, source }: RunningCommand, { reply, output }: { reply: Reply; output?: string }): ReplyEvent {
    const answers = reply.answers.map((answer) => storedAnswer(this.#options.demo, answer));
    return {
      ...event,
      ...((reply.question || answers.length > 0) && { answers }),
      ...(output !== undefined && { output }),
      ...(source.real?.isImprovised && { isImprovised: true }),
    };
  }

  #settle(command: RunningCommand, cut?: Pick<ReplyEvent, 'cutAt' | 'abandoned'>): void {
    const { screen } = this.#options;
    const { reply, real } = command.source;
    const shown = extend(screen.record, echoOf(cut?.abandoned ?? ''));
    const { moment, ending } = settle(
      command.from,
      { ...this.#eventOf(command, { reply, output: real?.output }), ...cut },
      reply,
      shown,
    );
    this.#at = { moment };
    screen.prompt(moment.screen, ending);
  }
}
