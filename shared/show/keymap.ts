import { CUES, type Cue, type Keystroke, type ShowInput } from './input';

/** The parts of a keyboard event that matter. */
export interface KeyPress {
  readonly key: string;
  readonly code: string;
  readonly control: boolean;
  readonly alt: boolean;
  readonly shift: boolean;
  readonly meta: boolean;
  readonly altGraph: boolean;
  readonly held: boolean;
}

export const STAGE_ACTIONS = [
  'blank',
  'zoom-in',
  'zoom-out',
  'zoom-reset',
  'margin-wider',
  'margin-narrower',
  'next-theme',
  'swap-displays',
  'rehearse',
  'resume',
  'leave',
] as const;
export type StageAction = (typeof STAGE_ACTIONS)[number];

export type Action = Exclude<Cue, 'interrupt'> | StageAction;

/**
 * Each action's name, and the chord that always does it. None has Ctrl+Alt, which is AltGr on Windows, or Ctrl and an
 * arrow, which macOS takes for Mission Control and Spaces.
 */
export const ACTIONS: Readonly<Record<Action, { readonly label: string; readonly chord: string }>> = {
  next: { label: 'Next', chord: 'PageDown' },
  back: { label: 'Back', chord: 'PageUp' },
  'next-chapter': { label: 'Next chapter', chord: 'Ctrl+PageDown' },
  'previous-chapter': { label: 'Previous chapter', chord: 'Ctrl+PageUp' },
  restart: { label: 'Restart', chord: 'Ctrl+Shift+Home' },
  mash: { label: 'Mash', chord: 'Ctrl+Shift+M' },
  autoplay: { label: 'Autoplay', chord: 'Ctrl+Shift+A' },
  'take-over': { label: 'Canned answer takes over', chord: 'F9' },
  blank: { label: 'Blank', chord: 'Ctrl+Shift+B' },
  'zoom-in': { label: 'Larger type', chord: 'Ctrl+=' },
  'zoom-out': { label: 'Smaller type', chord: 'Ctrl+-' },
  'zoom-reset': { label: 'Normal type', chord: 'Ctrl+0' },
  'margin-wider': { label: 'Wider margin', chord: 'Ctrl+Shift+K' },
  'margin-narrower': { label: 'Narrower margin', chord: 'Ctrl+Shift+J' },
  'next-theme': { label: 'Next theme', chord: 'Ctrl+Shift+T' },
  'swap-displays': { label: 'Swap displays', chord: 'F8' },
  rehearse: { label: 'Rehearsal layout', chord: 'Ctrl+Shift+P' },
  resume: { label: 'Resume after a crash', chord: 'Ctrl+Shift+Enter' },
  leave: { label: 'Leave', chord: 'Ctrl+Shift+Q' },
};

export const ASSIGNABLE_ACTIONS = [
  'next',
  'back',
  'blank',
  'next-chapter',
  'previous-chapter',
  'mash',
  'swap-displays',
  'take-over',
] as const;
export type AssignableAction = (typeof ASSIGNABLE_ACTIONS)[number];

/** A chord that the speaker gave to an action. It wins over all that the chord would otherwise do. */
export interface Binding {
  readonly chord: string;
  readonly action: AssignableAction;
}

export type Intent = ShowInput | { readonly kind: 'stage'; readonly action: StageAction };

const CHORDS = new Map<string, Action | 'interrupt'>([
  ...Object.entries(ACTIONS).map(([action, { chord }]): [string, Action] => [chord, action as Action]),
  ['Ctrl++', 'zoom-in'],
  ['Ctrl+Shift+ArrowUp', 'margin-wider'],
  ['Ctrl+Shift+ArrowDown', 'margin-narrower'],
  ['Ctrl+C', 'interrupt'],
  // Ctrl+Break, as Windows and as X11 report it.
  ['Ctrl+Cancel', 'interrupt'],
  ['Ctrl+Pause', 'interrupt'],
]);

