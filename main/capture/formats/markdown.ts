import type { Session } from '../../../shared/capture/session';
import { blockOf, isOutputBlock, printedLines, stepsInBlock } from './console-block';
import { leavesOf, noteOf, wordsOf } from './markdown-tree';
import { StepList } from './step-list';

export function isMarkdown(start: string, name: string): boolean {
  // A doitlive session has fences too, around Python.
  if (/\.(?:log|(?:ba|z)?sh)$/i.test(name) || /^#!|^#\s?doitlive/.test(start)) return false;
  const hasFence = /^ *(?:```+ ?[\w-]*|~~~[a-z-]+) *$/m.test(start);
  return hasFence || (/^#+ .*\n\n/.test(start) && /\n\n(?: {4,}|\t)\$ /.test(start));
}

/** Console blocks become steps, headings chapters, and prose notes. */
export async function readMarkdown(name: string, text: string, prompt?: string): Promise<Session> {
  const steps = new StepList();
  /** The prose since a block whose last command shows no output. Undefined if there is no such block just above. */
  let sinceCommand: string | undefined;
  for (const node of await leavesOf(name, text)) {
    if (node.type === 'heading') {
      steps.startChapter(wordsOf(node).replace(/\{#.*\}$/, ''));
      sinceCommand = undefined;
    } else if (node.type === 'paragraph') {
      steps.note(noteOf(node));
      if (sinceCommand !== undefined) sinceCommand += ` ${wordsOf(node)}`;
    } else if (node.type === 'code') {
      const block = blockOf(node.lang ?? '', node.value);
      const isOutput = sinceCommand !== undefined && isOutputBlock(block, sinceCommand, prompt);
      const found = isOutput ? [] : stepsInBlock(block, prompt);
      if (isOutput) steps.answerLast(printedLines(block.lines));
      steps.add(found);
      sinceCommand = found.at(-1)?.output.length === 0 ? '' : undefined;
    }
  }
  return steps.finish();
}
