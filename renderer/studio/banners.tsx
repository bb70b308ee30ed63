import { X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { Button } from '../ui/button';
import { reviewUnfinishedRecording } from './capture/review';
import { openDialog } from './dialogs/dialog';
import { Compare } from './editor/compare';
import { reviewRealAnswers } from './live/keep-answers';
import { present } from './state/demo-actions';
import { resolveConflict } from './state/disk';
import { settleRealAnswers } from './state/real-answers';
import { type EditedDemo, notify, reporting, useStudio } from './state/store';

export function NoticeBanner(): ReactElement {
  const unfinishedRecording = useStudio((state) => state.unfinishedRecording);
  const draftFailure = useStudio((state) => state.draftFailure);
  const damagedFiles = useStudio((state) => state.damagedFiles);
  return (
    <>
      {damagedFiles.map((message) => (
        <div key={message} className="banner failure" role="alert">
          <p className="grow">{message}</p>
          <Button
            variant="icon"
            icon={X}
            label="Dismiss"
            onClick={() => useStudio.setState({ damagedFiles: damagedFiles.filter((other) => other !== message) })}
          />
        </div>
      ))}
      <LatestNotice />
      {draftFailure !== undefined && (
        <p className="banner" role="alert">
          Unsaved text would not survive a crash just now. {draftFailure}
        </p>
      )}
      {unfinishedRecording !== undefined && (
        <div className="banner" role="status">
          <p className="grow">
            A recording is kept, with its secrets unmasked, in <code>{unfinishedRecording}</code>
          </p>
          <Button variant="primary" label="Review it" onClick={() => reporting(reviewUnfinishedRecording)} />
        </div>
      )}
    </>
  );
}

function LatestNotice(): ReactNode {
  const notice = useStudio((state) => state.notice);
  if (!notice) return null;
  return (
    <div className={`banner ${notice.isFailure ? 'failure' : 'news'}`} role="alert">
      <p className="grow">{notice.text}</p>
      {notice.action && <Button label={notice.action.label} onClick={notice.action.run} />}
      <Button variant="icon" icon={X} label="Dismiss" onClick={() => notify(undefined)} />
    </div>
  );
}

export function DemoBanners({ edited: { conflicts, source } }: { edited: EditedDemo }): ReactElement {
  const [path] = conflicts;
  const areAnswersWaiting = useStudio((state) => state.realAnswers?.areSettled === false);
  return (
    <>
      {path !== undefined && (
        <div className="banner" role="alert">
          <p className="grow">
            <code>{path}</code> has changed on disk, and you have changed it here too.
          </p>
          <Button variant="primary" label="Compare" onClick={() => openDialog(<Compare path={path} />)} />
          <Button label="Keep mine" onClick={() => resolveConflict(path, 'mine')} />
          <Button label="Use the disk’s" onClick={() => resolveConflict(path, 'disk')} />
        </div>
      )}
      {source.resumableAt !== undefined && (
        <div className="banner" role="status">
          <p className="grow">The last show of this demo was cut off before step {source.resumableAt + 1}.</p>
          <Button variant="primary" label="Resume there" onClick={() => present({ resume: true })} />
        </div>
      )}
      {areAnswersWaiting && (
        <div className="banner news" role="status">
          <p className="grow">The live show gave real answers that the demo does not have.</p>
          <Button variant="primary" label="Review them" onClick={() => reporting(reviewRealAnswers)} />
          <Button variant="icon" icon={X} label="Dismiss" onClick={settleRealAnswers} />
        </div>
      )}
    </>
  );
}
