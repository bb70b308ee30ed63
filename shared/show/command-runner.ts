import type { Output } from '../engine/output';
import type { Reply } from '../engine/reply';
import type { Demo } from '../format/demo';
import type { Clock } from './clock';
import { lineOf } from './line-editor';
import type { Moment } from './moments';
import { afterFreshPrompt, replyTo, screenAtEnter, settle } from './moments';
import { PacedWriter } from './paced-writer';
import type { ScreenWriter } from './screen-writer';
import type { PromptEvent, ReplyEvent, ShowEvent } from './show-event';
import { eventsOf } from './show-event';
import { typingOf } from './typing';

export interface CommandRunnerOptions {
  readonly demo: Demo;
  readonly clock: Clock;
  readonly screen: ScreenWriter;
  readonly fast?: boolean;
  readonly batchLength?: number;
  isBusy(): boolean;
  pressed?(keys: string, step: number): void;
  /** Typing or output has run to its end, by itself or through `finish`. */
  ended(phase: Phase): void;
}

export type Phase =
  | { readonly kind: 'waiting'; readonly moment: Moment }
  | { readonly kind: 'typing'; readonly moment: Moment; readonly writer: PacedWriter }
  | {
      readonly kind: 'printing';
      readonly from?: Moment;
      readonly event: ReplyEvent;
      readonly reply: Reply;
      readonly writer: PacedWriter;
      shown: number;
    };

/** Moves a screen from moment to moment: types, prints, cuts short and goes back. It knows nothing of keys. */
export class CommandRunner {
  readonly #options: CommandRunnerOptions;
  #phase: Phase;

  /** Starts at `moment`, or else by playing the start-up. Nothing is shown until `begin`. */
  constructor(options: CommandRunnerOptions, moment?: Moment) {
    this.#options = options;
    this.#phase = moment ? { kind: 'waiting', moment } : this.#printing(undefined, { kind: 'start' });
  }

  get phase(): Phase {
    return this.#phase;
  }

  get events(): ShowEvent[] {
    const phase = this.#phase;
    return phase.kind === 'printing' ? [...eventsOf(phase.from?.events), phase.event] : eventsOf(phase.moment.events);
  }

  begin(): void {
    if (this.#phase.kind === 'waiting') this.goTo(this.#phase.moment);
    else this.resume();
  }

  resume(): void {
    if (this.#phase.kind !== 'waiting') this.#phase.writer.play();
  }

  stop(): void {
    if (this.#phase.kind !== 'waiting') this.#phase.writer.stop();
  }

  goTo(moment: Moment): void {
    this.stop();
    this.#phase = { kind: 'waiting', moment };
    this.#options.screen.restore(moment.screen);
  }

  /** Types what the line still lacks of `command`, first erasing a line that is heading elsewhere. */
  type(moment: Moment, command: string): void {
    const { screen, demo } = this.#options;
    screen.setLine(lineOf(command.startsWith(screen.line.text) ? screen.line.text : ''));
    const writer = this.#writerFor(typingOf(command.slice(screen.line.text.length), demo.settings.typing));
    this.#phase = { kind: 'typing', moment, writer };
    writer.play();
  }

  stopTyping(): void {
    if (this.#phase.kind !== 'typing') return;
    this.stop();
    this.#phase = { kind: 'waiting', moment: this.#phase.moment };
  }

  run(moment: Moment): void {
    const { screen } = this.#options;
    const event: ReplyEvent = { kind: 'command', line: screen.line.text };
    this.#options.pressed?.('\r', moment.state.position);
    screen.enter(screenAtEnter(moment, event));
    this.#phase = this.#printing(moment, event);
    this.resume();
  }

  /** Skips to the end of the typing or the output. */
  finish(): void {
    if (this.#phase.kind === 'waiting') return;
    this.stop();
    this.#write(this.#phase.writer.unplayed);
    this.#end();
  }

  /** Ctrl+C. A response's changes to the state stand. */
  interrupt(): void {
    this.stop();
    const phase = this.#phase;
    if (phase.kind === 'printing') this.#settle(phase, phase.shown);
    else {
      this.#options.screen.moveToEndOfLine();
      this.#freshPrompt(phase.moment, { kind: 'abandon', line: this.#options.screen.line.text });
    }
  }

  clearScreen(moment: Moment): void {
    this.#freshPrompt(moment, { kind: 'clear' });
  }

  #freshPrompt(from: Moment, event: PromptEvent): void {
    const { screen } = this.#options;
    const { moment, ending } = afterFreshPrompt(from, event);
    this.#phase = { kind: 'waiting', moment };
    screen.prompt(moment.screen, ending, event.kind === 'clear' ? screen.line : undefined);
  }

  #printing(from: Moment | undefined, event: ReplyEvent): Phase {
    const reply = replyTo(this.#options.demo, from, event);
    return { kind: 'printing', from, event, reply, shown: 0, writer: this.#writerFor(reply.output) };
  }

  #writerFor(output: readonly Output[]): PacedWriter {
    const { demo, clock, fast, batchLength, isBusy } = this.#options;
    const lineDelay = demo.settings['line-delay'];
    return new PacedWriter({
      output,
      lineDelay,
      fast,
      batchLength,
      clock,
      isBusy,
      write: (text) => this.#write(text),
      done: () => this.#end(),
    });
  }

  #write(text: string): void {
    const { screen } = this.#options;
    if (this.#phase.kind === 'printing') {
      this.#phase.shown += text.length;
      screen.print(text);
    } else {
      this.#options.pressed?.(text, this.#phase.moment.state.position);
      screen.setLine(lineOf(screen.line.text + text));
    }
  }

  #end(): void {
    const phase = this.#phase;
    if (phase.kind === 'printing') this.#settle(phase);
    else this.stopTyping();
    this.#options.ended(phase);
  }

  #settle({ from, event, reply }: Extract<Phase, { kind: 'printing' }>, cutAt?: number): void {
    const { screen } = this.#options;
    const { moment, ending } = settle(from, { ...event, cutAt }, reply, screen.record);
    this.#phase = { kind: 'waiting', moment };
    screen.prompt(moment.screen, ending);
  }
}
