import { textToFullScreenWait } from '../../../shared/preview/full-screen-wait';
import type { Outcome } from '../../../shared/preview/outcomes';
import { cutPoint } from '../../../shared/terminal/escapes';

export const LONGEST_SHOWN = 20_000;

/** The part of an outcome that its pane draws. */
export interface Picture {
  readonly text: string;
  /** Says which part it is, unless it is all. */
  readonly remark?: string;
}

export function pictureOf(outcome: Outcome): Picture {
  const atWait = textToFullScreenWait(outcome.output, LONGEST_SHOWN);
  if (atWait !== undefined) return { text: atWait, remark: 'shown at a wait' };
  const text = outcome.text.slice(0, cutPoint(outcome.text, 0, LONGEST_SHOWN));
  return text === outcome.text ? { text } : { text, remark: 'only its start is shown' };
}
