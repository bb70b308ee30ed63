import { findRule } from '../engine/match';
import { timeInScript } from '../engine/recurrences';
import { type Demo, responseNamed } from '../format/demo';
import type { Statement } from '../format/directive';
import { baseNameOf } from '../format/folder';
import { joinLines, splitLines } from '../format/lines';
import { quote } from '../format/quote';
import type { ResponseFile } from '../format/response';
import { allVariableUses, TIME_IN_SCRIPT } from '../format/variables';
import { applyChanges, type Change, type EditableDemo, editLines, inTurn, Refusal, write } from './change';
import { newFileName } from './commands';
import { stemOf } from './file-names';
import { outlineOf } from './outline';
import { giveOwnResponse } from './own-rule';

export function responseTo(demo: Demo, command: string): ResponseFile | undefined {
  return responseNamed(demo, findRule(demo, command)?.rule.file);
}

function required(demo: Demo, command: string): ResponseFile {
  const response = responseTo(demo, command);
  if (!response) throw new Refusal(`${quote(command)} has no response yet. Add one first.`);
  return response;
}

function stemOfFile({ file }: ResponseFile): string {
  return stemOf(baseNameOf(file).replace(/\.[^.]*$/, ''));
}

/**
 * Makes `command` play `answer` once the script's step `stepIndex` has run. Each response has one variable
 * for this, so of several such steps the latest wins, in whatever order they were added.
 */
export function answerDifferently(
  start: EditableDemo,
  stepIndex: number,
  command: string,
  answer: string,
): { changes: Change[]; file: string } {
  const trigger = start.demo.script.steps[stepIndex]?.command ?? '';
  for (const each of [trigger, command]) required(start.demo, each);
  let file = '';
  const changes = inTurn(start, [
    // A pattern's file, or a shared one, would answer differently for other commands too.
    (editable) => giveOwnResponse(editable, command),
    (editable) => {
      file = required(editable.demo, command).file;
      return branchAfter(editable, stepIndex, command, answer);
    },
  ]);
  return { changes, file };
}

/** Makes the last step of the script play `answer`. No other step changes. */
export function answerLastStep(editable: EditableDemo, answer: string): Change[] {
  const { demo } = editable;
  const last = demo.script.steps.length - 1;
  const target = required(demo, demo.script.steps[last]?.command ?? '');
  return branch(editable, target, `${TIME_IN_SCRIPT}=${timeInScript(demo, last)}`, answer);
}

function branchAfter(editable: EditableDemo, stepIndex: number, command: string, answer: string): Change[] {
  const { demo } = editable;
  const stepsSoFar = demo.script.steps.slice(0, stepIndex + 1);
  const trigger = required(demo, stepsSoFar.at(-1)?.command ?? '');
  const target = required(demo, command);
  const times = stepsSoFar.filter((step) => responseTo(demo, step.command) === trigger).length;
  const recurs = demo.script.steps.some(
    (step, index) => index !== stepIndex && responseTo(demo, step.command) === trigger,
  );

  const name = `${stemOfFile(target)}-answer`;
  const value = `after-${stemOfFile(trigger)}${times > 1 ? `-${times}` : ''}`;
  const uses = allVariableUses(demo);
  if (uses.some((use) => use.name.text === name && use.value === value)) {
    throw new Refusal(`${quote(command)} already answers differently after this step. Edit ${target.file}.`);
  }
  const changes = branch(editable, target, `${name}=${value}`, answer);

  // A command that the script runs more than once keeps a tally, to know which time this is.
  const tally = `${stemOfFile(trigger)}-times`;
  const counting = `@set ${tally}=\${${tally}}I`;
  const setting = [`@let ${name}=${value}`];
  const added = recurs ? [`@if ${tally}=${'I'.repeat(times)}`, ...setting, '@endif'] : setting;
  const triggered = editLines({ files: applyChanges(editable.files, changes) }, trigger.file, (lines) => {
    // The end of a flat file may lie in a false branch.
    const at = trigger.flat && trigger !== target ? lines.indexOf(counting) + 1 : lines.length;
    lines.splice(at, 0, ...added);
    if (recurs && !lines.includes(counting)) lines.unshift(counting);
  });
  return [...changes, triggered];
}

function branch(editable: EditableDemo, target: ResponseFile, test: string, answer: string): Change[] {
  const conditional = (old: readonly string[]): string[] => [
    `@if ${test}`,
    ...splitLines(answer),
    '@else',
    ...old,
    '@endif',
  ];
  const earlier = target.statements.find(
    (statement) => statement.kind === 'if' && test.startsWith(`${statement.test?.name.text}=`),
  );
  if (earlier && !target.flat) {
    // One more branch of the conditional that we wrote before, rather than ever deeper nesting.
    const elseOrElif = target.statements[target.branchEnds.get(earlier) ?? -1];
    if (elseOrElif) {
      return [
        editLines(editable, target.file, (lines) =>
          lines.splice(elseOrElif.place.line - 1, 0, `@elif ${test}`, ...splitLines(answer)),
        ),
      ];
    }
  }
  if (target.flat) {
    // Flat conditionals cannot nest, but an included file has a condition of its own.
    const moved = newFileName(editable, `${stemOfFile(target)} before`);
    const text = editable.files.get(target.file) ?? '';
    return [write(moved, text), write(target.file, joinLines(conditional([`@include ${moved}`])))];
  }
  return [
    editLines(editable, target.file, (lines) => {
      const [start, end] = printingSpan(target) ?? [lines.length, lines.length];
      const tail = lines.splice(start);
      for (const line of [...conditional(tail.slice(0, end - start)), ...tail.slice(end - start)]) lines.push(line);
    }),
  ];
}

const SILENT: readonly Statement['kind'][] = ['assign', 'note', 'if', 'elif', 'else', 'endif', 'exit'];

/** The lines from the first output to the last, as [start, end) indexes. Assignments around them serve both answers. */
function printingSpan(response: ResponseFile): [number, number] | undefined {
  const parts = outlineOf(response).parts.filter(({ statements }) =>
    statements.some(({ kind }) => !SILENT.includes(kind)),
  );
  const [first, last] = [parts[0], parts.at(-1)];
  return first && last && [first.start, last.end];
}
