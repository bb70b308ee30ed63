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
  const { isLive, reason, trouble, takeoverInMs, catchingUp, running } = live;
  const reasons = [...new Set([reason, trouble])].filter(Boolean).join(' ');
  return (
    <section className={`live-bar row ${isLive ? 'live' : 'canned'}`} aria-label="Live or canned">
      <b className="mode" role="status">
        {isLive ? 'LIVE' : 'CANNED'}
      </b>
      <div className="grow">
        {!isLive && catchingUp === undefined && <p className="reason">{reasons}</p>}
        <p className={isLive || catchingUp !== undefined ? 'cut' : 'cut quiet'}>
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
        <Button label="Go live again…" icon={Radio} onClick={onWayBack} />
      )}
    </section>
  );
}

function activityOf({ isLive, programState, running, catchingUp }: LiveStatus): string {
  if (programState !== 'ready') return PROGRAM_STATES[programState];
  if (catchingUp !== undefined) return `is catching up off the stage, at ${quote(catchingUp)}`;
  if (running) return `is running ${quote(running.command)}${running.isImprovised ? ', with no net' : ''}`;
  return isLive ? PROGRAM_STATES.ready : 'still answers what the demo cannot';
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
