// Output that redraws stands between two escapes, which say that it counts on the size of its grid and will not last.

/** With wrapping off, a grid that is too narrow cuts a row short rather than moving every row below it. */
export const IN_PLACE = { begin: '\x1b[?7l', end: '\x1b[?7h' } as const;
export const FULL_SCREEN = { begin: '\x1b[?1049h', end: '\x1b[?1049l' } as const;

export function beginsFrames(text: string): boolean {
  return text.includes(IN_PLACE.begin) || text.includes(FULL_SCREEN.begin);
}
