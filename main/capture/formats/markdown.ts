import type { Nodes } from 'mdast';
import type { Session } from '../../../shared/capture/session';
import { blockOf, isOutputBlock, printedLines, stepsInBlock } from './console-block';
import { StepList } from './step-list';

const FRONT_MATTER = /^(---|\+\+\+)\n[\w"#].*?\n\1\n/s;
/** A table, or the mark of a site generator, both of which CommonMark takes for a paragraph. */
const NO_PROSE = /^(?:\||:::|\{[{%]|import .* from )/;

export function isMarkdown(start: string, name: string): boolean {
  // A doitlive session has fences too, around Python.
  if (/\.(?:log|(?:ba|z)?sh)$/i.test(name) || /^#!|^#\s?doitlive/.test(start)) return false;
  const hasFence = /^ *(?:```+ ?[\w-]*|~~~[a-z-]+) *$/m.test(start);
  return hasFence || (/^#+ .*\n\n/.test(start) && /\n\n(?: {4,}|\t)\$ /.test(start));
}

/** Console blocks become steps, headings chapters, and prose notes. */
export async function readMarkdown(text: string, prompt?: string): Promise<Session> {
  const { fromMarkdown } = await import('mdast-util-from-markdown');
  const steps = new StepList();
  /** The prose since a block whose last command shows no output. Undefined if there is no such block just above. */
  let sinceCommand: string | undefined;
  const visit = (node: Nodes): void => {
    if (node.type === 'heading') {
      steps.startChapter(wordsOf(node).replace(/\{#.*\}$/, ''));
      sinceCommand = undefined;
    } else if (node.type === 'paragraph') {
      const prose = wordsOf(node);
      if (!NO_PROSE.test(prose)) steps.note(prose);
      if (sinceCommand !== undefined) sinceCommand += ` ${prose}`;
    } else if (node.type === 'code') {
      const block = blockOf(node.lang ?? '', node.value);
      const isOutput = sinceCommand !== undefined && isOutputBlock(block, sinceCommand, prompt);
      const found = isOutput ? [] : stepsInBlock(block, prompt);
      if (isOutput) steps.answerLast(printedLines(block.lines));
      steps.add(found);
      sinceCommand = found.at(-1)?.output.length === 0 ? '' : undefined;
    } else if ('children' in node) for (const child of node.children) visit(child);
  };
  visit(fromMarkdown(text.replace(FRONT_MATTER, '')));
  return steps.finish();
}

function wordsOf(node: Nodes): string {
  if (node.type === 'text' || node.type === 'inlineCode') return node.value;
  if (node.type === 'break') return ' ';
  return 'children' in node ? node.children.map(wordsOf).join('') : '';
}
