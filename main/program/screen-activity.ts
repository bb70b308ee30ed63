import { BRACKETED_PASTE, onModeSwitch } from '../headless-terminal';
import type { ProgramScreen } from './program-screen';
import type { CursorView } from './prompt-finder';

interface SinceKeys {
  hasOutput: boolean;
  hasLeftLine: boolean;
  linesSinceErase?: number;
  editing?: { leftOfCursor: string; linesSince: number };
}

/** Notes what a program does on its terminal that the cells do not show afterwards, and that tells a prompt from output. */
export class ScreenActivity {
  /** How many lines have ended on the normal screen. */
  linesEnded = 0;
  /** How often the terminal has changed screens. */
  screenChanges = 0;
  readonly #screen: ProgramScreen;
  #sinceKeys: SinceKeys = { hasOutput: false, hasLeftLine: true };

  constructor(screen: ProgramScreen) {
    this.#screen = screen;
    const { terminal } = screen;
    terminal.onLineFeed(() => {
      this.#sinceKeys.hasLeftLine = true;
      if (this.#sinceKeys.editing) this.#sinceKeys.editing.linesSince++;
      if (this.#sinceKeys.linesSinceErase !== undefined) this.#sinceKeys.linesSinceErase++;
      if (!this.#screen.isFullScreen) this.linesEnded++;
    });
    terminal.buffer.onBufferChange(() => this.screenChanges++);
    terminal.parser.registerCsiHandler({ final: 'J' }, ([mode]) => {
      const isBelowCommand = this.#sinceKeys.hasLeftLine && !this.#screen.isFullScreen;
      if (!mode && isBelowCommand && terminal.buffer.active.cursorX === 0) this.#sinceKeys.linesSinceErase = 0;
      return false;
    });
    onModeSwitch(terminal, BRACKETED_PASTE, (isOn) => this.#noteEditing(isOn));
  }

  get view(): CursorView {
    return { ...this.#sinceKeys, leftOfCursor: this.#screen.leftOfCursor, lineAbove: this.#screen.lineAbove };
  }

  noteKeys({ hasLeftLine }: Pick<CursorView, 'hasLeftLine'>): void {
    this.#sinceKeys = { hasOutput: false, hasLeftLine };
  }

  noteOutput(): void {
    this.#sinceKeys.hasOutput = true;
  }

  #noteEditing(isOn: boolean): void {
    const isAtPrompt = isOn && !this.#screen.isFullScreen;
    this.#sinceKeys.editing = isAtPrompt ? { leftOfCursor: this.#screen.leftOfCursor, linesSince: 0 } : undefined;
  }
}
