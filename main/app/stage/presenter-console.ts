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
const CATCH_UP_INTERVAL_MS = 100;

/** The presenter console's window. It never holds the stage up: a mirror that falls behind skips ahead. */
export class PresenterConsole {
  readonly #view: ShowWindow;
  readonly #source: MirrorSource;
  /** Present while the mirror is behind, and so is sent no output. */
  #catchUpTimer: NodeJS.Timeout | undefined;
  #progressTimer: NodeJS.Timeout | undefined;

  constructor(source: MirrorSource, handlers: Handlers, closeAsked: () => void) {
    this.#source = source;
    this.#view = openShowWindow(
      'presenter',
      { title: 'Presenter console', show: false, backgroundColor: '#15171c' },
      closeAsked,
    );
    const { window, feed } = this.#view;
    window.on('closed', () => {
      clearTimeout(this.#progressTimer);
      clearTimeout(this.#catchUpTimer);
    });
    serve(window, {
      ...handlers,
      consoleReady: () => {
        feed.reset({ attached: true });
        this.repaint(source.picture());
        this.progressChanged();
      },
      acknowledge: () => feed.acknowledge(),
    });
  }

  get window(): BrowserWindow {
    return this.#view.window;
  }

  /** Leaves the processor to the stage for a moment, and then shows what that has come to. */
  skipAhead(): void {
    this.#catchUpTimer ??= setTimeout(() => {
      this.#catchUpTimer = undefined;
      if (this.#view.feed.isBusy) this.skipAhead();
      else this.repaint(this.#source.picture());
    }, CATCH_UP_INTERVAL_MS);
  }

  write(text: string): void {
    if (this.#view.feed.isSwamped) this.skipAhead();
    if (!this.#catchUpTimer) this.#view.feed.write(text);
  }

  repaint(picture: Repaint): void {
    if (this.#view.feed.isSwamped) this.skipAhead();
    else {
      clearTimeout(this.#catchUpTimer);
      this.#catchUpTimer = undefined;
      this.#view.feed.repaint(picture);
    }
  }

  light(spotlight: Spotlight | undefined): void {
    if (!this.#catchUpTimer) this.#view.feed.light(spotlight);
  }

  progressChanged(): void {
    this.#progressTimer ??= setTimeout(() => {
      this.#progressTimer = undefined;
      emit(this.window, 'onProgress', this.#source.progress());
    }, PROGRESS_INTERVAL_MS);
  }
}
