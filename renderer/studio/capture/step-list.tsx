import { Merge, Scissors, Trash2 } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import { replacer } from '../../../shared/capture/replace';
import { dropStep, mergeStep, splitStep } from '../../../shared/capture/review';
import type { Replacement, Session } from '../../../shared/capture/session';
import { plural } from '../../../shared/plural';
import { stripEscapes } from '../../../shared/terminal/escapes';
import { Button } from '../../ui/button';
import { bringIntoView, isDeleteKey, moveWithinList } from '../../ui/list-keys';
import { listedCommand } from '../listed-command';

const MOST_LINES_LISTED = 2000;

interface StepListProps {
  readonly session: Session;
  readonly replacements: readonly Replacement[];
  /** The command that is selected at first, counted from 0. */
  readonly firstShown?: number;
  onChange(session: Session): void;
}

/** All after the first sign that ends a prompt, or else after the first word. */
function likelyCommand(line: string): string {
  return line.trimEnd().replace(/^.*?[$#%>)\]:] ?(?=\S)|^\S+ +/, '');
}

export function StepList({ session, replacements, firstShown = 0, onChange }: StepListProps): ReactElement {
  const [wanted, setWanted] = useState(
    () => [...session.steps.keys()].filter((each) => each === 0 || !session.steps[each]?.inside)[firstShown] ?? 0,
  );
  const [picked, setPicked] = useState<number>();
  const shown = useMemo(() => {
    const replace = replacer(replacements);
    return (text: string): string => stripEscapes(replace(text));
  }, [replacements]);
  const index = Math.min(wanted, session.steps.length - 1);
  const step = session.steps[index];
  let count = 0;
  const numbers = session.steps.map(({ inside }) => (inside ? count : ++count));
  const canDrop = step !== undefined && dropStep(session, index).steps.length > 0;
  const pickedLine = picked === undefined ? undefined : step?.output[picked];
  const frames = step?.output.filter(({ kind }) => kind === 'frame') ?? [];
  const firstFrame = step?.output.findIndex(({ kind }) => kind === 'frame');
  const lines = (step?.output ?? []).flatMap((printed, at) =>
    printed.kind === 'line'
      ? [{ at, text: printed.text }]
      : printed.kind === 'frame' && at === firstFrame
        ? [{ at, text: `(${plural(frames.length, 'frame')} of output that redraws)` }]
        : [],
  );
  const select = (next: number): void => {
    setWanted(next);
    setPicked(undefined);
  };
  const apply = (changed: Session, next: number): void => {
    onChange(changed);
    select(next);
  };
  const drop = (): void => {
    if (canDrop) apply(dropStep(session, index), index);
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
              <span className="command code">{listedCommand(shown(command))}</span>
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
            onClick={() => apply(mergeStep(session, index), Math.max(0, index - 1))}
          />
          <Button
            icon={Scissors}
            label="Split at the line"
            title="Pick the line below that is really a prompt and a command"
            disabled={pickedLine?.kind !== 'line'}
            onClick={() =>
              pickedLine?.kind === 'line' &&
              apply(splitStep(session, index, picked ?? 0, likelyCommand(stripEscapes(pickedLine.text))), index + 1)
            }
          />
        </div>
        <ol className="list code" onKeyDown={moveWithinList}>
          <li className="typed">{step && shown(step.prompt + step.command)}</li>
          {lines.slice(0, MOST_LINES_LISTED).map(({ at, text }) => (
            <li key={at}>
              <button
                type="button"
                className="item"
                aria-label={shown(text).trim() || 'Empty line'}
                aria-current={at === picked}
                tabIndex={at === (picked ?? lines[0]?.at) ? 0 : -1}
                onClick={() => setPicked(at)}
              >
                {shown(text)}
              </button>
            </li>
          ))}
          {lines.length > MOST_LINES_LISTED && (
            <li className="empty">And {lines.length - MOST_LINES_LISTED} more lines.</li>
          )}
        </ol>
      </section>
    </>
  );
}
