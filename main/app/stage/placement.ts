import { type BrowserWindow, screen } from 'electron';
import { DESKTOP } from '../desktops/this-desktop';
import { type Layout, layOut, overlap, type Rectangle } from './layout';

/** Window managers move windows in their own time, so each move is checked after this, and repeated if need be. */
const SETTLE_MS = 120;
/** Under Wayland a window never goes where it is told. */
const MOST_TRIES = 12;

const { isFullScreen, setFullScreen, setBounds } = DESKTOP;

/** Keeps the stage on the projector and the presenter console off it, as displays come and go. */
export class Placement {
  #speakersMonitor = (screen.getAllDisplays().find(({ internal }) => internal) ?? screen.getPrimaryDisplay()).id;
  #rehearsing: boolean;
  #windows: { stage: BrowserWindow; presenter(create: boolean): BrowserWindow | undefined } | undefined;
  #placed = '';
  #timer: NodeJS.Timeout | undefined;

  constructor(rehearsing: boolean) {
    this.#rehearsing = rehearsing;
  }

  get rehearsing(): boolean {
    return this.#rehearsing;
  }

  get layout(): Layout | undefined {
    const layout = layOut(screen.getAllDisplays(), this.#speakersMonitor, this.#rehearsing);
    return layout && !layout.isFullScreen ? { ...layout, stage: insideFrame(layout.stage) } : layout;
  }

  /**
   * Shows the stage, and from then on keeps both windows in their places. Call it in the turn in which the stage is made:
   * Chromium may draw a white frame in a window that has waited, hidden, for even a moment.
   */
  follow(stage: BrowserWindow, presenter: (create: boolean) => BrowserWindow | undefined): void {
    DESKTOP.preventFlash(stage);
    if (this.layout?.isFullScreen) setFullScreen(stage, true);
    stage.show();
    this.#windows = { stage, presenter };
    this.#timer = setTimeout(() => this.#place(MOST_TRIES), SETTLE_MS);
    screen
      .on('display-added', this.#update)
      .on('display-removed', this.#update)
      .on('display-metrics-changed', this.#update);
    this.#placed = JSON.stringify(this.layout);
  }

  dispose(): void {
    screen
      .off('display-added', this.#update)
      .off('display-removed', this.#update)
      .off('display-metrics-changed', this.#update);
    clearTimeout(this.#timer);
  }

  swap(): void {
    const layout = this.layout;
    if (layout && screen.getAllDisplays().length > 1) this.#speakersMonitor = layout.stageMonitor;
    this.#update();
  }

  toggleRehearsal(): void {
    this.#rehearsing = !this.#rehearsing;
    this.#update();
  }

  readonly #update = (): void => {
    const wanted = JSON.stringify(this.layout);
    if (wanted === this.#placed) return;
    this.#placed = wanted;
    // Before anything else: the system may already be moving the notes to the projector.
    this.#windows?.presenter(false)?.hide();
    this.#place(MOST_TRIES);
  };

  #place(triesLeft: number): void {
    clearTimeout(this.#timer);
    const layout = this.layout;
    if (!layout || !this.#windows) return;
    const { stage, presenter } = this.#windows;
    if (triesLeft > 0 && !isInPlace(stage, layout)) {
      moveStage(stage, layout);
      this.#timer = setTimeout(() => this.#place(triesLeft - 1), SETTLE_MS);
      return;
    }
    if (layout.presenter) showPresenter(presenter(true), layout.presenter);
    stage.focus();
  }
}

function isInPlace(stage: BrowserWindow, layout: Layout): boolean {
  const bounds = stage.getBounds();
  // A window with a frame is pushed about by its title bar.
  const tolerance = layout.isFullScreen ? 2 : 64;
  const isNear = (['x', 'y', 'width', 'height'] as const).every(
    (side) => Math.abs(bounds[side] - layout.stage[side]) <= tolerance,
  );
  return isNear && isFullScreen(stage) === layout.isFullScreen;
}

/** Full screen takes no display: leave it, move, and enter it again, one step a call. */
function moveStage(stage: BrowserWindow, layout: Layout): void {
  if (isFullScreen(stage)) setFullScreen(stage, false);
  else if (layout.isFullScreen && screen.getDisplayMatching(stage.getBounds()).id === layout.stageMonitor) {
    setBounds(stage, layout.stage);
    setFullScreen(stage, true);
    return;
  }
  if (stage.isMaximized()) stage.unmaximize();
  setBounds(stage, layout.stage);
}

function showPresenter(window: BrowserWindow | undefined, area: Rectangle): void {
  if (!window) return;
  setBounds(window, insideFrame(area));
  if (overlap(window.getBounds(), area)) window.showInactive();
}

/** The bounds of a window that fills `area` with its frame, which could otherwise reach over onto the next display. */
function insideFrame({ x, y, width, height }: Rectangle): Rectangle {
  const { side, top } = DESKTOP.frame;
  return { x: x + side, y: y + top, width: width - 2 * side, height: height - top - side };
}
