import { Fragment, memo, type ReactElement } from 'react';
import type { Talk } from '../../shared/presenting';
import { commandLabel } from '../ui/format';
import './outline.css';

/** More than any talk has. A generated script may have far more, and all of it would freeze the console. */
const STEPS_EACH_WAY = 1000;

/** Steps are drawn in parts, so that a move redraws only the parts that it crosses. */
const STEPS_A_PART = 25;

const jumpTo = (step: number): void => standin.drive({ kind: 'jump', step });
const bringIntoView = (element: HTMLElement | null): void => void element?.scrollIntoView({ block: 'center' });

export const Outline = memo(function Outline({ talk, position }: { talk: Talk; position: number }): ReactElement {
  const firsts = Array.from({ length: Math.ceil(talk.steps.length / STEPS_A_PART) }, (_, part) => part * STEPS_A_PART);
  return (
    <nav className="card outline" aria-label="Chapters and steps">
      {firsts
        .filter((first) => Math.abs(first - position) <= STEPS_EACH_WAY)
        .map((first) => (
          <Part
            key={first}
            talk={talk}
            first={first}
            position={Math.max(first - 1, Math.min(position, first + STEPS_A_PART))}
          />
        ))}
    </nav>
  );
});

interface PartProps {
  readonly talk: Talk;
  readonly first: number;
  /** For a part that does not hold the current step, the step just before it or just after it. */
  readonly position: number;
}

const Part = memo(function Part({ talk, first, position }: PartProps): ReactElement {
  const end = first + STEPS_A_PART;
  const chapters = talk.chapters.filter(({ firstStep }) => firstStep >= first && firstStep < end);
  const holdsPosition = position >= first && position < end;
  return (
    <div className={holdsPosition ? undefined : 'far'}>
      {talk.steps
        .slice(first, end)
        .map(({ command }, offset) => ({ command, step: first + offset }))
        .map(({ command, step }) => (
          <Fragment key={step}>
            {chapters
              .filter(({ firstStep }) => firstStep === step)
              .map(({ text, line }) => (
                <button key={line} type="button" className="caption cut" onClick={() => jumpTo(step)}>
                  {text}
                </button>
              ))}
            <button
              type="button"
              className={`row ${step < position ? 'quiet' : ''}`}
              aria-current={step === position ? 'step' : undefined}
              ref={step === position ? bringIntoView : undefined}
              onClick={() => jumpTo(step)}
            >
              <span className="number quiet">{step + 1}</span>
              <code className="cut">{commandLabel(command)}</code>
            </button>
          </Fragment>
        ))}
    </div>
  );
});
