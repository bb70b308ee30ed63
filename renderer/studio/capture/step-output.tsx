import { type ReactElement, useMemo } from 'react';
import { listedOutput } from '../../../shared/capture/review';
import type { CapturedStep } from '../../../shared/capture/session';
import { readOutput } from '../../../shared/colour/coloured-output';
import { plural } from '../../../shared/plural';
import { stripEscapes } from '../../../shared/terminal/escapes';
import { moveWithinList } from '../../ui/list-keys';
import { ColouredText } from '../colour/coloured-text';

const MOST_LINES_LISTED = 2000;

interface StepOutputProps {
  readonly step: CapturedStep;
  /** Makes the replacements that the author has accepted. */
  replace(text: string): string;
  /** The index in the step's output of the line that is picked. */
  readonly picked: number | undefined;
  onPick(at: number): void;
}

/** What a step under review printed. One of its lines can be picked, to split the step there. */
export function StepOutput({ step, replace, picked, onPick }: StepOutputProps): ReactElement {
  const listed = useMemo(() => listedOutput(step.output), [step]);
  const tabStop = picked ?? listed.find(({ kind }) => kind === 'line')?.at;
  const coloured = (text: string): ReactElement => <ColouredText pieces={readOutput(replace(text))} />;
  return (
    // With no line to pick, the list itself takes the focus, so that the keyboard can scroll it.
    <ol className="list code" tabIndex={tabStop === undefined ? 0 : undefined} onKeyDown={moveWithinList}>
      <li className="typed">{stripEscapes(replace(step.prompt + step.command))}</li>
      {listed.slice(0, MOST_LINES_LISTED).map((each) =>
        each.kind === 'frames' ? (
          <li key={each.at} className="frames">
            <p className="quiet">{plural(each.count, 'frame')} of output that redraws. Where it rests, it shows:</p>
            {coloured(each.rows.slice(0, MOST_LINES_LISTED).join('\n'))}
          </li>
        ) : (
          <li key={each.at}>
            <button
              type="button"
              className="item"
              aria-label={stripEscapes(replace(each.text)).trim() || 'Empty line'}
              aria-current={each.at === picked}
              tabIndex={each.at === tabStop ? 0 : -1}
              onClick={() => onPick(each.at)}
            >
              <span>{coloured(each.text)}</span>
            </button>
          </li>
        ),
      )}
      {listed.length > MOST_LINES_LISTED && (
        <li className="empty">And {plural(listed.length - MOST_LINES_LISTED, 'more line')}.</li>
      )}
    </ol>
  );
}
