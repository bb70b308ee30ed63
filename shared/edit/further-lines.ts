import { playScriptBriefly } from '../engine/play-script';
import type { Demo } from '../format/demo';
import type { Statement } from '../format/directive';
import type { Step } from '../format/script';
import { allVariableUses } from '../format/variables';
import { type Change, type EditableDemo, editLines } from './change';
import { setAnswers } from './script';
import type { AnswerText } from './spelling';

type Ask = Extract<Statement, { kind: 'ask' }>;

/** Sets the further lines of a command. Where it is safe, the response is made to prompt for and read just as many. */
export function setFurtherLines(editable: EditableDemo, step: Step, lines: readonly AnswerText[]): Change[] {
  const scripted = setAnswers(editable, step, lines);
  if (lines.length === step.answers.length) return [scripted];
  const asks = repeatableAsksOf(editable.demo, step);
  const last = asks.at(-1);
  if (!last || asks.length === lines.length) return [scripted];
  const repeat = (source: string[]): void => repeatAsk(source, last.place.line, lines.length - asks.length);
  return [scripted, editLines(editable, last.place.file, repeat)];
}

/** What the step asks. Nothing if a change to the last `@ask` would reach another step, or what the demo prints. */
function repeatableAsksOf(demo: Demo, step: Step): Ask[] {
  const [own, others, ofThisTurn]: [Ask[], Set<Ask>, Ask[]] = [[], new Set(), []];
  const performed = (statement: Statement): void => void (statement.kind === 'ask' && ofThisTurn.push(statement));
  for (const turn of playScriptBriefly(demo, { performed })) {
    for (const ask of ofThisTurn.splice(0)) {
      if (turn.step === step) own.push(ask);
      else others.add(ask);
    }
  }
  const last = own.at(-1);
  if (!last || others.has(last) || own.indexOf(last) < own.length - 1) return [];
  const isRead = allVariableUses(demo).some(({ role, name }) => role !== 'set' && name.text === last.name.text);
  return isRead ? [] : own;
}

/** Adds `more` copies of the `@ask` on `line`, each with its prompt. A negative count takes away copies, and nothing else. */
function repeatAsk(source: string[], line: number, more: number): void {
  const length = source[line - 2]?.startsWith('@write ') ? 2 : 1;
  const copy = source.slice(line - length, line);
  const hasCopyAt = (start: number): boolean => copy.every((text, offset) => source[start + offset] === text);
  let start = line - length;
  for (let left = -more; left > 0 && hasCopyAt(start - length); left--) start -= length;
  source.splice(start, line - start, ...Array.from({ length: Math.max(0, more) + 1 }, () => copy).flat());
}
