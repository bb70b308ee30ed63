import type { Terminal } from '@xterm/xterm';
import { type LitRun, litRunsOf, runsSeenFrom, topRowFor, widthOfRun } from '../../shared/terminal/lit-runs';
import { SPOTLIGHT_LOOK, type Spotlight } from '../../shared/terminal/spotlight';
import { writeAtOnce } from './write-at-once';
import './spotlight.css';

/** xterm ignores it, but takes an empty text for the end of its queue. */
const NO_OUTPUT = '\0';
const OVERLAYS = new WeakMap<Terminal, SpotlightOverlay>();

/** A terminal's one overlay. */
export function spotlightOn(terminal: Terminal): SpotlightOverlay {
  const overlay = OVERLAYS.get(terminal) ?? new SpotlightOverlay(terminal);
  OVERLAYS.set(terminal, overlay);
  return overlay;
}

/** Dims a terminal, and draws what is lit again above it, so that it reads whatever its own colour and the renderer are. */
class SpotlightOverlay {
  readonly #terminal: Terminal;
  readonly #element = Object.assign(document.createElement('div'), { className: 'spotlight', ariaHidden: 'true' });
  #runs: readonly LitRun[] = [];
  /** The last word was to light something, though the terminal may not have got there yet. */
  isWanted = false;

  constructor(terminal: Terminal) {
    this.#terminal = terminal;
    for (const [name, value] of Object.entries(SPOTLIGHT_LOOK))
      this.#element.style.setProperty(`--${name}`, `${value}`);
    // Scrolling, a new theme and a new size all end in a render.
    terminal.onRender(() => this.isLit && this.#draw());
  }

  get isLit(): boolean {
    return this.#runs.length > 0;
  }

  /** In its place among what has been written to the terminal. */
  showOnceParsed(spotlight: Spotlight | undefined): void {
    this.isWanted = spotlight !== undefined;
    writeAtOnce(this.#terminal, NO_OUTPUT, () => this.show(spotlight));
  }

  /** The terminal must have parsed what the spotlight is about. One that finds nothing dims nothing. */
  show(spotlight: Spotlight | undefined): void {
    const terminal = this.#terminal;
    if (!spotlight && !this.isLit) return;
    this.#runs = spotlight ? litRunsOf(terminal.buffer.active, spotlight) : [];
    const { viewportY } = terminal.buffer.active;
    // Whoever drags over the screen has it where they want it.
    const stays = spotlight?.kind === 'cells' && runsSeenFrom(this.#runs, viewportY, terminal.rows).length > 0;
    const top = topRowFor(this.#runs, terminal.buffer.active, terminal.rows);
    if (!stays && top !== viewportY) terminal.scrollToLine(top);
    if (this.isLit) this.#draw();
    else this.#element.remove();
  }

  #draw(): void {
    const { cols, rows, options, buffer, element } = this.#terminal;
    const box = (className: string, run: LitRun): HTMLElement => {
      const [{ row, column }] = run;
      const part = Object.assign(document.createElement('div'), { className });
      Object.assign(part.style, {
        left: percent(column / cols),
        top: percent((row - buffer.active.viewportY) / rows),
        width: percent(widthOfRun(run) / cols),
        height: percent(1 / rows),
      });
      return part;
    };
    const lit = (run: LitRun): HTMLElement => {
      const part = box('lit', run);
      // Not spans, whose weight xterm's style sheet would set back to normal.
      for (const { text, width } of run)
        part.appendChild(Object.assign(document.createElement('b'), { textContent: text })).style.flexGrow = `${width}`;
      return part;
    };
    const veil = Object.assign(document.createElement('div'), { className: 'veil' });
    veil.style.background = options.theme?.background ?? '';
    const inView = runsSeenFrom(this.#runs, buffer.active.viewportY, rows);
    Object.assign(this.#element.style, { fontFamily: options.fontFamily, fontSize: `${options.fontSize}px` });
    // All rims come first, so that none crosses the row above or below.
    this.#element.replaceChildren(veil, ...inView.map((run) => box('rim', run)), ...inView.map(lit));
    element?.querySelector('.xterm-screen')?.append(this.#element);
  }
}

function percent(share: number): string {
  return `${100 * share}%`;
}
