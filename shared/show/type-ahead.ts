import { glyphsOf } from '../terminal/width';
import type { Keystroke } from './input';

/** A terminal's own buffer is finite too. It bounds what a stray paste can start. */
const MOST_KEYSTROKES = 32_768;

/** Keystrokes that wait for the show to be ready for them. */
export class TypeAhead {
  #keystrokes: Keystroke[] = [];

  /** Whether a line has been begun since the last Enter. */
  get hasOpenLine(): boolean {
    const last = this.#keystrokes.at(-1);
    return last !== undefined && !(last.kind === 'key' && last.key === 'enter');
  }

  /** A line end in a text is Enter. */
  add(keystroke: Keystroke): void {
    const pieces = keystroke.kind === 'text' ? keystroke.text.split(/(\r\n|\r|\n)/, 2 * MOST_KEYSTROKES) : undefined;
    const keystrokes = pieces
      ?.filter((piece) => piece !== '')
      .map((text): Keystroke => (/^[\r\n]/.test(text) ? { kind: 'key', key: 'enter' } : { kind: 'text', text }));
    for (const each of keystrokes ?? [keystroke])
      if (this.#keystrokes.length < MOST_KEYSTROKES) this.#keystrokes.push(each);
  }

  take(): Keystroke | undefined {
    return this.#keystrokes.shift();
  }

  /** Takes a single key, which of a pasted text is its first character. */
  takeOneKey(): Keystroke | undefined {
    const keystroke = this.take();
    const first = keystroke?.kind === 'text' ? (glyphsOf(keystroke.text.slice(0, 64))[0]?.text ?? '') : '';
    if (keystroke?.kind === 'text' && keystroke.text !== first)
      this.#keystrokes.unshift({ kind: 'text', text: keystroke.text.slice(first.length) });
    return keystroke;
  }

  clear(): void {
    this.#keystrokes = [];
  }
}
