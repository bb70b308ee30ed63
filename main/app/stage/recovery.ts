import type { Journal } from '../../../shared/show/journal';
import { ACTIONS } from '../../../shared/show/keymap';
import type { DemoLocation } from '../../files/locate';
import type { Stored } from '../../files/stored';
import { type StoredJournal, storedJournal } from './saved';

const SAVE_INTERVAL_MS = 100;

/** Keeps a show's journal on disk, and offers the one that a killed app left behind. */
export class Recovery {
  readonly #stored: Stored<StoredJournal>;
  #offer: Journal | undefined;
  #timer: NodeJS.Timeout | undefined;
  #saved = '';

  constructor(location: DemoLocation) {
    this.#stored = storedJournal(location);
    this.#offer = this.#stored.read();
  }

  /** Stands until the new show runs its first command. */
  get offer(): Journal | undefined {
    return this.#offer;
  }

  get announcement(): string {
    if (!this.#offer) return '';
    return `The last show was cut off before step ${this.#offer.position + 1}. ${ACTIONS.resume.chord} resumes it.\n`;
  }

  takeOffer(): Journal | undefined {
    const offer = this.#offer;
    this.#offer = undefined;
    return offer;
  }

  changed(journal: () => Journal): void {
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      const current = journal();
      const hasBegun = current.events.some(({ kind }) => kind === 'command');
      const content = JSON.stringify({ ...current, elapsedMs: 0 });
      if ((this.#offer && !hasBegun) || content === this.#saved) return;
      this.#offer = undefined;
      this.#saved = content;
      void this.#stored.write(hasBegun ? { version: 2, ...current } : undefined);
    }, SAVE_INTERVAL_MS);
  }

  /** The show was left on purpose. */
  async discard(): Promise<void> {
    clearTimeout(this.#timer);
    await this.#stored.write(undefined);
  }
}
