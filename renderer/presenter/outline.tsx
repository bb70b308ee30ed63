import { Fragment, memo, type ReactElement } from 'react';
import type { Talk } from '../../shared/presenting';
import { commandLabel } from '../ui/format';

/** More than any talk has. A generated script may have far more, and all of it would freeze the console. */
const STEPS_EACH_WAY = 1000;

const jumpTo = (step: number): void => standin.drive({ kind: 'jump', step });
const bringIntoView = (element: HTMLElement | null): void => void element?.scrollIntoView({ block: 'center' });

export const Outline = memo(function Outline({ talk, position }: { talk: Talk; position: number }): ReactElement {
  const first = Math.max(0, position - STEPS_EACH_WAY);
  const last = position + STEPS_EACH_WAY;
  const chapters = talk.chapters.filter(({ firstStep }) => firstStep >= first && firstStep < last);
  return (
    <nav className="card outline" aria-label="Chapters and steps">
      {talk.steps
        .slice(first, last)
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
    </nav>
  );
});
