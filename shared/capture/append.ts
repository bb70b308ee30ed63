import { answerDifferently, responseTo } from '../edit/branch';
import { applyChanges, type Change, type Project } from '../edit/change';
import { addCommand } from '../edit/commands';
import { addStep } from '../edit/timeline';
import { findRule } from '../engine/match';
import { textOf } from '../engine/output';
import { rehearse } from '../engine/rehearse';
import { promptOf } from '../engine/respond';
import { runResponse } from '../engine/run';
import { rebuildDemo } from '../format/demo';
import { joinLines } from '../format/lines';
import { parseResponse } from '../format/response';
import { answerFor, DEFAULT_LONGEST_PAUSE_MS } from './answers';
import type { Session } from './session';

/** Adds a session's steps to the end of a demo's script, as its author would one by one. Earlier steps answer as before. */
export function appendSession(start: Project, session: Session): Change[] {
  const changes: Change[] = [];
  let project = start;
  const apply = (more: readonly Change[]): void => {
    const files = applyChanges(project.files, more);
    changes.push(...more);
    project = { files, demo: rebuildDemo(project.demo, files) };
  };

  session.steps.forEach(({ command }, index) => {
    // The talk may go on after this session.
    const answer = joinLines(answerFor(session, index, DEFAULT_LONGEST_PAUSE_MS).filter((line) => line !== '@exit'));
    const trigger = project.demo.script.steps.findLastIndex((step) => responseTo(project.demo, step.command));
    if (findRule(project.demo, command)?.rule.kind !== 'command') apply(addCommand(project, command, answer).changes);
    apply([addStep(project, command)]);
    if (trigger >= 0 && !lastStepPlays(project, answer))
      apply(answerDifferently(project, trigger, command, answer).changes);
  });
  return changes;
}

function lastStepPlays({ demo }: Project, answer: string): boolean {
  const last = [...rehearse(demo)].at(-1);
  const wanted = runResponse(demo, parseResponse('', answer), new Map([['prompt', last?.prompt ?? '']]));
  return (
    last !== undefined &&
    textOf(last.reply.output) === textOf(wanted.output) &&
    promptOf(last.reply.state) === wanted.variables.get('prompt')
  );
}
