import { chordOf, intentOf } from '../../shared/show/keymap';
import { pressOf } from '../console/keyboard';
import type { Deck } from './deck';
import { FrameFocus } from './frame-focus';
import type { PageShow } from './page-show';
import { wishesIn } from './wishes';

export type Click = 'next' | 'back';

const PAGE_KEYS: Readonly<Record<Click, Pick<KeyboardEvent, 'keyCode'>>> = {
  next: { keyCode: 34 },
  back: { keyCode: 33 },
};

/** The keys that move a deck, and when each of them means something else to a console. */
const CLICKS = new Map<string, { readonly click: Click; readonly alsoIs?: 'editing' | 'text' }>([
  ['PageDown', { click: 'next' }],
  ['PageUp', { click: 'back' }],
  ['ArrowRight', { click: 'next', alsoIs: 'editing' }],
  ['ArrowLeft', { click: 'back', alsoIs: 'editing' }],
  ['ArrowDown', { click: 'next', alsoIs: 'editing' }],
  ['ArrowUp', { click: 'back', alsoIs: 'editing' }],
  ['Space', { click: 'next', alsoIs: 'text' }],
  ['Shift+Space', { click: 'back', alsoIs: 'text' }],
]);

/** These pass over the rest of a demo, as they pass over a slide's fragments. */
const SKIPS = /^Alt\+(?:Arrow|Page)/;

/** Shares the keyboard between a show and the deck around it. With no deck, all keys are the show's. */
export class InSlide {
  readonly #deck: Deck;
  readonly #show: PageShow;
  readonly #focus: FrameFocus;
  /** What is typed during output waits its turn, and is not yet on the show's line. */
  #isTypingAhead = false;
  #wasShowing: boolean;

  constructor(deck: Deck, show: PageShow) {
    this.#deck = deck;
    this.#show = show;
    this.#wasShowing = deck.slide === 'showing';
    this.#focus = new FrameFocus(() => show.view.console.terminal.focus());
    // The window hears of a key before the show does.
    addEventListener('keydown', (event) => deck.slide && this.#route(event), { capture: true });
    // A deck takes the focus when its tab returns.
    document.addEventListener('visibilitychange', () => document.hidden || this.#placeFocus());
    deck.subscribe(() => {
      const isShowing = deck.slide === 'showing';
      if (isShowing && !this.#wasShowing && this.#loops) show.open(wishesIn(location.hash));
      this.#wasShowing = isShowing;
      this.#placeFocus();
    });
    this.#placeFocus();
  }

  /** Steps the show, or the deck if the show can go no further that way. */
  click(click: Click, key = PAGE_KEYS[click]): void {
    const isPastShow = click === 'next' ? this.#show.isAtEnd : this.#show.isAtStart;
    if (this.#deck.slide && isPastShow) this.#deck.press(key);
    else this.#show.drive(intentOf(click));
  }

  get #loops(): boolean {
    return wishesIn(location.hash).loop;
  }

  /** A show that loops is like a video on the slide: it has no end to click through to. */
  get #hasKeys(): boolean {
    return this.#deck.slide === 'showing' && !this.#loops;
  }

  #placeFocus(): void {
    if (this.#hasKeys) this.#focus.take();
    else if (this.#deck.slide) this.#focus.giveBack();
  }

  #route(event: KeyboardEvent): void {
    const chord = event.key === ' ' && event.shiftKey ? 'Shift+Space' : (chordOf(pressOf(event)) ?? '');
    const click = this.#clickOf(chord);
    if (chord !== '') this.#isTypingAhead = !click && chord !== 'Enter' && this.#show.status?.phase !== 'waiting';
    // The browser fills the screen with the whole deck. The page by itself would cover the slides after it.
    if (chord === 'F11') event.stopImmediatePropagation();
    else if (!this.#hasKeys || chord === 'Escape') {
      swallow(event);
      this.#focus.giveBack();
      if (!event.ctrlKey && !event.metaKey) this.#deck.press(event);
    } else if (SKIPS.test(chord)) {
      swallow(event);
      if (!event.repeat) this.#deck.press(event);
    } else if (click) {
      swallow(event);
      if (!event.repeat) this.click(click, event);
    }
  }

  #clickOf(chord: string): Click | undefined {
    const { click, alsoIs } = CLICKS.get(chord) ?? {};
    const { mash, isByHand, phase } = this.#show.status ?? {};
    const isTyping = isByHand || (this.#isTypingAhead && phase === 'printing');
    const isTaken = mash ? alsoIs === 'text' : alsoIs && isTyping;
    return isTaken ? undefined : click;
  }
}

function swallow(event: KeyboardEvent): void {
  event.stopImmediatePropagation();
  event.preventDefault();
}
