import type { Grid } from '../../shared/format/settings';
import type { StageSetup } from '../../shared/presenting';
import type { Intent } from '../../shared/show/keymap';
import { DEFAULT_GRID, type Look } from '../../shared/show/look';
import { readKeyboard, setMashing } from './keyboard';
import { readDrags } from './pointing';
import { type Sizing, TerminalView } from './terminal-view';
import './stage-view.css';

const PIXELS_A_LINE = 40;
/** A knock on the lectern moves the mouse for fewer frames than this. */
const LEAST_POINTER_MOVES = 8;
const POINTER_SHOWS_MS = 1500;

/** A page that is nothing but a console: the desktop's stage, and the exported web page. */
export class StageView {
  readonly console: TerminalView;
  #setup: StageSetup;

  constructor(setup: StageSetup, drive: (intent: Intent) => void, gridChanged: (grid: Grid) => void) {
    this.#setup = setup;
    const element = document.body.appendChild(document.createElement('main'));
    element.className = 'stage';
    dressPage(setup.look);
    this.console = new TerminalView(element, { theme: setup.look.theme, sizing: sizingOf(setup.look), gridChanged });
    setMashing(this.console, setup.mash);
    readKeyboard({ scope: document.documentElement, console: this.console, setup: () => this.#setup, drive });

    const { terminal } = this.console;
    for (const type of ['mousedown', 'contextmenu', 'auxclick', 'dragover', 'drop']) {
      addEventListener(type, (event) => event.preventDefault(), { capture: true });
    }
    const scroll = (event: WheelEvent): void => {
      event.preventDefault();
      this.console.scrollback.scrollBy(Math.round(event.deltaY / PIXELS_A_LINE));
    };
    addEventListener('wheel', scroll, { passive: false });
    readDrags(document.documentElement, terminal, drive);
    showPointerWhileMoving();
    terminal.focus();
  }

  update(setup: StageSetup): void {
    this.#setup = setup;
    dressPage(setup.look);
    this.console.setTheme(setup.look.theme);
    this.console.setSizing(sizingOf(setup.look));
    setMashing(this.console, setup.mash);
  }
}

/** As in a terminal, the pointer is an I-beam that hides while the mouse is still. Nobody could aim a drag without it. */
function showPointerWhileMoving(): void {
  const { classList } = document.documentElement;
  let moves = 0;
  let timer: number | undefined;
  addEventListener('pointermove', () => {
    classList.toggle('pointing', ++moves >= LEAST_POINTER_MOVES);
    clearTimeout(timer);
    timer = setTimeout(() => {
      moves = 0;
      classList.remove('pointing');
    }, POINTER_SHOWS_MS);
  });
}

function dressPage({ theme, margin, blank }: Look): void {
  const { style, classList } = document.body;
  style.background = theme.background;
  style.setProperty('--margin', String(margin));
  classList.toggle('blank', blank);
}

/** Larger type on the same screen is a smaller grid. */
function sizingOf({ size, zoom }: Look): Sizing {
  const { columns, rows } = size ?? DEFAULT_GRID;
  const scaled = (count: number): number => Math.max(2, Math.round(count / 1.1 ** zoom));
  return { grid: { columns: scaled(columns), rows: scaled(rows) }, fill: !size };
}
