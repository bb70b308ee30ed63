import { SCRIPT_FILE } from '../format/demo';
import { splitLines } from '../format/lines';
import type { Chapter, Mark, Script, Step } from '../format/script';
import { assertOneLine, type Change, type EditableDemo, editLines, Refusal, removeLines } from './change';
import type { AnswerText } from './spelling';
import { answerLine, stepLine } from './spelling';

export type ScriptItem =
  | { readonly kind: 'chapter'; readonly chapter: Chapter; readonly lines: readonly number[] }
  | { readonly kind: 'step'; readonly step: Step; readonly index: number; readonly lines: readonly number[] };

/** A step's notes, answers and marks go wherever it goes. */
export function linesOfStep({ notes, place, answers, marks }: Step): number[] {
  const below = [...answers, ...marks].map((member) => member.place.line).sort((a, b) => a - b);
  return [...notes.map(({ line }) => line), place.line, ...below];
}

export function scriptItemsOf({ steps, chapters }: Script): ScriptItem[] {
  const items: ScriptItem[] = [
    ...chapters.map((chapter) => ({ kind: 'chapter' as const, chapter, lines: [chapter.line] })),
    ...steps.map((step, index) => ({ kind: 'step' as const, step, index, lines: linesOfStep(step) })),
  ];
  return items.sort((a, b) => ownLineOf(a) - ownLineOf(b));
}

function ownLineOf(item: ScriptItem): number {
  return item.kind === 'step' ? item.step.place.line : item.chapter.line;
}

function lastLineOf(item: ScriptItem | undefined): number {
  return item?.lines.at(-1) ?? 0;
}

/** The start-up's answers stay above everything else. */
function startOfItems({ openingAnswers }: Script): number {
  return openingAnswers.at(-1)?.place.line ?? 0;
}

export function editScript(editable: EditableDemo, edit: (lines: string[]) => void): Change {
  const { scriptFile, written, responses } = editable.demo;
  if (scriptFile === undefined && responses.has(SCRIPT_FILE) && !written.has('script')) {
    throw new Refusal(`${SCRIPT_FILE} is a response in this demo. Name another file for the script with @script=FILE.`);
  }
  return editLines(editable, scriptFile ?? (written.get('script')?.text || SCRIPT_FILE), edit);
}

/** Adds lines after the item at `after`, or else at the end, though before any closing notes. */
function addLines(editable: EditableDemo, added: readonly string[], after: number | undefined): Change {
  added.forEach(assertOneLine);
  const items = scriptItemsOf(editable.demo.script);
  return editScript(editable, (lines) =>
    lines.splice(lastLineOf(items[after ?? items.length - 1]) || startOfItems(editable.demo.script), 0, ...added),
  );
}

export function addStep(
  editable: EditableDemo,
  command: string,
  after?: number,
  answers: readonly AnswerText[] = [],
): Change {
  return addLines(editable, [stepLine(command), ...answers.map(answerLine)], after);
}

export function addChapter(editable: EditableDemo, title: string, after?: number): Change {
  return addLines(editable, [`@chapter ${title}`], after);
}

/** Changes a step's command, or a chapter's title. */
export function retitle(editable: EditableDemo, item: ScriptItem, text: string): Change {
  assertOneLine(text);
  return editScript(editable, (lines) => {
    lines[ownLineOf(item) - 1] = item.kind === 'step' ? stepLine(text) : `@chapter ${text}`;
  });
}

export function setNotes(editable: EditableDemo, step: Step, notes: string): Change {
  return editScript(editable, (lines) => {
    const old = step.notes.map(({ line }) => line);
    const kept = splitLines(notes).map(
      (note, index) => (step.notes[index]?.text === note ? lines[(old[index] ?? 0) - 1] : undefined) ?? `@note ${note}`,
    );
    lines.splice(step.place.line - 1, 0, ...kept);
    removeLines(lines, old);
  });
}

export function setAnswers(editable: EditableDemo, step: Step, answers: readonly AnswerText[]): Change {
  return editScript(editable, (lines) => {
    removeLines(
      lines,
      step.answers.map(({ place }) => place.line),
    );
    lines.splice(step.place.line, 0, ...answers.map(answerLine));
  });
}

/** It comes after the step's other marks, and so at a later Next. */
export function addMark(editable: EditableDemo, step: Step, text: string): Change {
  const wanted = text.trim();
  assertOneLine(wanted);
  if (wanted === '') throw new Refusal('A spotlight needs some text.');
  return editScript(editable, (lines) => lines.splice(Math.max(...linesOfStep(step)), 0, `@mark ${wanted}`));
}

export function removeMark(editable: EditableDemo, { place }: Mark): Change {
  return editScript(editable, (lines) => removeLines(lines, [place.line]));
}

export function removeItem(editable: EditableDemo, item: ScriptItem): Change {
  return editScript(editable, (lines) => removeLines(lines, item.lines));
}

/** Both are indexes into the list of items. Empty lines stay where they are. */
export function moveItem(editable: EditableDemo, from: number, to: number): Change {
  const items = scriptItemsOf(editable.demo.script);
  const [item, target] = [items[from], items[to]];
  return editScript(editable, (lines) => {
    if (!item || !target || from === to) return;
    // A note can stand above the chapter line that its step follows.
    const before = to > from ? lastLineOf(target) + 1 : Math.min(...target.lines, ...(items[to + 1]?.lines ?? []));
    const moved = item.lines.map((line) => lines[line - 1] ?? '');
    removeLines(lines, item.lines);
    lines.splice(before - 1 - item.lines.filter((line) => line < before).length, 0, ...moved);
  });
}

/** How many steps stand before the item with this index. */
export function stepsBefore({ demo }: EditableDemo, item: number): number {
  return scriptItemsOf(demo.script)
    .slice(0, Math.max(0, item))
    .filter(({ kind }) => kind === 'step').length;
}
