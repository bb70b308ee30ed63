import { textOf } from '../../../shared/engine/output';
import { promptOf, type Reply } from '../../../shared/engine/reply';
import { countLineFeeds } from '../../../shared/format/lines';
import { stripEscapes } from '../../../shared/terminal/escapes';
import { withoutFrames } from '../../../shared/terminal/frame-spans';

/** A stretch of a demo's reply, up to where something must be typed. */
export type Leg = {
  /** What the reply has printed by the end of it, without frames and colours. */
  readonly printed: string;
  readonly lineCount: number;
  /** What stands left of the cursor there: the question, or the prompt. */
  readonly prompt: string;
  /** For each `@wait` in it, what stands left of the cursor. */
  readonly waits: readonly string[];
  readonly pauseCount: number;
} & Ending;

type Ending =
  | { readonly endsIn: 'answer'; readonly answer: string }
  | { readonly endsIn: 'interrupt'; readonly afterMs: number }
  | { readonly endsIn: 'prompt' };

export function legsOf({ output, answers, state }: Reply): Leg[] {
  const lasting = withoutFrames(output.map((part) => textOf([part])));
  const legs: Leg[] = [];
  let [printed, openLine, lineCount, pauseCount, answered] = ['', '', 0, 0, 0];
  let waits: string[] = [];
  const end = (ending: Ending, prompt = openLine): void => {
    legs.push({ ...ending, printed, lineCount, prompt, waits, pauseCount });
    [waits, pauseCount] = [[], 0];
  };

  for (const [index, part] of output.entries()) {
    if (part.kind === 'answer') end({ endsIn: 'answer', answer: answers[answered++]?.text ?? '' });
    else if (part.kind === 'sleep') pauseCount++;
    else if (part.kind === 'wait' && part.isForInterrupt) end({ endsIn: 'interrupt', afterMs: part.ms });
    else if (part.kind === 'wait') waits.push(openLine);
    const text = stripEscapes(lasting[index] ?? '');
    printed += text;
    lineCount += countLineFeeds(text);
    openLine = text.includes('\n') ? text.slice(text.lastIndexOf('\n') + 1) : openLine + text;
  }
  end({ endsIn: 'prompt' }, stripEscapes(promptOf(state)));
  return legs;
}
