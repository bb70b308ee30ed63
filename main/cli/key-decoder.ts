import type { Cancel, Clock } from '../../shared/show/clock';
import type { ShowInput } from '../../shared/show/input';
import { interpretLive } from '../../shared/show/key-sequences';
import { sequenceAt } from '../../shared/terminal/escapes';

/** By a sequence's final letter, or by its number where it ends in `~`. */
const NAMED_KEYS: Readonly<Record<string, string>> = {
  A: 'ArrowUp',
  B: 'ArrowDown',
  C: 'ArrowRight',
  D: 'ArrowLeft',
  H: 'Home',
  F: 'End',
  1: 'Home',
  3: 'Delete',
  4: 'End',
  5: 'PageUp',
  6: 'PageDown',
  7: 'Home',
  8: 'End',
  20: 'F9',
};
const CONTROL_KEYS: Readonly<Record<string, string>> = {
  '\r': 'Enter',
  '\n': 'Enter',
  '\t': 'Tab',
  '\b': 'Backspace',
  '\x7f': 'Backspace',
};

/** How long the rest of a sequence may take to arrive, before its start counts as the Esc key. */
const ESCAPE_PATIENCE_MS = 100;
const UNFINISHED = /^\x1b(?:$|O$|\[M.{0,2}$|\[[0-?]*[ -/]*$|[\]PX^_][^\x07\x1b]*\x1b?$)/s;

/**
 * Turns what a terminal sends into keys. Its answers to queries in the output are dropped whole;
 * Node's own decoder would pass parts of them on as typing.
 */
export class KeyDecoder {
  readonly #clock: Clock;
  readonly #deliver: (input: ShowInput | 'end-of-input') => void;
  #pending = '';
  #cancelTimer: Cancel | undefined;
  #afterCarriageReturn = false;

  constructor(clock: Clock, deliver: (input: ShowInput | 'end-of-input') => void) {
    this.#clock = clock;
    this.#deliver = deliver;
  }

  read(chunk: string): void {
    this.#cancelTimer?.();
    const text = this.#pending + chunk;
    let at = 0;
    while (at < text.length && !(text[at] === '\x1b' && UNFINISHED.test(text.slice(at)))) {
      const key = keyAt(text, at);
      at += key.length;
      if (!(key === '\n' && this.#afterCarriageReturn)) this.#press(key);
      this.#afterCarriageReturn = key === '\r';
    }
    this.#pending = text.slice(at);
    if (this.#pending === '') return;
    this.#cancelTimer = this.#clock.after(ESCAPE_PATIENCE_MS, () => {
      const wasEscape = this.#pending === '\x1b';
      this.#pending = '';
      if (wasEscape) this.#deliver({ kind: 'program-key', sequence: '\x1b' });
    });
  }

  #press(sent: string): void {
    if (sent === '\x04') {
      this.#deliver('end-of-input');
      return;
    }
    const named = nameOf(sent);
    const intent =
      named &&
      interpretLive({ code: '', alt: false, shift: false, meta: false, altGraph: false, held: false, ...named });
    if (intent && intent.kind !== 'stage') this.#deliver(intent);
    // Esc and a quick key after it, or Alt and that key.
    else if (/^\x1b[ -~]$/.test(sent)) this.#deliver({ kind: 'program-key', sequence: sent });
  }
}

function keyAt(text: string, at: number): string {
  if (text.startsWith('\x1bO', at)) return text.slice(at, at + 3);
  // An old-style mouse report carries three raw bytes.
  if (text.startsWith('\x1b[M', at)) return text.slice(at, at + 6);
  return sequenceAt(text, at) ?? String.fromCodePoint(text.codePointAt(at) ?? 0);
}

function nameOf(sent: string): { key: string; control: boolean; shift?: boolean } | undefined {
  if (sent.startsWith('\x1b')) {
    const [, number = '', modifiers = '1', final = ''] = /^\x1b[[O](\d*)(?:;(\d+))?([A-Z~])$/.exec(sent) ?? [];
    const key = NAMED_KEYS[final === '~' ? number : final];
    const bits = Number(modifiers) - 1;
    return key === undefined ? undefined : { key, control: (bits & 4) !== 0, shift: (bits & 1) !== 0 };
  }
  const isControl = sent < ' ' && !CONTROL_KEYS[sent];
  return {
    key: isControl ? String.fromCharCode(sent.charCodeAt(0) + 64) : (CONTROL_KEYS[sent] ?? sent),
    control: isControl,
  };
}
