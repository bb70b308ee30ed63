import { appendSession } from '../../../shared/capture/append';
import { addExtraAnswers } from '../../../shared/capture/extra-answers';
import type { RecordedCommand } from '../../../shared/capture/recorded-commands';
import { countCommands, type Session } from '../../../shared/capture/session';
import { responseTo } from '../../../shared/edit/branch';
import { Refusal } from '../../../shared/edit/change';
import { replaceAnswer } from '../../../shared/edit/replace-answer';
import { scriptItemsOf } from '../../../shared/edit/script';
import { plural } from '../../../shared/plural';
import { announceEdit, edit, selectItem } from './editing';
import { editedDemo, select } from './store';

// The ways in which a reviewed session goes into the open demo. Each is one edit, and selects what it brought.

export function takeSteps(session: Session): void {
  const first = editedDemo().demo.script.steps.length;
  edit(appendSession(editedDemo(), session));
  selectStep(first);
  announceEdit(`Added ${plural(countCommands(session), 'step')} to the end of the script.`);
}

export function takeExtraAnswers(fresh: readonly RecordedCommand[]): void {
  edit(addExtraAnswers(editedDemo(), fresh));
  const { demo } = editedDemo();
  select({ file: responseTo(demo, fresh[0]?.command ?? '')?.file ?? demo.rulesFile });
  announceEdit(`Added ${plural(fresh.length, 'answer')}. The script is as it was.`);
}

export function takeAnswerOfStep(
  { index, command }: { index: number; command: string },
  answer: RecordedCommand,
): void {
  if (editedDemo().demo.script.steps[index]?.command !== command)
    throw new Refusal('The script has changed meanwhile. Keep the recording for later, and select the step again.');
  edit(replaceAnswer(editedDemo(), index, answer));
  selectStep(index);
  announceEdit(`Step ${index + 1} has its new answer.`);
}

function selectStep(index: number): void {
  selectItem(scriptItemsOf(editedDemo().demo.script).findIndex((item) => item.kind === 'step' && item.index === index));
}
