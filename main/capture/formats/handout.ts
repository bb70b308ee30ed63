import type { CapturedStep, Printed, Session } from '../../../shared/capture/session';
import { quote } from '../../../shared/format/quote';
import { Failure } from '../../files/failure';
import { blockOf, stepsInBlock } from './console-block';
import { type BlockFacts, factsIn, HANDOUT_MARK } from './handout-comments';
import { leavesOf, noteOf, withoutFrontMatter, wordsOf } from './markdown-tree';
import { StepList } from './step-list';

export function isHandout(start: string): boolean {
  return withoutFrontMatter(start).trimStart().startsWith(HANDOUT_MARK);
}

/** Each block is one step, to the letter. Prose and blocks that someone has added are read as in any Markdown. */
export async function readHandout(name: string, text: string): Promise<Session> {
  const steps = new StepList();
  let opening: Printed[] = [];
  let facts: BlockFacts = {};
  let prompt = '';
  let chapter: string | undefined;
  for (const node of await leavesOf(name, text)) {
    const where = `${name}:${node.position?.start.line}`;
    if (node.type === 'html') facts = factsIn(node.value, where) ?? facts;
    else if (node.type === 'paragraph') steps.note(noteOf(node));
    else if (node.type === 'heading') {
      if (node.depth > 1) chapter = wordsOf(node).replaceAll('\n', ' ');
    } else {
      const lines = node.value.split('\n');
      prompt = facts.prompt ?? prompt;
      const own = node.lang === 'console' ? stepsOf(lines, prompt, facts, where) : undefined;
      const [first, ...inner] = own ?? stepsInBlock(blockOf(node.lang ?? '', node.value));
      if (facts.isStartup) opening = printed(lines, 0, lines.length, facts);
      else if (first) {
        steps.add([{ ...first, chapter }, ...inner]);
        chapter = undefined;
      }
      facts = {};
    }
  }
  return { steps: steps.finish().steps, opening, finalPrompt: facts.prompt };
}

/** A command and what was entered inside it. Undefined if the block does not start at the prompt. */
function stepsOf(
  lines: readonly string[],
  prompt: string,
  facts: BlockFacts,
  where: string,
): CapturedStep[] | undefined {
  const promptLines = prompt.split('\n').length;
  const command = typedAfter(prompt, lines.slice(0, promptLines).join('\n'));
  if (command === undefined) return undefined;
  const { questions = [] } = facts;
  const outputAfter = (line: number, nextQuestion: number): Printed[] =>
    printed(lines, line, (questions[nextQuestion]?.line ?? lines.length + 1) - 1, facts);
  const inner = questions.map(({ line, text, takes }, index): CapturedStep => {
    const isInOrder = line > (questions[index - 1]?.line ?? promptLines) && line <= lines.length;
    const answer = isInOrder ? typedAfter(text, lines[line - 1] ?? '') : undefined;
    if (answer === undefined)
      throw new Failure(
        `${where}: the comment above this block says that its line ${line} asks ${quote(text)}, but it does not. Correct the number in the comment.`,
      );
    return { prompt: text, command: answer, output: outputAfter(line, index + 1), inside: takes };
  });
  return [{ prompt, command, output: outputAfter(promptLines, 0) }, ...inner];
}

/** An editor may have trimmed a prompt at which nothing was typed. */
function typedAfter(prompt: string, line: string): string | undefined {
  return line.startsWith(prompt) || line === prompt.trimEnd() ? line.slice(prompt.length) : undefined;
}

/** The lines from the index `start` up to `end`, as output. */
function printed(lines: readonly string[], start: number, end: number, facts: BlockFacts): Printed[] {
  const output = lines.slice(start, end).map(
    (text, index): Printed => ({
      kind: 'line',
      text,
      isOpen: facts.lacksLineEnd && start + index === lines.length - 1,
    }),
  );
  const clearsAt = (facts.clearsBeforeLine ?? 0) - 1;
  return clearsAt >= start && clearsAt <= end ? output.toSpliced(clearsAt - start, 0, { kind: 'clear' }) : output;
}
