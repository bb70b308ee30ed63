import type { Reply } from '../engine/reply';
import { UNATTENDED_WAIT_MS } from '../format/directive';
import type { Cancel, Clock } from '../show/clock';
import type { OutputSource, RealPart, SourceInput, SourceListener } from '../show/output-source';
import { DrawingPainter } from './drawing-painter';
import type { Drawing, RealCommand, Sending } from './live-program';

export interface ImprovisedOptions extends Sending {
  /** What it does to the show, which does not depend on its output. */
  readonly reply: Reply;
  readonly clock: Clock;
  /** The program did not get to its prompt, and the line will never be sent. */
  gaveUp(): void;
  /** The program came back to its prompt. `isPlain` if it took no key and no Ctrl+C. */
  answered(output: string, isPlain: boolean): void;
}

/** After Ctrl+C a program has this long for its last words, such as where a debugger has stopped. */
const LAST_WORDS_MS = 400;
/** How long a line waits for a program that is still starting, or getting out of an earlier command. */
const LONGEST_UNSENT_MS = 5000;
/** A program that draws this many lines at once is far ahead of the stage, and its last words would never show. */
const FLOOD_LINES = 100;

/** Plays the real program's answer to a line that the demo has none for. Nothing is judged, and keys go straight through. */
export class ImprovisedSource implements OutputSource, RealPart {
  readonly isImprovised = true;
  readonly reply: Reply;
  takesKeys = false;
  readonly #options: ImprovisedOptions;
  readonly #painter: DrawingPainter;
  #listener: SourceListener | undefined;
  #command: RealCommand | undefined;
  /** Present until the line is sent. */
  #cancelGivingUp: Cancel | undefined;
  #isPlain = true;
  #isFlooding = false;
  #cancelLastWords: Cancel | undefined;

  constructor(options: ImprovisedOptions) {
    this.#options = options;
    this.reply = options.reply;
    this.#painter = new DrawingPainter(options.grid);
  }

  get real(): RealPart {
    return this;
  }

  get isRunning(): boolean {
    return this.#listener !== undefined;
  }

  get output(): string {
    return this.#painter.text();
  }

  get isFullScreen(): boolean {
    return this.#painter.isFullScreen;
  }

  get asIfOver(): RealPart['asIfOver'] {
    return { reply: this.reply, output: this.output + (this.#painter.openLine === '' ? '' : '\n') };
  }

  start(listener: SourceListener): void {
    this.#listener = listener;
    this.#cancelGivingUp = this.#options.clock.after(LONGEST_UNSENT_MS, () => {
      this.#options.gaveUp();
      this.leave();
    });
    this.#command = this.#options.program.run(this.#options.command, undefined, {
      sent: () => {
        this.#cancelGivingUp?.();
        this.#cancelGivingUp = undefined;
        this.#options.sent();
      },
      drew: (drawing) => this.#draw(drawing),
      reads: ({ wants, isViewer }) => {
        if (this.#cancelLastWords) return;
        this.takesKeys = true;
        listener.held({
          kind: 'keys',
          ms: UNATTENDED_WAIT_MS,
          isImprovised: true,
          isGuess: wants === 'unknown',
          isViewer,
        });
      },
      prompted: (last) => {
        if (last) this.#draw(last);
        this.#options.answered(this.output, this.#isPlain);
        this.#end('');
      },
      // What a dying program says would give the trick away.
      gone: () => this.leave(),
    });
  }

  input(input: SourceInput): void {
    if (input.kind === 'drained') this.#command?.hold(this.#listener?.isBusy() ?? false);
    else if (input.kind === 'keys') {
      this.#isPlain = false;
      this.#command?.press(input.keys);
    } else this.#cut();
  }

  interrupt(): boolean {
    this.#isPlain = false;
    if (this.#cancelGivingUp || this.#isFlooding || this.#cancelLastWords) this.#cut();
    else {
      this.#cancelLastWords = this.#options.clock.after(LAST_WORDS_MS, () => this.#cut());
      this.#command?.press('\x03');
    }
    return true;
  }

  stop(): void {
    this.#cancelGivingUp?.();
    this.#cancelLastWords?.();
    this.#command?.abandon();
    this.#listener = undefined;
  }

  /** Gives the prompt back on a fresh line, whatever the program does. */
  leave(): void {
    this.#end(this.#painter.openLine === '' ? '' : '\n');
  }

  /** The same, as Ctrl+C would leave the screen. */
  #cut(): void {
    if (this.isFullScreen || this.#painter.openLine.endsWith('^C')) this.leave();
    else this.#end('^C\n');
  }

  #draw(drawing: Drawing): void {
    this.#isFlooding = drawing.lines.length > FLOOD_LINES;
    this.#isPlain &&= !drawing.fullScreen;
    this.#listener?.write(this.#painter.paint(drawing));
    this.#command?.hold(this.#listener?.isBusy() ?? false);
    this.#options.changed();
  }

  #end(ending: string): void {
    const listener = this.#listener;
    this.stop();
    listener?.write(this.#painter.close() + ending);
    if (listener) this.#painter.continueAfter(ending);
    listener?.done();
  }
}
