import { type ITerminalOptions, type ITheme, Terminal } from '@xterm/xterm';
import type { Grid, ThemeName } from '../../shared/format/settings';
import { DEFAULT_GRID } from '../../shared/show/look';
import { clampCounts } from '../../shared/terminal/counts';
import { CANCEL } from '../../shared/terminal/escapes';
import { SCROLLBACK } from '../../shared/terminal/screen-record';
import { THEMES } from '../../shared/terminal/themes';
import { installWidthTable } from '../../shared/terminal/width';
import { type FitRequest, fit } from './fit';
import './console.css';

const FONT = '"Cascadia Mono"';
const COLOUR_NAMES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];

/** In the stream rather than by `reset()`, which would jump the queue. A reset leaves a hidden cursor hidden. */
const RESET = `${CANCEL}\x1bc\x1b[?25h`;

export type Sizing = Pick<FitRequest, 'grid' | 'fill' | 'largestFont'> & {
  /** The element takes its height from the console, rather than the other way round. */
  readonly growsDown?: boolean;
};

export interface TerminalViewOptions {
  readonly theme: ThemeName;
  readonly sizing: Sizing;
  /** Called with the first grid, and with each later one. */
  gridChanged?(grid: Grid): void;
}

/** xterm measures its font once, so no console may open before this resolves. */
export async function loadConsoleFont(): Promise<void> {
  await document.fonts.load(`16px ${FONT}`).catch(() => []);
}

/**
 * The one xterm component. Nothing listens to the terminal's own input here, so its answers to
 * queries in the output, such as `ESC[6n`, can never turn into typing.
 */
export class TerminalView {
  readonly terminal: Terminal;
  readonly #element: HTMLElement;
  readonly #gridChanged: TerminalViewOptions['gridChanged'];
  readonly #observer = new ResizeObserver(() => this.#refit());
  #sizing: Sizing;
  #theme: ThemeName;
  #grid: Grid | undefined;

  constructor(element: HTMLElement, { theme, sizing, gridChanged }: TerminalViewOptions) {
    this.#element = element;
    this.#sizing = sizing;
    this.#theme = theme;
    this.#gridChanged = gridChanged;
    this.terminal = new Terminal({
      ...optionsOf(theme),
      fontFamily: `${FONT}, monospace`,
      scrollback: SCROLLBACK,
      scrollOnUserInput: false,
      allowProposedApi: true,
      logLevel: 'off',
      // Without a handler of ours, a click on a link opens a dialog.
      linkHandler: { activate() {} },
    });
    installWidthTable(this.terminal.unicode);
    clampCounts(this.terminal);
    element.classList.add('console');
    element.style.background = THEMES[theme].background;
    this.#refit();
    this.terminal.open(element);
    this.#observer.observe(element);
  }

  get grid(): Grid {
    return this.#grid ?? DEFAULT_GRID;
  }

  setTheme(theme: ThemeName): void {
    if (theme === this.#theme) return;
    this.#theme = theme;
    this.terminal.options = optionsOf(theme);
    this.#element.style.background = THEMES[theme].background;
  }

  setSizing(sizing: Sizing): void {
    this.#sizing = sizing;
    this.#refit();
  }

  write(text: string, parsed?: () => void): void {
    // After input, even none, xterm parses at once. Otherwise each batch would wait for a timer.
    this.terminal.input('', true);
    this.terminal.write(text, parsed);
  }

  repaint(text: string, parsed?: () => void): void {
    // A repaint is slow enough for a key to be waiting behind it, and Ctrl+C must not lose the race to the next one.
    this.write(RESET + text, parsed && (() => setTimeout(parsed)));
  }

  dispose(): void {
    this.#observer.disconnect();
    this.terminal.dispose();
  }

  #refit(): void {
    const width = this.#element.clientWidth;
    const height = this.#sizing.growsDown ? Infinity : this.#element.clientHeight;
    const isHidden = width === 0 || height === 0;
    const fitted = fit({ ...this.#sizing, width, height, pixelRatio: devicePixelRatio });
    const grid = isHidden ? this.#sizing.grid : fitted.grid;
    if (!isHidden) this.terminal.options = { fontSize: fitted.fontSize, lineHeight: fitted.lineHeight };
    if (grid.columns === this.#grid?.columns && grid.rows === this.#grid.rows) return;
    this.#grid = grid;
    this.terminal.resize(grid.columns, grid.rows);
    this.#gridChanged?.(grid);
  }
}

function optionsOf(name: ThemeName): ITerminalOptions {
  const { background, foreground, palette, cursorStyle, bold, leastContrast } = THEMES[name];
  const names = [
    ...COLOUR_NAMES,
    ...COLOUR_NAMES.map((colour) => `bright${colour.charAt(0).toUpperCase()}${colour.slice(1)}`),
  ];
  const colours: ITheme = Object.fromEntries(names.map((colour, index) => [colour, palette[index]]));
  return {
    theme: {
      ...colours,
      background,
      foreground,
      cursor: foreground,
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
