import type { ReactElement } from 'react';
import type { Progress, Talk } from '../../shared/presenting';

export function Notes({ talk, progress }: { talk: Talk; progress: Progress }): ReactElement {
  const upcoming = talk.steps[progress.spokenStep]?.notes ?? talk.closingNotes;
  return (
    <section className="card notes" aria-label="Notes">
      {progress.trouble && (
        <p className="banner failure" role="alert">
          {progress.trouble}
        </p>
      )}
      {progress.notes.length > 0 && <p className="note aside">{progress.notes.join('\n')}</p>}
      {upcoming.length > 0 ? (
        <p className="note">{upcoming.join('\n')}</p>
      ) : (
        <p className="quiet">No notes for this step.</p>
      )}
    </section>
  );
}
