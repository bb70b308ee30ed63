import { type Output, textOf } from '../engine/output';
import { FULL_SCREEN } from '../terminal/frames';

/**
 * An editor or a pager leaves nothing behind, so a preview shows it as it stands where it first waits for the speaker.
 * Gives the text up to there, if that is within `longest` characters.
 */
export function textToFullScreenWait(output: readonly Output[], longest: number): string | undefined {
  let text = '';
  for (const part of output) {
    if (text.length > longest) break;
    if (part.kind === 'wait' && text.lastIndexOf(FULL_SCREEN.begin) > text.lastIndexOf(FULL_SCREEN.end)) return text;
    text += textOf([part]);
  }
  return undefined;
}
