import type { SeenLine } from '../read/seen';
import type { Prompts } from './by-text';
import { shapeOf } from './shapes';

/** Finds prompts by where Enter was pressed, which needs no guess at how a prompt looks. */
export function promptsByKeys(lines: readonly SeenLine[]): Prompts {
  const learned = new Set(lines.flatMap((line) => waitedAt(line)?.replace(/^ +$/, '') || []));
  const recognised = (text: string): string | undefined => {
    const shape = shapeOf(text);
    return shape && (shape.trust === 'known' || learned.has(shape.prompt)) ? shape.prompt : undefined;
  };
  const recent: string[] = [];
  const recognisedOrRecent = (text: string): string | undefined =>
    recent.find((prompt) => text.startsWith(prompt)) ?? recognised(text);

  // Presses of Enter that no line has claimed yet: typed ahead, or pasted.
  let unclaimed = 0;

  /** What stood left of the cursor at the first key. It is empty if the key came before any prompt. */
  const promptAtFirstKey = (line: SeenLine, index: number): string | undefined => {
    const waited = waitedAt(line);
    // A line editor indents the further lines of a block, and takes the indent back at its end.
    if (waited && waited.trim() === '') return /^ */.exec(line.text)?.[0];
    if (waited === undefined || recent.includes(waited) || recognised(line.text) === waited) return waited;
    if (isEchoedAgain(lines, index, line.text.slice(waited.length).trim(), recognisedOrRecent)) return undefined;
    // Enter may first have picked from the history or a menu of completions, and that stood there before the next key.
    const wasPicked = !waited.endsWith(' ') || (line.enters ?? 0) > 1;
    const shorter = (prompt: string): boolean => prompt !== waited && waited.startsWith(prompt);
    return (wasPicked ? (recent.find(shorter) ?? [...learned].find(shorter)) : undefined) ?? waited;
  };
  const promptTypedAhead = (line: SeenLine, isLast: boolean): string | undefined =>
    unclaimed > 0 || isLast || line.wasLeft ? recognisedOrRecent(line.text) : undefined;
  const promptDrawnAfterKey = ({ pausedAfter, text }: SeenLine): string =>
    pausedAfter === shapeOf(text)?.prompt ? (pausedAfter ?? '') : '';
  const promptAfterOpenLine = ({ text }: SeenLine, isLast: boolean): string | undefined =>
    isLast && recent[0] && text.endsWith(recent[0]) ? text : undefined;

  const prompts: Prompts = new Map();
  for (const [index, line] of lines.entries()) {
    unclaimed += line.enters ?? 0;
    const isLast = index === lines.length - 1;
    const atFirstKey = promptAtFirstKey(line, index);
    const found =
      atFirstKey === ''
        ? (promptTypedAhead(line, isLast) ?? promptDrawnAfterKey(line))
        : (atFirstKey ?? promptTypedAhead(line, isLast) ?? promptAfterOpenLine(line, isLast));
    if (found === undefined) continue;
    prompts.set(index, found);
    if (!line.wasLeft || line.enters) unclaimed = Math.max(0, unclaimed - 1);
    if (found.trim() !== '' && !recent.includes(found)) recent.unshift(found);
    recent.length = Math.min(recent.length, 8);
  }
  return prompts;
}

/** What stood before the line's first key, less any of a line editor's indent that was then taken back. */
function waitedAt({ typedAfter, text }: SeenLine): string | undefined {
  if (typedAfter === undefined || !text.startsWith(typedAfter.trimEnd())) return undefined;
  const signs = typedAfter.trimEnd().length;
  const gap = text.slice(signs).search(/\S/);
  return signs > 0 && gap > 0 ? typedAfter.slice(0, signs + gap) : typedAfter;
}

const LINES_AHEAD = 2000;

/** Keys typed during output are echoed among it, and again at a later prompt, which is where they count. */
function isEchoedAgain(
  lines: readonly SeenLine[],
  index: number,
  command: string,
  promptOf: (text: string) => string | undefined,
): boolean {
  return lines.slice(index + 1, index + LINES_AHEAD).some(({ text, enters }) => {
    const prompt = enters || !text.trimEnd().endsWith(command) ? undefined : promptOf(text);
    return prompt !== undefined && text.slice(prompt.length).trim() === command;
  });
}
