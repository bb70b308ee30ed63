import type { Grid } from '../format/settings';
import type { Cancel } from './clock';
import { type Journal, withRecentOutput } from './journal';
import type { Intent } from './keymap';
import { adjustLook, initialLook, type Look, themesOf } from './look';
import { Show, type ShowOptions, type ShowStatus } from './show';

export interface ControllerStatus extends ShowStatus {
  readonly look: Look;
  /** By the wall clock; undefined until the first key. */
  readonly startedAt?: number;
}

/** Subscribers tell a change of look by its identity. */
const UNZOOMED = new WeakMap<Look, Look>();

/** All of a talk that needs no window: its show, how the stage looks, and the speaker's clock. */
export class ShowController {
  readonly #listeners = new Set<(status: ControllerStatus) => void>();
  #options: Omit<ShowOptions, 'changed'>;
  #show: Show;
  #look: Look;
  #startedAt: number | undefined;
  #isOver = false;

  constructor(options: Omit<ShowOptions, 'changed'>) {
    this.#options = options;
    this.#look = initialLook(options.demo.settings);
    this.#show = this.#newShow();
  }

  get status(): ControllerStatus {
    return { ...this.#show.status, look: this.#shownLook, startedAt: this.#startedAt };
  }

  /** Larger type is a smaller grid, on which frames would not fit. So it waits until their command is over. */
  get #shownLook(): Look {
    if (this.#look.zoom <= 0 || !this.#show.isPlayingFrames) return this.#look;
    const unzoomed = UNZOOMED.get(this.#look) ?? { ...this.#look, zoom: 0 };
    UNZOOMED.set(this.#look, unzoomed);
    return unzoomed;
  }

  get grid(): Grid {
    return this.#options.grid;
  }

  /** What takes a reset terminal to the present screen. */
  get picture(): string {
    return this.#show.picture;
  }

  get journal(): Journal {
    const { position, mash } = this.#show.status;
    const { theme, zoom, margin } = this.#look;
    const look = { theme: theme.name, zoom, margin };
    const elapsedMs = Date.now() - (this.#startedAt ?? Date.now());
    return { events: withRecentOutput(this.#show.events), position, mash, elapsedMs, look };
  }

  /** `listener` hears of each change, from a key or from a timer. */
  subscribe(listener: (status: ControllerStatus) => void): Cancel {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Starts at the top, or just before the step with this index. */
  begin(step?: number): void {
    this.#show.begin(step);
  }

  /** Actions that are about windows, such as leaving, mean nothing here. */
  drive(intent: Intent): void {
    if (this.#isOver) return;
    if (intent.kind === 'stage') {
      this.#look = adjustLook(this.#look, intent.action, themesOf(this.#options.demo.settings));
      this.#tell();
      return;
    }
    this.#startedAt = intent.kind === 'cue' && intent.cue === 'restart' ? undefined : (this.#startedAt ?? Date.now());
    this.#show.send(intent);
  }

  resume({ events, mash, elapsedMs, look }: Journal): void {
    this.#show.stop();
    this.#options.live?.leaveLive({ by: 'resume' });
    const { settings } = this.#options.demo;
    const theme = themesOf(settings).find(({ name }) => name === look.theme) ?? settings.theme;
    this.#look = { ...this.#look, ...look, theme };
    this.#startedAt = Date.now() - elapsedMs;
    this.#show = this.#newShow({ events, mash });
    this.#show.begin();
  }

  resize(grid: Grid): void {
    this.#options = { ...this.#options, grid };
    this.#show.resize(grid);
  }

  /** The terminal is no longer busy. */
  drained(): void {
    this.#show.drained();
  }

  prepareJumps(): void {
    if (!this.#isOver) this.#show.prepareJumps();
  }

  stop(): void {
    this.#isOver = true;
    this.#show.stop();
  }

  #newShow(resumed?: Pick<ShowOptions, 'events' | 'mash'>): Show {
    return new Show({ ...this.#options, ...resumed, changed: () => this.#tell() });
  }

  #tell(): void {
    const { status } = this;
    for (const listener of this.#listeners) listener(status);
  }
}
