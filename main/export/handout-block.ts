import { SHORTENS_PROMPT } from '../../shared/capture/recorded-commands';
import { type Output, textOf } from '../../shared/engine/output';
import type { Turn } from '../../shared/engine/play-script';
import { countLineFeeds } from '../../shared/format/lines';
import type { Grid } from '../../shared/format/settings';
import { CLEAR_SCREEN, withoutControls } from '../../shared/terminal/escapes';
import { withoutFrames } from '../../shared/terminal/frame-spans';
import type { BlockFacts, Question } from '../capture/formats/handout-comments';
import { plainText } from './plain-text';

/** A turn as plain text, and what an import could not tell from that text. */
export async function blockFor(
  { step, prompt, reply }: Turn,
  grid: Grid,
): Promise<{ text: string; facts: BlockFacts }> {
  let text = step ? `${prompt}${withoutControls(step.command)}\n` : '';
  let clearsBeforeLine: number | undefined;
  const questions: Question[] = [];
  const nextLineAfter = (more = ''): number => countLineFeeds(text + more) + 1;
  for (const [index, printed] of betweenAnswers(reply.output).entries()) {
    const cleared = upToLastClear(printed);
    if (cleared !== undefined) clearsBeforeLine = nextLineAfter(await plainText(cleared, grid));
    text += await plainText(printed, grid);
    const answer = reply.answers[index];
    if (!answer) break;
    const takes = answer.isHidden ? 'hidden-answer' : step?.answers[index]?.goesStraightOn ? 'more' : 'answer';
    questions.push({ line: nextLineAfter(), text: text.slice(text.lastIndexOf('\n') + 1), takes });
    text += `${answer.isHidden ? '' : withoutControls(answer.text)}\n`;
  }
  const facts = {
    isStartup: !step || undefined,
    // An imported start-up cannot ask, so its answers come back as its text.
    questions: step && questions.length > 0 ? questions : undefined,
    clearsBeforeLine,
    lacksLineEnd: !text.endsWith('\n') || undefined,
  };
  return { text, facts };
}

/** What is printed before each answer, and after the last. The block has the command already, so its redrawing is left out. */
function betweenAnswers(output: readonly Output[]): string[] {
  const stretches: Output[][] = [[]];
  for (const part of output) {
    if (part.kind === 'answer') stretches.push([]);
    else stretches.at(-1)?.push(part);
  }
  const [first = '', ...rest] = stretches.map(textOf);
  const firstLine = first.slice(0, first.indexOf('\n') + 1);
  return [SHORTENS_PROMPT.test(firstLine) ? first.slice(firstLine.length) : first, ...rest];
}

function upToLastClear(printed: string): string | undefined {
  const [lasting = ''] = withoutFrames([printed]);
  const at = lasting.lastIndexOf(CLEAR_SCREEN);
  return at < 0 ? undefined : lasting.slice(0, at);
}
