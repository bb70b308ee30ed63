import { Merge, Scissors, Trash2 } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import { replacer } from '../../../shared/capture/replace';
import { dropStep, mergeStep, splitStep } from '../../../shared/capture/review';
import type { Replacement, Session } from '../../../shared/capture/session';
import { stripEscapes } from '../../../shared/terminal/escapes';
import { Button } from '../../ui/button';
import { bringIntoView, isDeleteKey, moveWithinList } from '../../ui/list-keys';
import { CommandText } from '../command-text';
import { listedCommand } from '../listed-command';
import { StepOutput } from './step-output';

interface StepListProps {
  readonly session: Session;
  readonly replacements: readonly Replacement[];
  /** The command that is selected at first, counted from 0. */
  readonly firstShown?: number;
  onChange(revision: Revision): void;
}

/** A correction to the steps. It is made again whenever the session is masked anew. */
export type Revision = (session: Session) => Session;

/** All after the first sign that ends a prompt, or else after the first word. */
function likelyCommand(line: string): string {
  return line.trimEnd().replace(/^.*?[$#%>)\]:] ?(?=\S)|^\S+ +/, '');
}

function splitAt(index: number, at: number): Revision {
  return (session) => {
    const line = session.steps[index]?.output[at];
    return line?.kind === 'line' ? splitStep(session, index, at, likelyCommand(stripEscapes(line.text))) : session;
  };
}

export function StepList({ session, replacements, firstShown = 0, onChange }: StepListProps): ReactElement {
  const [wanted, setWanted] = useState(
    () => [...session.steps.keys()].filter((each) => each === 0 || !session.steps[each]?.inside)[firstShown] ?? 0,
  );
  const [picked, setPicked] = useState<number>();
  const replace = useMemo(() => replacer(replacements), [replacements]);
  const index = Math.min(wanted, session.steps.length - 1);
  const step = session.steps[index];
  let count = 0;
  const numbers = session.steps.map(({ inside }) => (inside ? count : ++count));
  const canDrop = step !== undefined && dropStep(session, index).steps.length > 0;
  const pickedLine = picked === undefined ? undefined : step?.output[picked];
  const select = (next: number): void => {
    setWanted(next);
    setPicked(undefined);
  };
  const apply = (revision: Revision, next: number): void => {
    onChange(revision);
    select(next);
  };
  const drop = (): void => {
    if (canDrop) apply((now) => dropStep(now, index), index);
  };

  return (
    <>
      <ol
        className="list review-steps"
        aria-label="Steps"
        onKeyDown={(event) => (isDeleteKey(event) ? drop() : moveWithinList(event))}
      >
        {session.steps.map(({ command, inside }, each) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: a step is known by its place
          <li key={each}>
            <button
              type="button"
              className="item"
              ref={each === index ? bringIntoView : undefined}
              aria-current={each === index}
              tabIndex={each === index ? 0 : -1}
              onClick={() => select(each)}
            >
              <span className="number quiet">{inside ? '↳' : numbers[each]}</span>
              <CommandText text={listedCommand(stripEscapes(replace(command)))} />
            </button>
          </li>
        ))}
      </ol>
      <section className="review-step" aria-label="Output">
        <div className="row">
          <Button icon={Trash2} label="Drop" disabled={!canDrop} onClick={drop} />
          <Button
            icon={Merge}
            label="Merge up"
            title="This is no command: make it output of the step before"
            disabled={session.steps.length < 2}
            onClick={() => apply((now) => mergeStep(now, index), Math.max(0, index - 1))}
          />
          <Button
            icon={Scissors}
            label="Split at the line"
            title="Pick the line below that is really a prompt and a command"
            disabled={pickedLine?.kind !== 'line'}
            onClick={() => apply(splitAt(index, picked ?? 0), index + 1)}
          />
        </div>
        {step && <StepOutput step={step} replace={replace} picked={picked} onPick={setPicked} />}
      </section>
    </>
  );
}
