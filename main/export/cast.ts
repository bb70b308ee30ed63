import type { Demo } from '../../shared/format/demo';
import { type Excerpt, filmOf } from '../../shared/show/film';
import { DEFAULT_GRID } from '../../shared/show/look';
import { withCountsClamped } from '../../shared/terminal/counts';
import { castHeader, castLine } from '../capture/read/asciicast';

/** An asciicast of version 2. Its key presses let an import find every prompt. */
export function castOf(demo: Demo, title: string, excerpt: Excerpt = {}): string {
  const { size = DEFAULT_GRID, theme } = demo.settings;
  const { foreground: fg, background: bg, palette } = theme;
  const header = castHeader(size, {
    title,
    env: { TERM: 'xterm-256color' },
    theme: { fg, bg, palette: palette.join(':') },
  });
  // A spotlight is no output of the terminal, so it leaves only its pause.
  const events = [...filmOf(demo, size, excerpt)].filter((event) => event.kind !== 'light');
  return header + events.map((event) => castLine({ ...event, text: withCountsClamped(event.text) })).join('');
}
