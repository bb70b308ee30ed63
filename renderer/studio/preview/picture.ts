import { textOf } from '../../../shared/engine/output';
import type { Outcome } from '../../../shared/preview/outcomes';
import { cutPoint } from '../../../shared/terminal/escapes';
import { FULL_SCREEN } from '../../../shared/terminal/frames';

export const LONGEST_SHOWN = 20_000;

/** The part of an outcome that its pane draws. */
export interface Picture {
  readonly text: string;
  /** Says which part it is, unless it is all. */
  readonly remark?: string;
}

export function pictureOf(outcome: Outcome): Picture {
  const atWait = textToFullScreenWait(outcome);
  if (atWait !== undefined) return { text: atWait, remark: 'shown at a wait' };
  const text = outcome.text.slice(0, cutPoint(outcome.text, 0, LONGEST_SHOWN));
  return text === outcome.text ? { text } : { text, remark: 'only its start is shown' };
}

/** An editor leaves nothing behind, so it is shown where it first waits for the speaker. */
function textToFullScreenWait({ output }: Outcome): string | undefined {
  let text = '';
  for (const part of output) {
    if (text.length > LONGEST_SHOWN) break;
    if (part.kind === 'wait' && text.lastIndexOf(FULL_SCREEN.begin) > text.lastIndexOf(FULL_SCREEN.end)) return text;
    text += textOf([part]);
  }
  return undefined;
}
