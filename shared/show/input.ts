import type { CellSpotlight } from '../terminal/spotlight';

export const EDIT_KEYS = [
  'backspace',
  'delete',
  'left',
  'right',
  'word-left',
  'word-right',
  'home',
  'end',
  'up',
  'down',
  'erase-to-start',
  'erase-to-end',
  'erase-word',
  'tab',
] as const;
export type EditKey = (typeof EDIT_KEYS)[number];

export const KEYS = [...EDIT_KEYS, 'enter', 'clear-screen'] as const;

export const CUES = [
  'interrupt',
  'next',
  'back',
  'next-chapter',
  'previous-chapter',
  'restart',
  'mash',
  'autoplay',
  'take-over',
] as const;
export type Cue = (typeof CUES)[number];

/** Keystrokes wait their turn. */
export type Keystroke =
  /** Typed, composed or pasted; a line end in it is Enter. */
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'key'; readonly key: (typeof KEYS)[number]; readonly held?: boolean; readonly sequence?: string }
  /** A key that means something only to a real program, such as Esc. `sequence` is what a terminal sends for it. */
  | { readonly kind: 'program-key'; readonly sequence: string };

/** Cues, jumps and pointing act at once. */
export type ShowInput =
  | Keystroke
  | { readonly kind: 'cue'; readonly cue: Cue }
  | { readonly kind: 'jump'; readonly step: number }
  | CellSpotlight;
