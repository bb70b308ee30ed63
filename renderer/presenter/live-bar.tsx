import { LifeBuoy, Radio } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { quote } from '../../shared/format/quote';
import type { ProgramState } from '../../shared/live/live-program';
import type { LiveStatus } from '../../shared/live/live-status';
import { ACTIONS, intentOf } from '../../shared/show/keymap';
import { Button } from '../ui/button';
import './live.css';

const TICK_MS = 100;
const PROGRAM_STATES: Readonly<Record<ProgramState, string>> = {
  starting: 'is starting',
  'setting-up': 'is being set up',
  ready: 'is ready',
  interrupting: 'is being interrupted',
  stuck: 'shows no prompt',
  ended: 'is not running',
};

/** Which is playing, to be seen from the corner of an eye. */
export function LiveBar({ live, onWayBack }: { live: LiveStatus; onWayBack(): void }): ReactElement {
  const { isLive, hasFinished, takeoverInMs, catchingUp, running } = live;
  const mode = isLive ? 'live' : hasFinished ? 'ended' : 'canned';
  const reason = catchingUp === undefined ? live.reason : undefined;
  return (
    <section className={`live-bar row ${mode}`} aria-label="Live or canned">
      <b className="mode" role="status">
        {mode.toUpperCase()}
      </b>
      <div className="grow">
        {reason !== undefined && (
          <p className="reason" title={reason}>
            {reason}
          </p>
        )}
        <p className={reason === undefined ? 'cut' : 'cut quiet'}>
          <code>{live.program}</code> {activityOf(live)}
        </p>
      </div>
      {takeoverInMs !== undefined && <Countdown live={live} />}
      {isLive || catchingUp !== undefined ? (
        <Button
          label={running ? 'Take over' : isLive ? 'Go canned' : 'Stop'}
          icon={LifeBuoy}
          title={`${ACTIONS['take-over'].label} (${ACTIONS['take-over'].chord})`}
          onClick={() => standin.drive(intentOf('take-over'))}
        />
      ) : (
        !hasFinished && <Button label="Go live again…" icon={Radio} onClick={onWayBack} />
      )}
    </section>
  );
}

function activityOf({ isLive, hasFinished, programState, running, catchingUp }: LiveStatus): string {
  if (hasFinished) return 'has ended, as it does in the demo';
  if (programState !== 'ready') return PROGRAM_STATES[programState];
  if (catchingUp !== undefined) return `is catching up off the stage, at ${quote(catchingUp)}`;
  if (running) return `is running ${quote(running.command)}${running.isImprovised ? ', with no net' : ''}`;
  return isLive ? PROGRAM_STATES.ready : 'still answers questions, but gets no steps';
}

function Countdown({ live }: { live: LiveStatus }): ReactElement {
  const [leftMs, setLeftMs] = useState(live.takeoverInMs ?? 0);
  useEffect(() => {
    const due = performance.now() + (live.takeoverInMs ?? 0);
    const tick = (): void => setLeftMs(Math.max(0, due - performance.now()));
    const ticking = setInterval(tick, TICK_MS);
    tick();
    return () => clearInterval(ticking);
  }, [live]);
  return (
    <p className="figure countdown" role="timer">
      <span className="quiet">canned in</span> <b>{(leftMs / 1000).toFixed(1)} s</b>
    </p>
  );
}
