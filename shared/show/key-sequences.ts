import type { Keystroke } from './input';
import { type Binding, type Intent, interpret, type KeyPress } from './keymap';

const PLAIN: Readonly<Record<string, string>> = { Enter: '\r', Tab: '\t', Backspace: '\x7f', Escape: '\x1b' };
const CURSOR_KEYS: Readonly<Record<string, string>> = {
  ArrowUp: 'A',
  ArrowDown: 'B',
  ArrowRight: 'C',
  ArrowLeft: 'D',
  Home: 'H',
  End: 'F',
};
const FIRST_FUNCTION_KEYS: Readonly<Record<string, string>> = { F1: 'P', F2: 'Q', F3: 'R', F4: 'S' };
const NUMBERED_KEYS: Readonly<Record<string, number>> = {
  Insert: 2,
  Delete: 3,
  F5: 15,
  F6: 17,
  F7: 18,
  F10: 21,
  F11: 23,
  F12: 24,
};

/** What an xterm sends for a key that types no plain character. */
function sequenceOf({ key, control, alt, shift, meta }: KeyPress): string | undefined {
  if (meta) return undefined;
  const modifiers = 1 + Number(shift) + 2 * Number(alt) + 4 * Number(control);
  const letter = CURSOR_KEYS[key] ?? FIRST_FUNCTION_KEYS[key];
  if (letter) return modifiers > 1 ? `\x1b[1;${modifiers}${letter}` : `\x1b${key in CURSOR_KEYS ? '[' : 'O'}${letter}`;
  if (key in NUMBERED_KEYS) return `\x1b[${NUMBERED_KEYS[key]}${modifiers > 1 ? `;${modifiers}` : ''}~`;
  if (key === 'Tab' && shift) return '\x1b[Z';
  const character = key.length === 1 ? key : PLAIN[key];
  const isControlled = control && /^[ @-_a-z]$/.test(key);
  const sent = isControlled ? String.fromCharCode(key.charCodeAt(0) & 0x1f) : character;
  return sent && (alt ? '\x1b' : '') + sent;
}

/** `interpret` for a live show, in which any key that is not the show's own may have to reach the real program. */
export function interpretLive(press: KeyPress, bindings: readonly Binding[] = []): Intent | undefined {
  const intent = interpret({ ...press, held: false }, bindings);
  if (intent && intent.kind !== 'key') return interpret(press, bindings);
  const sequence = sequenceOf(press);
  if (intent) return { ...intent, held: press.held, sequence };
  return sequence === undefined ? undefined : { kind: 'program-key', sequence };
}

/** What a real program gets for a keystroke. */
export function keysOf(keystroke: Keystroke): string {
  // Pasted text must not bring escapes of its own.
  if (keystroke.kind === 'text') return keystroke.text.replace(/[^\P{Cc}\t]/gu, '');
  return keystroke.sequence ?? (keystroke.kind === 'key' && keystroke.key === 'enter' ? '\r' : '');
}
