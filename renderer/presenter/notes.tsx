import type { ReactElement } from 'react';
import type { Progress, Talk } from '../../shared/presenting';
import { commandLabel } from '../ui/format';

/** The notes of the step whose output is on the stage, and beside them those of the next. */
export function Notes({ talk, progress }: { talk: Talk; progress: Progress }): ReactElement {
  const [shown, next] = [talk.steps[progress.position - 1], talk.steps[progress.position]];
  const shownNotes = shown?.notes ?? [];
  const nextNotes = next?.notes ?? talk.closingNotes;
  const hasShown = shownNotes.length + progress.notes.length > 0;
  return (
    <section className="card notes" aria-label="Notes">
      {progress.trouble && (
        <p className="banner failure" role="alert">
          {progress.trouble}
        </p>
      )}
      <div className="pair">
        {hasShown && (
          <div>
            <Caption label="Now" command={shownNotes.length > 0 ? shown?.command : undefined} />
            {shownNotes.length > 0 && <p className="note">{shownNotes.join('\n')}</p>}
            {progress.notes.length > 0 && <p className="note aside">{progress.notes.join('\n')}</p>}
          </div>
        )}
        {nextNotes.length > 0 && (
          <div>
            <Caption label={next ? 'Next' : 'To close'} command={next?.command} />
            <p className="note">{nextNotes.join('\n')}</p>
          </div>
        )}
      </div>
      {!hasShown && nextNotes.length === 0 && <p className="quiet">No notes for this step.</p>}
    </section>
  );
}

function Caption({ label, command }: { label: string; command?: string }): ReactElement {
  return (
    <h2 className="caption cut">
      {label} {command !== undefined && <code className="command">{commandLabel(command)}</code>}
    </h2>
  );
}
