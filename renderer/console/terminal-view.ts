import { type ITerminalOptions, type ITheme, Terminal } from '@xterm/xterm';
import type { Grid } from '../../shared/format/settings';
import { DEFAULT_GRID } from '../../shared/show/look';
import { clampCounts } from '../../shared/terminal/counts';
import { CANCEL } from '../../shared/terminal/escapes';
import { type FitRequest, fit } from '../../shared/terminal/fit';
import { saveCursorOnScreen } from '../../shared/terminal/saved-cursor';
import { SCROLLBACK } from '../../shared/terminal/screen-record';
import { ANSI_COLOURS, type Theme } from '../../shared/terminal/themes';
import { installWidthTable } from '../../shared/terminal/width';
import { mendDomRenderer } from './dom-renderer';
import { Scrollback } from './scrollback';
import { currentTypeface, onTypefaceChange } from './typeface';
import { Typesetter } from './typesetter';
import { writeAtOnce } from './write-at-once';
import './console.css';

/** In the stream rather than by `reset()`, which would jump the queue. A reset leaves a hidden cursor hidden. */
const RESET = `${CANCEL}\x1bc\x1b[?25h`;

export type Sizing = Pick<FitRequest, 'grid' | 'fill' | 'largestFont'> & {
  /** The element takes its height from the console, rather than the other way round. */
  readonly growsDown?: boolean;
};

export interface TerminalViewOptions {
  readonly theme: Theme;
  readonly sizing: Sizing;
  /** Called with the first grid, and with each later one. */
  gridChanged?(grid: Grid): void;
}

/**
 * The one xterm component. Nothing listens to the terminal's own input here, so its answers to
 * queries in the output, such as `ESC[6n`, can never turn into typing.
 */
export class TerminalView {
  readonly terminal: Terminal;
  readonly scrollback: Scrollback;
  readonly #element: HTMLElement;
  readonly #gridChanged: TerminalViewOptions['gridChanged'];
  readonly #observer = new ResizeObserver(() => this.#refit());
  readonly #typesetter: Typesetter;
  readonly #stopFollowingTypeface = onTypefaceChange(() => this.#refit());
  #sizing: Sizing;
  #theme: Theme;
  #grid: Grid | undefined;

  constructor(element: HTMLElement, { theme, sizing, gridChanged }: TerminalViewOptions) {
    this.#element = element;
    this.#sizing = sizing;
    this.#theme = theme;
    this.#gridChanged = gridChanged;
    this.terminal = new Terminal({
      ...optionsOf(theme),
      scrollback: SCROLLBACK,
      scrollOnUserInput: false,
      allowProposedApi: true,
      logLevel: 'off',
      // Without a handler of ours, a click on a link opens a dialog.
      linkHandler: { activate() {} },
    });
    this.scrollback = new Scrollback(this.terminal);
    installWidthTable(this.terminal.unicode);
    clampCounts(this.terminal);
    saveCursorOnScreen(this.terminal);
    this.#typesetter = new Typesetter(element);
    mendDomRenderer(this.terminal, this.#typesetter);
    element.classList.add('console');
    element.style.background = theme.background;
    this.#refit();
    this.terminal.open(element);
    this.#observer.observe(element);
  }

  get grid(): Grid {
    return this.#grid ?? DEFAULT_GRID;
  }

  setTheme(theme: Theme): void {
    // A theme that came over IPC, or from a file that was read again, is a new object with the same colours.
    if (JSON.stringify(theme) === JSON.stringify(this.#theme)) return;
    this.#theme = theme;
    this.terminal.options = optionsOf(theme);
    this.#element.style.background = theme.background;
  }

  setSizing(sizing: Sizing): void {
    this.#sizing = sizing;
    this.#refit();
  }

  write(text: string, parsed?: () => void): void {
    writeAtOnce(this.terminal, text, parsed);
  }

  repaint(text: string, parsed?: () => void): void {
    // A repaint is slow enough for a key to be waiting behind it, and Ctrl+C must not lose the race to the next one.
    this.write(RESET + text, parsed && (() => setTimeout(parsed)));
  }

  dispose(): void {
    this.#observer.disconnect();
    this.#stopFollowingTypeface();
    this.#typesetter.dispose();
    this.terminal.dispose();
  }

  #refit(): void {
    const width = this.#element.clientWidth;
    const height = this.#sizing.growsDown ? Infinity : this.#element.clientHeight;
    const isHidden = width === 0 || height === 0;
    const { families, line } = currentTypeface();
    const fitted = fit({ ...this.#sizing, width, height, line, pixelRatio: devicePixelRatio });
    const grid = isHidden ? this.#sizing.grid : fitted.grid;
    this.terminal.options.fontFamily = families;
    if (!isHidden) this.terminal.options = { fontSize: fitted.fontSize, lineHeight: fitted.lineHeight };
    if (grid.columns === this.#grid?.columns && grid.rows === this.#grid.rows) return;
    this.#grid = grid;
    this.terminal.resize(grid.columns, grid.rows);
    this.#gridChanged?.(grid);
  }
}

function optionsOf(theme: Theme): ITerminalOptions {
  const { background, foreground, cursor = foreground, palette, cursorStyle, bold, leastContrast } = theme;
  const colours: ITheme = Object.fromEntries(ANSI_COLOURS.map((colour, index) => [colour, palette[index]]));
  return {
    theme: {
      ...colours,
      background,
      foreground,
      cursor,
      cursorAccent: background,
      selectionBackground: '#7a8aa866',
    },
    cursorStyle,
    cursorWidth: 2,
    // The stage must look the same while the presenter console has the focus.
    cursorInactiveStyle: cursorStyle,
    fontWeight: bold ? 'bold' : 'normal',
    minimumContrastRatio: leastContrast,
  };
}
