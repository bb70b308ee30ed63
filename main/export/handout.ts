import { isIncidental } from '../../shared/capture/recorded-commands';
import { playScript } from '../../shared/engine/play-script';
import { promptOf } from '../../shared/engine/reply';
import type { Demo } from '../../shared/format/demo';
import { DEFAULT_GRID } from '../../shared/show/look';
import { withoutControls } from '../../shared/terminal/escapes';
import { commentWith, HANDOUT_MARK } from '../capture/formats/handout-comments';
import { blockFor } from './handout-block';
import { plainText } from './plain-text';

/** What Markdown, or GitHub's kind of it, would act on in a heading. */
const MARKUP = /[\\`*_[\]<>&#~$]|:(?=[\w+-]+:)/g;

/** The script in Markdown: a heading for each chapter, and a code block for each step. */
export async function handoutOf(demo: Demo, title: string): Promise<string> {
  const grid = demo.settings.size ?? DEFAULT_GRID;
  // Of chapters that start at one step, only the last has anything in it.
  const chapters = new Map(
    demo.script.chapters.map(({ firstStep, text }, index) => [firstStep, text || `Chapter ${index + 1}`]),
  );
  const passages = [`${HANDOUT_MARK}\n${heading('#', title)}`];
  let [index, knownPrompt] = [-1, ''];
  let finalPrompt: string | undefined;
  for (const turn of playScript(demo)) {
    const { step, reply } = turn;
    const chapter = chapters.get(index++);
    if (chapter !== undefined) passages.push(heading('##', chapter));
    const prompt = await plainText(turn.prompt, grid);
    const { text, facts } = await blockFor({ ...turn, prompt }, grid);
    if (text !== '') {
      const comment = commentWith({ prompt: prompt === knownPrompt ? undefined : prompt, ...facts });
      passages.push([...(comment ? [comment] : []), fenced(text, step ? 'console' : 'text')].join('\n'));
    }
    knownPrompt = prompt;
    // An import takes `exit` with no prompt after it for the end of the show.
    finalPrompt = reply.exited ? (step && isIncidental(step.command) ? undefined : '') : promptOf(reply.state);
  }
  const ending = commentWith({ prompt: finalPrompt && (await plainText(finalPrompt, grid)) });
  return `${[...passages, ...(ending ? [ending] : [])].join('\n\n')}\n`;
}

function heading(hashes: string, text: string): string {
  return `${hashes} ${withoutControls(text).replace(MARKUP, '\\$&')}`;
}

function fenced(text: string, language: string): string {
  let length = 3;
  for (const [run] of text.matchAll(/`{3,}/g)) length = Math.max(length, run.length + 1);
  const fence = '`'.repeat(length);
  return `${fence}${language}\n${text}${text.endsWith('\n') ? '' : '\n'}${fence}`;
}
