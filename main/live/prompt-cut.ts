import { areAlike, outlineOf, wordingOf } from '../../shared/live/likeness';
import type { Forecast } from '../../shared/live/live-program';
import { stripEscapes } from '../../shared/terminal/escapes';
import { withoutVisibleStart } from '../../shared/terminal/visible-text';
import { styledStart } from '../capture/read/styled-row';

/** Where a prompt stands among the last lines of the screen. */
export interface PromptPlace {
  /** Its last line, and how many it has. */
  readonly text: string;
  readonly height: number;
  /** Output with no line end, which stands before its first line. */
  readonly lead: string;
  /** Present if a background job has written after it: how many lines have ended since. */
  readonly linesSince?: number;
}

/** Takes the real prompt out of the output. A captured demo may draw the border between the two elsewhere, and then that holds. */
export class PromptCut {
  /** How many of a tall prompt's upper lines the demo has at the end of its responses. */
  #linesKept = 0;

  /** `lines` end with the cursor's. What is given ends with an open line too. */
  without(lines: readonly string[], { text, height, lead, linesSince }: PromptPlace, forecast?: Forecast): string[] {
    const last = lines.length - 1 - (linesSince ?? 0);
    const first = Math.max(0, last + 1 - height);
    const upper = lines.slice(first, last);
    if (forecast && this.#linesKept === 0) this.#linesKept = linesInResponse(upper, lead, forecast);
    const kept = upper.slice(0, this.#linesKept);
    // A shell with no line editor gives no sign of where its prompt begins, so a demo may have the lead in its own.
    const isInDemosPrompt =
      height === 1 && lead !== '' && forecast && outlineOf(forecast.prompt) === outlineOf(lead + text);
    const open = kept.length > 0 || isInDemosPrompt ? '' : leadOf(lines[first] ?? '', lead);
    if (linesSince === undefined) return [...lines.slice(0, first), ...kept, open];

    const [overtaken = '', ...below] = lines.slice(last);
    const after = withoutVisibleStart(overtaken, stripEscapes(overtaken).indexOf(text) + text.length);
    return [...lines.slice(0, first), open + after, ...below];
  }
}

/** The prompt finder counts cells, and a tab stands for several. */
function leadOf(line: string, lead: string): string {
  return stripEscapes(line).includes('\t') ? lead : styledStart(line, lead.length);
}

function linesInResponse(upper: readonly string[], lead: string, { prompt, lastLines }: Forecast): number {
  const spare = upper.slice(0, Math.max(0, upper.length + 1 - prompt.split('\n').length));
  const canned = lastLines.slice(lastLines.length - spare.length).map(wordingOf);
  const isCanned = (line: string, index: number): boolean => {
    const real = wordingOf(stripEscapes(line).slice(index === 0 ? lead.length : 0));
    const other = canned[index];
    return (
      other !== undefined && (real === '' ? wordingOf(line) === other : other.endsWith(real) || areAlike(real, other))
    );
  };
  return spare.every(isCanned) ? spare.length : 0;
}
