/** Undefined while there is no sign of a deck around the page. */
export type SlideState = 'showing' | 'hidden' | undefined;

/**
 * The reveal.js deck that the page may be a slide of. It needs no script of ours: it tells its frames when their slide
 * comes and goes, and it runs any method of its own that a message names.
 */
export class Deck {
  #slide: SlideState = isInSpeakerView() || frameElement?.closest('.reveal') ? 'hidden' : undefined;
  readonly #listeners: (() => void)[] = [];

  /** Make it before the page has loaded, since a deck speaks as soon as it has. */
  constructor() {
    addEventListener('message', ({ source, data }) => {
      if (source !== parent || (data !== 'slide:start' && data !== 'slide:stop')) return;
      // The overview starts each slide that it passes over. Only a deck of our own origin can be seen to be in it.
      this.#slide = data === 'slide:start' && !frameElement?.closest('.reveal.overview') ? 'showing' : 'hidden';
      for (const listener of this.#listeners) listener();
    });
  }

  get slide(): SlideState {
    return this.#slide;
  }

  /** `listener` hears whenever the deck starts or stops the slide, which it may do twice in a row. */
  subscribe(listener: () => void): void {
    this.#listeners.push(listener);
  }

  /** Call it once the console has opened. A page that is no deck makes nothing of it. */
  greet(): void {
    // A deck says nothing to a slide that it has yet to show, so from another origin it looks like any page, in which ours
    // takes the focus. A deck takes the focus back at this event, which is meant for when its tab returns.
    if (this.#slide === undefined) call('dispatchEvent', { type: 'visibilitychange' });
    // A deck that opened at this slide has started it before the page could hear.
    if (this.#slide !== 'showing') call('startEmbeddedContent');
  }

  /** The deck does what it would have done, had it had the focus. */
  press({ keyCode }: Pick<KeyboardEvent, 'keyCode'>): void {
    call('triggerKey', keyCode);
  }
}

/** The speaker view is a pop-up window with copies of the deck in frames. */
function isInSpeakerView(): boolean {
  return parent !== top && Boolean(top?.opener);
}

function call(method: string, ...args: unknown[]): void {
  if (parent !== window) parent.postMessage(JSON.stringify({ method, args }), '*');
}
