import type { ReactNode } from 'react';
import { extraAnswersIn } from '../../../shared/capture/extra-answers';
import { isIncidental, type RecordedCommand, recordedAnswers } from '../../../shared/capture/recorded-commands';
import type { Session } from '../../../shared/capture/session';
import { isSameCommand } from '../../../shared/engine/match';
import { stepsLike } from '../../../shared/engine/recurrences';
import type { Demo } from '../../../shared/format/demo';
import { quote } from '../../../shared/format/quote';
import { plural } from '../../../shared/plural';
import { commandLabel } from '../../ui/format';
import { ChoiceField } from '../fields';
import { type Edit, takeAnswerOfStep, takeExtraAnswers, takeSteps } from '../state/take-session';
import type { Destination, StepDestination } from './destination';

const MOST_LEFT_OUT_LISTED = 8;

/** How a session under review would go into the open demo. */
export interface Intake {
  /** The label of the button that does it. */
  readonly confirm: string;
  /** What the author should know, or choose, first. */
  readonly details?: ReactNode;
  /** The number of the command that matters most, counted from 0. */
  readonly focus?: number;
  /** The commands whose output would not be used. */
  readonly unused: readonly string[];
  /** `alongside` is made in the same edit. */
  take(alongside: Edit): void;
}

/** Which command of the session the author has picked as a step's answer, if any. */
export interface AnswerPick {
  readonly picked: number | undefined;
  onPick(picked: number): void;
}

export function intakeOf(demo: Demo, session: Session, destination: Destination, pick: AnswerPick): Intake {
  if (destination.kind === 'step') return asAnswerOfStep(demo, recordedAnswers(session), destination, pick);
  if (destination.kind === 'answers') return asExtraAnswers(demo, recordedAnswers(session));
  return { confirm: 'Add the steps', unused: [], take: (alongside) => takeSteps(session, alongside) };
}

/** Lines wrap anew on any grid, but frames are cut off by one that is smaller than they were drawn on. */
export function gridWarning(demo: Demo, { size, steps }: Session): string | undefined {
  const grid = demo.settings.size;
  if (!size || !grid || (size.columns <= grid.columns && size.rows <= grid.rows)) return undefined;
  if (!steps.some(({ output }) => output.some(({ kind }) => kind === 'frame'))) return undefined;
  return `Output that redraws was recorded at ${size.columns}x${size.rows}, and may be cut off on this demo’s ${grid.columns}x${grid.rows}.`;
}

/** The script's own commands only brought the program to the right place. Anything else may be worth having. */
export function isWorthKeeping(demo: Demo, { unused }: Intake): boolean {
  return unused.some((command) => stepsLike(demo, command).length === 0);
}

function commandsBut(used: readonly RecordedCommand[], all: readonly RecordedCommand[]): string[] {
  const taken = new Set(used);
  return all.flatMap((each) => (taken.has(each) || isIncidental(each.command) ? [] : [each.command]));
}

function asExtraAnswers(demo: Demo, recorded: readonly RecordedCommand[]): Intake {
  const { fresh, leftOut } = extraAnswersIn(demo, recorded);
  const more = leftOut.length - MOST_LEFT_OUT_LISTED;
  return {
    confirm: `Add ${plural(fresh.length, 'answer')}`,
    unused: commandsBut(fresh, recorded),
    take: (alongside) => takeExtraAnswers(fresh, alongside),
    details: leftOut.length > 0 && (
      <p className="quiet masked">
        {leftOut
          .slice(0, MOST_LEFT_OUT_LISTED)
          .map(({ command, reason }) => `${quote(command)} is left out: ${reason}.\n`)}
        {more > 0 && `So are ${more} more.`}
      </p>
    ),
  };
}

function asAnswerOfStep(
  demo: Demo,
  recorded: readonly RecordedCommand[],
  step: StepDestination,
  { picked, onPick }: AnswerPick,
): Intake {
  const isItsCommand = ({ command }: RecordedCommand): boolean => isSameCommand(demo, command, step.command);
  const guesses = [
    recorded.findLastIndex(isItsCommand),
    recorded.findLastIndex(({ command }) => !isIncidental(command)),
  ];
  const focus = picked ?? guesses.find((index) => index >= 0) ?? 0;
  const answer = recorded[focus];
  return {
    confirm: `Replace the answer of step ${step.index + 1}`,
    focus,
    unused: commandsBut(answer ? [answer] : [], recorded),
    take: (alongside) => answer && takeAnswerOfStep(step, answer, alongside),
    details: (
      <>
        <ChoiceField
          label="Its answer is the output of"
          isCode
          value={String(focus)}
          onChange={(chosen) => onPick(Number(chosen))}
          choices={recorded.map(({ command }, index) => [String(index), `${index + 1}  ${commandLabel(command)}`])}
        />
        {answer && !isItsCommand(answer) && (
          <p className="warning">That is another command. The step still types {quote(step.command)}.</p>
        )}
      </>
    ),
  };
}
