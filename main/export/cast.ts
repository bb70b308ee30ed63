import type { Demo } from '../../shared/format/demo';
import { filmOf } from '../../shared/show/film';
import { DEFAULT_GRID } from '../../shared/show/look';
import { withCountsClamped } from '../../shared/terminal/counts';
import { castHeader, castLine } from '../capture/read/asciicast';

/** An asciicast of version 2. Its key presses let an import find every prompt. */
export function castOf(demo: Demo, title: string): string {
  const { size = DEFAULT_GRID, theme } = demo.settings;
  const { foreground: fg, background: bg, palette } = theme;
  const header = castHeader(size, {
    title,
    env: { TERM: 'xterm-256color' },
    theme: { fg, bg, palette: palette.join(':') },
  });
  return (
    header +
    filmOf(demo, size)
      .map((event) => castLine({ ...event, text: withCountsClamped(event.text) }))
      .join('')
  );
}
