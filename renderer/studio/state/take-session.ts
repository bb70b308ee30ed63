import { appendSession } from '../../../shared/capture/append';
import { addExtraAnswers } from '../../../shared/capture/extra-answers';
import type { RecordedCommand } from '../../../shared/capture/recorded-commands';
import { countCommands, type Session } from '../../../shared/capture/session';
import { responseTo } from '../../../shared/edit/branch';
import { type Change, type EditableDemo, inTurn, Refusal } from '../../../shared/edit/change';
import { replaceAnswer } from '../../../shared/edit/replace-answer';
import { scriptItemsOf } from '../../../shared/edit/script';
import { plural } from '../../../shared/plural';
import { announceEdit, edit, selectItem } from './editing';
import { editedDemo, select } from './store';

// The ways in which a reviewed session goes into the open demo. Each is one edit, and selects what it brought.

export type Edit = (editable: EditableDemo) => readonly Change[];

const editInTurn = (...edits: Edit[]): void => edit(inTurn(editedDemo(), edits));

export function takeSteps(session: Session, alongside: Edit): void {
  const first = editedDemo().demo.script.steps.length;
  editInTurn((open) => appendSession(open, session), alongside);
  selectStep(first);
  announceEdit(`Added ${plural(countCommands(session), 'step')} to the end of the script.`);
}

export function takeExtraAnswers(fresh: readonly RecordedCommand[], alongside: Edit): void {
  editInTurn((open) => addExtraAnswers(open, fresh), alongside);
  const { demo } = editedDemo();
  select({ file: responseTo(demo, fresh[0]?.command ?? '')?.file ?? demo.rulesFile });
  announceEdit(`Added ${plural(fresh.length, 'answer')}. The script is as it was.`);
}

export function takeAnswerOfStep(
  { index, command }: { index: number; command: string },
  answer: RecordedCommand,
  alongside: Edit,
): void {
  if (editedDemo().demo.script.steps[index]?.command !== command)
    throw new Refusal('The script has changed meanwhile. Keep the recording for later, and select the step again.');
  editInTurn((open) => replaceAnswer(open, index, answer), alongside);
  selectStep(index);
  announceEdit(`Step ${index + 1} has its new answer.`);
}

function selectStep(index: number): void {
  selectItem(scriptItemsOf(editedDemo().demo.script).findIndex((item) => item.kind === 'step' && item.index === index));
}
