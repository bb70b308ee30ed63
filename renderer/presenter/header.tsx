import { type ReactElement, useEffect, useState } from 'react';
import type { Progress, Talk } from '../../shared/presenting';
import { minutesAndSeconds } from '../ui/format';

export function Header({ talk, progress }: { talk: Talk; progress: Progress }): ReactElement {
  const { spokenStep, startedAt } = progress;
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const ticking = setInterval(() => setNow(Date.now()), 500);
    return () => clearInterval(ticking);
  }, []);

  const elapsed = Math.floor(Math.max(0, now - (startedAt ?? now)) / 1000) * 1000;
  const left = talk.minutes === undefined ? undefined : talk.minutes * 60_000 - elapsed;
  const chapter = talk.chapters.findLast(({ firstStep }) => firstStep <= spokenStep);
  return (
    <header className="row">
      <h1 className="cut grow">
        {talk.title} {chapter && <span className="quiet">· {chapter.text}</span>}
      </h1>
      {talk.steps.length > 0 && (
        <Figure label="step" value={`${Math.min(spokenStep + 1, talk.steps.length)}/${talk.steps.length}`} />
      )}
      <Figure label="elapsed" value={minutesAndSeconds(elapsed)} />
      {left !== undefined && (
        <Figure label={left < 0 ? 'over' : 'left'} value={minutesAndSeconds(left)} alarming={left < 0} />
      )}
    </header>
  );
}

function Figure({ label, value, alarming }: { label: string; value: string; alarming?: boolean }): ReactElement {
  return (
    <p className="figure">
      <b className={alarming ? 'error' : ''}>{value}</b> <span className="quiet">{label}</span>
    </p>
  );
}
