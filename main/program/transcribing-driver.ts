import { stripEscapes } from '../../shared/terminal/escapes';
import type { Seen } from '../capture/read/seen';
import { styledStart } from '../capture/read/styled-row';
import { Transcriber } from '../capture/read/transcriber';
import { BRACKETED_PASTE, writeTo } from '../headless-terminal';
import { ProgramDriver } from './driver';
import type { FoundPrompt } from './prompt-finder';
import type { RealProgram } from './real-program';

/** A driver that writes down all that the run shows, with a mark on each line on which `type` pressed Enter. */
export class TranscribingDriver extends ProgramDriver {
  readonly #program: RealProgram;
  readonly #screen: Transcriber;
  #namesRows = false;

  constructor(program: RealProgram, promptPattern?: string) {
    const screen = new Transcriber(program.size);
    super(program, screen, promptPattern);
    this.#program = program;
    this.#screen = screen;
    screen.terminal.parser.registerCsiHandler({ final: 'H' }, () => {
      this.#namesRows ||= !screen.isFullScreen;
      return false;
    });
  }

  /** Leaves the program, which waits at `prompt`, to another terminal. Gives what brings that one to the same prompt. */
  handOver(prompt: FoundPrompt): string {
    this.stopReading();
    const { bracketedPasteMode, applicationCursorKeysMode, applicationKeypadMode } = this.#screen.terminal.modes;
    const modes = [
      bracketedPasteMode ? `\x1b[?${BRACKETED_PASTE}h` : '',
      applicationCursorKeysMode ? '\x1b[?1h' : '',
      applicationKeypadMode ? '\x1b=' : '',
    ];
    // ConPTY goes on drawing at rows that it names by number, so the prompt must be on the same row there.
    const firstRow = this.#screen.terminal.buffer.active.cursorY + 2 - prompt.height;
    const place = this.#namesRows ? `\x1b[2J\x1b[${Math.max(1, firstRow)}H` : '';
    this.#screen.noteKeys('\r');
    const lines = this.#screen.finish().filter((seen) => seen.kind === 'line');
    const at = lines.findLastIndex(({ enters }) => enters);
    const upper = lines.slice(Math.max(0, at + 1 - prompt.height), at).map(({ styled }) => `${styled}\r\n`);
    const styled = prompt.lead === '' ? styledStart(lines[at]?.styled ?? '', prompt.text.length) : '';
    return [...modes, place, ...upper, styled, prompt.text.slice(stripEscapes(styled).length)].join('');
  }

  /** All that the run showed. The line that the cursor is left on counts as entered too. */
  async finish(): Promise<Seen[]> {
    this.stopReading();
    await writeTo(this.#screen.terminal, '');
    if (!this.#program.hasEnded && !this.#screen.isFullScreen) this.#screen.noteKeys('\r');
    return this.#screen.finish();
  }
}
