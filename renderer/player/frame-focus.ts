/**
 * Just after a slide comes up, a browser may refuse it the focus while it fades in, and the deck or a frame that is still
 * loading may take the focus away. Later, it is a person who does.
 */
const INSIST_MS = 3000;
const CLAIM_EVERY_MS = 25;

/** Moves the keyboard's focus between the page and the deck around it. */
export class FrameFocus {
  readonly #focus: () => void;
  #timer: number | undefined;

  constructor(focus: () => void) {
    this.#focus = focus;
  }

  take(until = performance.now() + INSIST_MS): void {
    clearTimeout(this.#timer);
    this.#focus();
    if (performance.now() < until) this.#timer = setTimeout(() => this.take(until), CLAIM_EVERY_MS);
  }

  giveBack(): void {
    clearTimeout(this.#timer);
    if (document.hasFocus()) parent.focus();
  }
}