const CONSOLE_KEYS = new Map<string, Extract<Keystroke, { kind: 'key' }>['key']>([
  ['Enter', 'enter'],
  ['Shift+Enter', 'enter'],
  ['Backspace', 'backspace'],
  ['Shift+Backspace', 'backspace'],
  ['Delete', 'delete'],
  ['ArrowLeft', 'left'],
  ['ArrowRight', 'right'],
  ['ArrowUp', 'up'],
  ['ArrowDown', 'down'],
  ['Ctrl+ArrowLeft', 'word-left'],
  ['Ctrl+ArrowRight', 'word-right'],
  ['Alt+ArrowLeft', 'word-left'],
  ['Alt+ArrowRight', 'word-right'],
  ['Home', 'home'],
  ['End', 'end'],
  ['Tab', 'tab'],
  ['Ctrl+A', 'home'],
  ['Ctrl+E', 'end'],
  ['Ctrl+U', 'erase-to-start'],
  ['Ctrl+K', 'erase-to-end'],
  ['Ctrl+W', 'erase-word'],
  ['Ctrl+Backspace', 'erase-word'],
  ['Ctrl+L', 'clear-screen'],
]);

const REPEATING_ACTIONS: readonly string[] = ['zoom-in', 'zoom-out', 'margin-wider', 'margin-narrower'];

function isCharacter(key: string): boolean {
  return [...key].length === 1;
}

/** Windows types the character that the digits stand for when Alt is let go. */
export function isPartOfAltCode({ alt, control, code }: KeyPress): boolean {
  return alt && !control && code.startsWith('Numpad');
}

/** A character typed with AltGr, which Windows reports as Ctrl+Alt and macOS calls Option. */
function isThirdLevel(press: KeyPress): boolean {
  if (!isCharacter(press.key) || press.meta) return false;
  // Option types symbols. Alt with a letter, a digit or the space bar is a shortcut, and with the number pad an Alt code.
  return press.altGraph || (press.alt && !/^[a-z\d ]$/i.test(press.key) && !isPartOfAltCode(press));
}

/** Such as `Ctrl+Shift+Q`, `F5` or `.`. Undefined for a modifier alone and for AltGr text. */
export function chordOf(press: KeyPress): string | undefined {
  if (isThirdLevel(press) || /^(Control|Shift|Alt|AltGraph|Meta|CapsLock|Dead|Process|Unidentified)$/.test(press.key))
    return undefined;
  const isShortcut = press.control || press.alt || press.meta;
  // On a Cyrillic or Greek layout, a shortcut goes by the letter that a Latin one has in that place.
  const latin = /^[ -~]$/.test(press.key) ? press.key : /^Key(.)$/.exec(press.code)?.[1];
  const key = isShortcut && isCharacter(press.key) ? (latin ?? press.key).toUpperCase() : press.key;
  const shift = press.shift && (!isCharacter(key) || (isShortcut && /[A-Z]/.test(key)));
  return [
    press.control && 'Ctrl',
    press.alt && 'Alt',
    press.meta && 'Meta',
    shift && 'Shift',
    key === ' ' ? 'Space' : key,
  ]
    .filter(Boolean)
    .join('+');
}

export function isPrintable(chord: string): boolean {
  return isCharacter(chord) || chord === 'Space';
}

/** Enter, Ctrl+C and the way out stay what they are. */
export function isAssignable(chord: string): boolean {
  return !['Enter', 'Ctrl+C', ACTIONS.leave.chord].includes(chord);
}

export function intentOf(action: Action | 'interrupt'): Intent {
  const cue = CUES.find((known) => known === action);
  return cue ? { kind: 'cue', cue } : { kind: 'stage', action: action as StageAction };
}

/** Undefined for a key that does nothing, as most do: Esc, F5, Ctrl+R, Ctrl+Q and the rest. */
export function interpret(press: KeyPress, bindings: readonly Binding[] = []): Intent | undefined {
  const chord = chordOf(press) ?? '';
  const action = bindings.find((binding) => binding.chord === chord)?.action ?? CHORDS.get(chord);
  if (action) return press.held && !REPEATING_ACTIONS.includes(action) ? undefined : intentOf(action);
  const key = CONSOLE_KEYS.get(chord);
  if (key) return { kind: 'key', key, held: press.held };
  const isText = isThirdLevel(press) || (isCharacter(press.key) && !press.control && !press.alt && !press.meta);
  return isText ? { kind: 'text', text: press.key } : undefined;
}
