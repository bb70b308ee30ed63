import { answerLastStep } from '../edit/branch';
import { type Change, type EditableDemo, inTurn } from '../edit/change';
import { addCommand } from '../edit/commands';
import { giveOwnResponse } from '../edit/own-rule';
import { addChapter, addStep, setNotes } from '../edit/script';
import { findRule } from '../engine/match';
import { textOf } from '../engine/output';
import { asScripted, playScript } from '../engine/play-script';
import { stepsLike } from '../engine/recurrences';
import { promptOf, stateWith } from '../engine/reply';
import { runResponse } from '../engine/run';
import { joinLines } from '../format/lines';
import { parseResponse } from '../format/response';
import { recordedCommands } from './recorded-commands';
import { DEFAULT_LONGEST_PAUSE_MS } from './response-lines';
import type { Session } from './session';

/** Adds a session's steps to the end of a demo's script, as its author would one by one. Earlier steps answer as before. */
export function appendSession(start: EditableDemo, session: Session): Change[] {
  // The talk may go on after this session, so it does not exit.
  const edits = recordedCommands(session, DEFAULT_LONGEST_PAUSE_MS, false).flatMap(
    ({ command, answers, response, chapter, notes }) => {
      const answer = joinLines(response);
      return [
        (editable: EditableDemo) => (isNew(editable, command) ? addCommand(editable, command, answer).changes : []),
        (editable: EditableDemo) => (chapter === undefined ? [] : [addChapter(editable, chapter)]),
        (editable: EditableDemo) => [addStep(editable, command, undefined, answers)],
        (editable: EditableDemo) => {
          const step = editable.demo.script.steps.at(-1);
          return step && notes?.length ? [setNotes(editable, step, joinLines(notes))] : [];
        },
        (editable: EditableDemo) =>
          lastStepPlays(editable, answer)
            ? []
            : inTurn(editable, [(now) => giveOwnResponse(now, command), (now) => answerLastStep(now, answer)]),
      ];
    },
  );
  return inTurn(start, edits);
}

/** No rule answers it, and no step would be changed by one that does. */
function isNew({ demo }: EditableDemo, command: string): boolean {
  const isAnswered = findRule(demo, command)?.rule.command.text.normalize() === command.normalize();
  return !isAnswered && stepsLike(demo, command).length === 0;
}

function lastStepPlays({ demo }: EditableDemo, answer: string): boolean {
  const last = [...playScript(demo)].at(-1);
  if (!last?.step) return false;
  const wanted = runResponse(
    demo,
    parseResponse('', answer),
    stateWith([['prompt', last.prompt]]),
    asScripted(last.step.answers),
  );
  return textOf(last.reply.output) === textOf(wanted.output) && promptOf(last.reply.state) === promptOf(wanted.state);
}
