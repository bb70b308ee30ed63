import { type MaskChoices, NO_CHOICES } from '../../../shared/format/mask-choices';
import { perDemo } from '../../../shared/format/per-demo';
import { type ShowEvent, typedIn } from '../../../shared/show/show-event';
import { stripEscapes } from '../../../shared/terminal/escapes';
import { withVisibleText } from '../../../shared/terminal/visible-text';
import { choicesOf } from './demo-choices';
import { findSecrets, type Secret } from './find-secrets';
import { KnownSecrets } from './known-secrets';

/** A program may print secrets for ever, and each known one is tried on every unfinished line. */
const MOST_KNOWN = 2000;

/** The secrets that a show has met: in the environment, in what was typed, and in what a real program printed. */
export class ShowSecrets {
  readonly known = new KnownSecrets();
  readonly choices: Promise<MaskChoices>;
  /** Each event as it was last masked, and how many secrets were known then. */
  readonly #events = new WeakMap<ShowEvent, { readonly masked: ShowEvent; readonly count: number }>();

  constructor(choices: Promise<MaskChoices> = Promise.resolve(NO_CHOICES)) {
    this.choices = choices;
  }

  async find(text: string): Promise<Secret[]> {
    return findSecrets(text, await this.choices);
  }

  /** Remembers the secrets in a text that is not masked itself, such as a command or the environment. */
  async learnFrom(text: string): Promise<void> {
    this.remember(await this.find(text));
  }

  remember(secrets: readonly Pick<Secret, 'value' | 'choice'>[]): void {
    this.known.add(secrets.slice(0, Math.max(0, MOST_KNOWN - this.known.values.size)));
  }

  /** A text that was typed, with stars over each secret. */
  async masked(text: string): Promise<string> {
    return this.known.starred(text, await this.find(text));
  }

  /** A journal's events, with stars over each secret. Lengths stay the same, so a place in the output still holds. */
  async maskedEvents(events: readonly ShowEvent[]): Promise<ShowEvent[]> {
    const fresh = events.filter((event) => !this.#events.has(event));
    await this.learnFrom(fresh.flatMap(typedIn).join('\n'));
    const count = this.known.values.size;
    const all: ShowEvent[] = [];
    for (const event of events) {
      const earlier = this.#events.get(event);
      const masked = earlier?.count === count ? earlier.masked : await this.#maskedEvent(event);
      this.#events.set(event, { masked, count });
      all.push(masked);
    }
    return all;
  }

  async #maskedEvent(event: ShowEvent): Promise<ShowEvent> {
    const starred = new Map<string, string>();
    for (const text of typedIn(event)) starred.set(text, await this.masked(text));
    const masked = (text: string): string => starred.get(text) ?? text;
    if (event.kind === 'clear') return event;
    if (event.kind === 'abandon') return { ...event, line: masked(event.line) };
    const { answers, abandoned, output } = event;
    return {
      ...event,
      ...(event.kind === 'command' && { line: masked(event.line) }),
      answers: answers?.map((answer) => (typeof answer === 'string' ? masked(answer) : answer)),
      abandoned: abandoned && masked(abandoned),
      // Real output was masked as it came, but a secret may have become known since.
      output: output && withVisibleText(output, this.known.starred(stripEscapes(output), [])),
    };
  }
}

/** The live program and the journal of a demo's show share what they know. */
export const secretsOfShow = perDemo((demo) => new ShowSecrets(choicesOf(demo)));
