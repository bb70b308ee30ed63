import { afterChanges, type Change, type EditableDemo, inTurn, Refusal } from '../edit/change';
import { addCommand } from '../edit/commands';
import { findRewrite, findRule, meaningOf } from '../engine/match';
import { firstChangedTurn, playScript } from '../engine/play-script';
import { stepsLike } from '../engine/recurrences';
import type { Demo } from '../format/demo';
import { joinLines } from '../format/lines';
import { isIncidental, type RecordedCommand } from './recorded-commands';

// Answers for what the room may ask, which get rules and stay out of the script.

export interface ExtraAnswers {
  readonly fresh: readonly RecordedCommand[];
  readonly leftOut: readonly { readonly command: string; readonly reason: string }[];
}

/** Which of a recording's commands would get a rule. Of several answers to one, the last counts. */
export function extraAnswersIn(demo: Demo, recorded: readonly RecordedCommand[]): ExtraAnswers {
  const asked = recorded.filter(({ command }) => !isIncidental(command));
  const keyOf = (command: string): string =>
    findRule(demo, command)?.isNearMiss ? `~${command.normalize()}` : meaningOf(demo, command);
  const latest = [...new Map(asked.map((each) => [keyOf(each.command), each])).values()];
  return {
    fresh: latest.filter(({ command }) => obstacleTo(demo, command) === undefined),
    leftOut: latest.flatMap(({ command }) => {
      const reason = obstacleTo(demo, command);
      return reason === undefined ? [] : [{ command, reason }];
    }),
  };
}

/** A pattern's answer, or that of a command which is merely alike, gives way to the real one. */
function obstacleTo(demo: Demo, command: string): string | undefined {
  const match = findRule(demo, command);
  const [step] = match?.isNearMiss ? [] : stepsLike(demo, command);
  if (step !== undefined) return `it is step ${step + 1}`;
  if (match && !match.isNearMiss && match.rule.kind !== 'pattern') return 'it has an answer';
  return findRewrite(demo, command) && 'a @rewrite changes it';
}

export function addExtraAnswers(start: EditableDemo, fresh: readonly RecordedCommand[]): Change[] {
  if (fresh.length === 0) throw new Refusal('No command of this session needs an answer.');
  const changes = inTurn(
    start,
    fresh.map(
      ({ command, response }) =>
        (editable: EditableDemo) =>
          addCommand(editable, command, joinLines(response)).changes,
    ),
  );
  const after = afterChanges(start, changes).demo;
  const disturbed = firstChangedTurn([...playScript(start.demo)], [...playScript(after)]);
  if (disturbed !== undefined)
    throw new Refusal(`One of these answers would change what step ${disturbed} prints. Drop it, and try again.`);
  return changes;
}
