import type { Output } from '../../shared/engine/output';
import { playScript } from '../../shared/engine/play-script';
import { promptOf } from '../../shared/engine/reply';
import type { Demo } from '../../shared/format/demo';
import { echoOf } from '../../shared/show/line-view';
import { DEFAULT_GRID } from '../../shared/show/look';
import { typingOf, UNATTENDED } from '../../shared/show/typing';
import { withCountsClamped } from '../../shared/terminal/counts';
import { withCarriageReturns } from '../../shared/terminal/escapes';
import { THEMES } from '../../shared/terminal/themes';
import { castHeader, castLine } from '../capture/read/asciicast';

/** Lines due within one frame share an event. */
const FRAME_MS = 16;

/** The script as autoplay performs it, as an asciicast of version 2. Its key presses let an import find every prompt. */
export function castOf(demo: Demo, title: string): string {
  const { size = DEFAULT_GRID, theme, typing, 'line-delay': lineDelay } = demo.settings;
  const { foreground: fg, background: bg, palette } = THEMES[theme];
  const lines = [
    castHeader(size, { title, env: { TERM: 'xterm-256color' }, theme: { fg, bg, palette: palette.join(':') } }),
  ];
  let ms = 0;
  const emit = (kind: 'output' | 'input' | 'marker', text: string): void => {
    lines.push(castLine({ kind, ms, text: kind === 'output' ? withCarriageReturns(withCountsClamped(text)) : text }));
  };
  const play = (output: readonly Output[], isTyped = false): void => {
    for (const part of output) {
      if (part.kind === 'sleep') ms += part.ms;
      else if (part.kind === 'write') {
        if (isTyped) emit('input', part.text);
        emit('output', part.text);
      } else {
        const rows = part.text.split(/(?<=\n)/);
        const atOnce = Math.ceil(FRAME_MS / lineDelay);
        for (let first = 0; first < rows.length; first += atOnce) {
          const due = rows.slice(first, first + atOnce);
          ms += due.length * lineDelay;
          emit('output', due.join(''));
        }
      }
    }
  };

  let index = -1;
  for (const { step, reply } of playScript(demo)) {
    if (step) {
      ms += UNATTENDED.reading;
      for (const { text, firstStep } of demo.script.chapters) if (firstStep === index) emit('marker', text);
      play(typingOf(echoOf(step.command), typing), true);
      ms += step.isComment ? 0 : UNATTENDED.beforeEnter;
      emit('input', '\r');
      emit('output', '\n');
    }
    play(reply.output);
    if (!reply.exited) emit('output', promptOf(reply.state));
    index++;
  }
  // Players stop at the last event, so one more leaves time to read the last answer.
  ms += UNATTENDED.reading;
  emit('output', '');
  return lines.join('');
}
