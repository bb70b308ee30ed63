import { LIMITS } from '../format/limits';

// A terminal scrolls, inserts, tabs or repeats once for each unit of an escape's count, which can be two billion.

/** The final letters of those escapes. */
const COUNTED = ['S', 'T', '^', 'L', 'M', 'I', 'Z', 'b'];

/** Such an escape, and its count. */
export const COUNTED_ESCAPE = /(?<=\x1b\[|\x9b)\d{4,}(?=[;:\d]*[ST^LMIZb])/g;

/** For text on its way to somebody else's terminal. */
export function withCountsClamped(text: string): string {
  return text.replace(COUNTED_ESCAPE, (count) => String(Math.min(Number(count), LIMITS.escapeCount)));
}

interface Terminal {
  readonly rows: number;
}

interface Internals {
  readonly _core: {
    registerCsiHandler(id: { final: string }, handler: (parsed: { params: Int32Array }) => boolean): unknown;
  };
}

/**
 * For an xterm.js of ours. Clamping in its parser also catches an escape that arrives in pieces. The public hook gets
 * only a copy of the parameters, so this uses the core's own.
 */
export function clampCounts(terminal: Terminal): void {
  for (const final of COUNTED) {
    (terminal as Terminal & Internals)._core.registerCsiHandler({ final }, ({ params }) => {
      params[0] = Math.min(params[0] ?? 0, 'STLM^'.includes(final) ? terminal.rows : LIMITS.escapeCount);
      return false;
    });
  }
}
