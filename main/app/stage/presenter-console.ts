import type { BrowserWindow } from 'electron';
import type { Progress } from '../../../shared/presenting';
import type { Spotlight } from '../../../shared/terminal/spotlight';
import { emit, type Handlers, serve } from '../channel';
import type { Repaint } from './console-feed';
import { openShowWindow, type ShowWindow } from './show-window';

/** What the console shows of the stage. */
export interface MirrorSource {
  picture(): Repaint;
  progress(): Progress;
}

const PROGRESS_INTERVAL_MS = 30;

/** The presenter console's window. It never holds the stage up: a mirror that falls behind skips ahead. */
export class PresenterConsole {
  readonly #view: ShowWindow;
  readonly #source: MirrorSource;
  #isBehind = false;
  #progressTimer: NodeJS.Timeout | undefined;

  constructor(source: MirrorSource, handlers: Handlers, closeAsked: () => void) {
    this.#source = source;
    this.#view = openShowWindow(
      'presenter',
      { title: 'Presenter console', show: false, backgroundColor: '#15171c' },
      closeAsked,
    );
    const { window, feed } = this.#view;
    window.on('closed', () => clearTimeout(this.#progressTimer));
    serve(window, {
      ...handlers,
      consoleReady: () => {
        feed.reset({ attached: true });
        this.repaint(source.picture());
        this.progressChanged();
      },
      acknowledge: () => {
        feed.acknowledge();
        if (this.#isBehind && !feed.isBusy) this.repaint(source.picture());
      },
    });
  }

  get window(): BrowserWindow {
    return this.#view.window;
  }

  write(text: string): void {
    this.#isBehind ||= this.#view.feed.isSwamped;
    if (!this.#isBehind) this.#view.feed.write(text);
  }

  repaint(picture: Repaint): void {
    this.#isBehind = this.#view.feed.isSwamped;
    if (!this.#isBehind) this.#view.feed.repaint(picture);
  }

  light(spotlight: Spotlight | undefined): void {
    if (!this.#isBehind) this.#view.feed.light(spotlight);
  }

  progressChanged(): void {
    this.#progressTimer ??= setTimeout(() => {
      this.#progressTimer = undefined;
      emit(this.window, 'onProgress', this.#source.progress());
    }, PROGRESS_INTERVAL_MS);
  }
}
