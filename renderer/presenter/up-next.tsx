import { type ReactElement, useMemo } from 'react';
import { HIDDEN } from '../../shared/engine/reply';
import type { Grid } from '../../shared/format/settings';
import type { Progress, Talk } from '../../shared/presenting';
import type { Hold } from '../../shared/show/output-source';
import { usedPart } from '../../shared/terminal/fit';
import { flowsDown } from '../../shared/terminal/screen-record';
import type { Theme } from '../../shared/terminal/themes';
import { commandLabel, waitingFor } from '../ui/format';
import { Still } from '../ui/still';

const WHAT_NEXT_DOES: Readonly<Record<Progress['phase'], string>> = {
  waiting: 'Next types',
  typing: 'Typing',
  holding: 'Next runs',
  printing: 'After this output',
  held: 'Next types',
  exited: 'The demo has exited',
};

/** The top of a tall answer in type that can be read says more than all of it in specks. */
const MOST_PREVIEW_ROWS = 12;
const LARGEST_PREVIEW_FONT = 16;

interface UpNextProps {
  readonly talk: Talk;
  readonly progress: Progress;
  readonly theme: Theme;
  readonly grid: Grid;
}

export function UpNext({ talk, progress, theme, grid }: UpNextProps): ReactElement {
  const { position, phase, hold, preview, dueMark, excessiveHeight } = progress;
  const step = phase === 'exited' ? undefined : talk.steps[position];
  const previewGrid = useMemo(() => gridFor(preview, grid), [preview, grid]);
  return (
    <section className="card up-next" aria-label="Next command">
      <div>
        {hold && <HoldCue hold={hold} progress={progress} />}
        {dueMark !== undefined && <MarkCue text={dueMark} />}
        {!hold && dueMark === undefined && <StepCue talk={talk} phase={phase} command={step?.command} />}
        {step && excessiveHeight !== undefined && (
          <p className="warning too-tall">
            The next answer takes {excessiveHeight} rows, and the stage has {grid.rows}. Its top will scroll away.
          </p>
        )}
        {step && (hold || dueMark !== undefined) && <h2 className="caption then">Then step {position + 1}</h2>}
      </div>
      {step && <Still text={preview} theme={theme} grid={previewGrid} largestFont={LARGEST_PREVIEW_FONT} fromTop />}
    </section>
  );
}

function gridFor(preview: string, stage: Grid): Grid {
  if (!flowsDown(preview)) return stage;
  const { columns, rows } = usedPart(stage, preview);
  return { columns, rows: Math.min(rows, MOST_PREVIEW_ROWS) };
}

function StepCue({ talk, phase, command }: { talk: Talk; phase: Progress['phase']; command?: string }): ReactElement {
  const ending =
    talk.steps.length > 0
      ? 'End of the script. Typing still works.'
      : 'This demo has no script. Type its commands by hand.';
  return (
    <div className={`cue ${phase}`}>
      <h2 className="caption">{command !== undefined || phase === 'exited' ? WHAT_NEXT_DOES[phase] : 'Next'}</h2>
      {command !== undefined ? (
        <code>{commandLabel(command)}</code>
      ) : (
        <p className="quiet">{phase === 'exited' ? 'Back undoes that.' : ending}</p>
      )}
    </div>
  );
}

function MarkCue({ text }: { text: string }): ReactElement {
  return (
    <div className="cue marking">
      <h2 className="caption">Next spotlights</h2>
      <code>{text}</code>
    </div>
  );
}

/** The stage gives no sign that it is waiting, so this must. */
function HoldCue({ hold, progress: { phase, due, wait } }: { hold: Hold; progress: Progress }): ReactElement {
  const action = phase === 'typing' ? 'Typing' : phase === 'holding' ? 'Next enters' : 'Next types';
  return (
    <div className="cue held" role="status">
      <h2>
        {waitingFor(hold)}
        {wait && wait.total > 1 && `, ${wait.number} of ${wait.total}`}
      </h2>
      {hold.kind === 'wait' && <p>Next goes on too. Back undoes the command.</p>}
      {hold.kind === 'keys' && <p>{hold.isImprovised ? 'Next or Ctrl+C ends it.' : 'Next goes on too.'}</p>}
      {hold.kind === 'question' && !due && <p>The script has none. Type one, or Next enters the line as it is.</p>}
      {hold.kind === 'question' && due && (
        <>
          <p className="caption">{action}</p>
          <code>{hold.isHidden ? HIDDEN : commandLabel(due.text)}</code>
        </>
      )}
    </div>
  );
}
