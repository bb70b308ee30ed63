import type { Demo } from '../../../shared/format/demo';
import type { Journal } from '../../../shared/show/journal';
import { ACTIONS } from '../../../shared/show/keymap';
import { typedIn } from '../../../shared/show/show-event';
import type { LoadedDemo } from '../../files/load';
import type { Stored } from '../../files/stored';
import { type StoredJournal, storedJournal } from './saved';

const SAVE_INTERVAL_MS = 100;

/** Keeps a show's journal on disk, and offers the one that a killed app left behind. */
export class Recovery {
  readonly #demo: Demo;
  readonly #stored: Stored<StoredJournal>;
  #offer: Journal | undefined;
  #timer: NodeJS.Timeout | undefined;
  #saved = '';
  /** Masking takes time, so each write waits for the one before it. */
  #writes: Promise<unknown> = Promise.resolve();

  constructor({ demo, location }: LoadedDemo) {
    this.#demo = demo;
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
      this.#writes = this.#writes.then(() => this.#write(hasBegun ? current : undefined)).catch(console.error);
    }, SAVE_INTERVAL_MS);
  }

  /** The show was left on purpose. */
  async discard(): Promise<void> {
    clearTimeout(this.#timer);
    await this.#writes;
    await this.#stored.write(undefined);
  }

  async #write(journal: Journal | undefined): Promise<void> {
    void this.#stored.write(journal && { version: 2, ...journal, events: await this.#masked(journal.events) });
  }

  /** A show that has only played its script holds nothing new, and does not pay for loading the search for secrets. */
  async #masked(events: Journal['events']): Promise<Journal['events']> {
    if (events.every((event) => typedIn(event).length === 0 && !('output' in event && event.output))) return events;
    const { secretsOfShow } = await import('../../capture/privacy/show-secrets');
    return secretsOfShow(this.#demo).maskedEvents(events);
  }
}
