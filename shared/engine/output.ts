import { countLineFeeds } from '../format/lines';
import { cutPoint } from '../terminal/escapes';

export type Output =
  /** Whole lines, each played after the demo's line delay. */
  | { readonly kind: 'lines'; readonly text: string }
  | { readonly kind: 'write'; readonly text: string }
  | { readonly kind: 'sleep'; readonly ms: number }
  | Wait
  /** Where a question was answered. `text` is the answer's echo, with its line end. */
  | { readonly kind: 'answer'; readonly text: string };

/** Output holds here for the speaker. `ms` is the pause when there is none. */
export interface Wait {
  readonly kind: 'wait';
  readonly ms: number;
  readonly isForInterrupt: boolean;
}

export function textOf(output: readonly Output[]): string {
  let text = '';
  for (const part of output) if ('text' in part) text += part.text;
  return text;
}

/** How long it takes to play unattended, in milliseconds, without the typing of answers. */
export function durationOf(output: readonly Output[], lineDelay: number): number {
  let ms = 0;
  for (const part of output) {
    if ('ms' in part) ms += part.ms;
    else if (part.kind === 'lines') ms += countLineFeeds(part.text) * lineDelay;
  }
  return ms;
}

/** About the first `length` characters, without putting the rest together. */
export function startOfText(output: readonly Output[], length: number): string {
  let text = '';
  for (const part of output) {
    if (text.length > length) break;
    if ('text' in part) text += part.text.slice(0, length + 1);
  }
  return text.slice(0, cutPoint(text, 0, length));
}
