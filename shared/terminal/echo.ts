import { startsWithMark } from './width';

/** A line as it is echoed: no control characters, and no accent that would settle on the prompt. */
export function echoOf(text: string): string {
  return (startsWithMark(text) ? ' ' : '') + text.replace(/\p{Cc}/gu, ' ');
}
