import { answerDifferently, responseTo } from '../edit/branch';
import { applyChanges, type Change, type EditableDemo } from '../edit/change';
import { addCommand } from '../edit/commands';
import { addStep } from '../edit/script';
import { findRule } from '../engine/match';
import { textOf } from '../engine/output';
import { playScript } from '../engine/play-script';
import { promptOf, stateWith } from '../engine/reply';
import { runResponse } from '../engine/run';
import { rebuildDemo } from '../format/demo';
import { joinLines } from '../format/lines';
import { parseResponse } from '../format/response';
import { answerFor, DEFAULT_LONGEST_PAUSE_MS } from './answers';
import type { Session } from './session';

/** Adds a session's steps to the end of a demo's script, as its author would one by one. Earlier steps answer as before. */
export function appendSession(start: EditableDemo, session: Session): Change[] {
  const changes: Change[] = [];
  let editable = start;
  const apply = (more: readonly Change[]): void => {
    const files = applyChanges(editable.files, more);
    changes.push(...more);
    editable = { files, demo: rebuildDemo(editable.demo, files) };
  };

  session.steps.forEach(({ command }, index) => {
    // The talk may go on after this session.
    const answer = joinLines(answerFor(session, index, DEFAULT_LONGEST_PAUSE_MS).filter((line) => line !== '@exit'));
    const trigger = editable.demo.script.steps.findLastIndex((step) => responseTo(editable.demo, step.command));
    if (findRule(editable.demo, command)?.rule.kind !== 'command') apply(addCommand(editable, command, answer).changes);
    apply([addStep(editable, command)]);
    if (trigger >= 0 && !lastStepPlays(editable, answer))
      apply(answerDifferently(editable, trigger, command, answer).changes);
  });
  return changes;
}

function lastStepPlays({ demo }: EditableDemo, answer: string): boolean {
  const last = [...playScript(demo)].at(-1);
  const wanted = runResponse(demo, parseResponse('', answer), stateWith([['prompt', last?.prompt ?? '']]), {
    isUnattended: true,
  });
  return (
    last !== undefined &&
    textOf(last.reply.output) === textOf(wanted.output) &&
    promptOf(last.reply.state) === promptOf(wanted.state)
  );
}
