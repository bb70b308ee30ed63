import { isWholePrompt } from '../prompts/shapes';
import type { RowNotes } from './noted-rows';
import type { NotedScreen } from './noted-screen';

interface Typing {
  /** What stood left of the cursor at the first key, and the notes on that row. */
  readonly prompt: string;
  readonly notes: RowNotes;
  readonly isInLineEditor: boolean;
  hasRedrawn?: boolean;
}

/** Notes on a screen's rows where lines were typed, entered and given up. */
export class KeyNotes {
  readonly #screen: NotedScreen;
  #typing: Typing | undefined;

  constructor(screen: NotedScreen) {
    this.#screen = screen;
  }

  cursorJumped(): void {
    if (this.#typing) this.#typing.hasRedrawn = true;
  }

  pressed(keys: string): void {
    const { here, leftOfCursor, terminal } = this.#screen;
    if (keys === '\x04' && !this.#typing) {
      // The end of input, which leaves a program from its prompt without Enter.
      if (leftOfCursor !== '') here.typedAfter ??= leftOfCursor;
      return;
    }
    if (!this.#typing || this.#hasMovedOnFrom(this.#typing))
      this.#typing = { prompt: leftOfCursor, notes: here, isInLineEditor: terminal.modes.bracketedPasteMode };
    if (!/[\r\x03]/.test(keys)) return;
    this.#ended(this.#typing, keys);
    this.#typing = undefined;
  }

  /** Keys that no Enter followed, as in a pager, have no part in the line at the next prompt. */
  #hasMovedOnFrom({ prompt, notes, isInLineEditor }: Typing): boolean {
    const { here, leftOfCursor } = this.#screen;
    const isSameLine = prompt === '' ? notes === here : leftOfCursor.startsWith(prompt);
    return !isInLineEditor && !isSameLine && isWholePrompt(leftOfCursor);
  }

  #ended({ prompt, notes, isInLineEditor, hasRedrawn }: Typing, keys: string): void {
    const { here, leftOfCursor, terminal } = this.#screen;
    const isBelowPastedBlock =
      isInLineEditor && terminal.modes.bracketedPasteMode && prompt !== '' && leftOfCursor === '' && notes.isEnded;
    const entered = isBelowPastedBlock ? notes : here;
    if (prompt !== '' && (keys.includes('\x03') || notes !== entered)) notes.wasLeft = true;
    const picksFromMenu = prompt === '' && leftOfCursor === '' && hasRedrawn;
    if (!keys.includes('\r') || picksFromMenu) return;
    entered.enters = (entered.enters ?? 0) + keys.replace(/[^\r]/g, '').length;
    if (prompt !== '' || notes === entered) entered.typedAfter ??= prompt;
  }
}
