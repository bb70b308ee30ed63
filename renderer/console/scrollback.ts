import type { Terminal } from '@xterm/xterm';

/**
 * Scrolls a console. After Back or a jump it may have been sent only its screen, since the lines above take many times
 * longer to draw and are seldom looked at. They are asked for when somebody does look.
 */
export class Scrollback {
  readonly #terminal: Terminal;
  #isMissing = false;
  #ask: (() => void) | undefined;
  /** How far the speaker has scrolled while it was missing. Never positive. */
  #linesOwed = 0;

  constructor(terminal: Terminal) {
    this.#terminal = terminal;
    // A spotlight moves the view by itself.
    terminal.onRender(() => this.#isMissing && this.isScrolledUp && this.#askOnce());
  }

  get isScrolledUp(): boolean {
    const { viewportY, baseY } = this.#terminal.buffer.active;
    return viewportY !== baseY;
  }

  /** Up is negative. */
  scrollBy(lines: number): void {
    if (!this.#isMissing) this.#terminal.scrollLines(lines);
    else {
      this.#linesOwed = Math.min(0, this.#linesOwed + lines);
      if (this.#linesOwed < 0) this.#askOnce();
    }
  }

  /** A repaint has been parsed. If it left the scrollback out, `ask` brings a whole one. */
  repainted(ask: (() => void) | undefined): void {
    const lines = this.#linesOwed;
    [this.#isMissing, this.#ask, this.#linesOwed] = [ask !== undefined, ask, 0];
    if (lines < 0 && !ask) this.#terminal.scrollLines(lines);
  }

  #askOnce(): void {
    this.#ask?.();
    this.#ask = undefined;
  }
}
