import { X } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { quote } from '../../shared/format/quote';
import type { WayBack } from '../../shared/live/live-status';
import { plural } from '../../shared/plural';
import { Button } from '../ui/button';
import { commandLabel } from '../ui/format';

/** Lists all that going live again would run, and runs nothing that is not ticked. */
export function WayBackCard({ onClose }: { onClose(): void }): ReactElement {
  const [offer, setOffer] = useState<WayBack>();
  useEffect(() => void standin.getWayBack().then(setOffer), []);
  return (
    <section className="card keys way-back" aria-label="Go live again">
      <div className="row">
        <h2 className="caption grow">Go live again</h2>
        <Button variant="icon" icon={X} label="Close" onClick={onClose} />
      </div>
      {offer && <Offer offer={offer} onClose={onClose} />}
    </section>
  );
}

function Offer({ offer, onClose }: { offer: WayBack; onClose(): void }): ReactElement {
  const { position, restart, steps, sentAhead } = offer;
  // A fresh program needs every step. One that has had a step, even in part, gets it again only when asked.
  const [ticked, setTicked] = useState(steps.filter(({ wasSent }) => restart || !wasSent).map(({ index }) => index));
  const toggle = (index: number): void =>
    setTicked(ticked.includes(index) ? ticked.filter((other) => other !== index) : [...ticked, index]);
  const agree = (): void => {
    standin.goLive({ position, restarts: restart !== undefined, steps: ticked });
    onClose();
  };
  return (
    <>
      <div className="offer">
        {restart && (
          <>
            <p>The program will be started again:</p>
            <pre>{restart.join('\n')}</pre>
          </>
        )}
        <p>{steps.length > 0 ? 'The ticked steps will really run, off the stage:' : 'No step has to be run first.'}</p>
        <ul>
          {steps.map(({ index, command, answers, wasSent }) => (
            <li key={index}>
              <label className="row">
                <input type="checkbox" checked={ticked.includes(index)} onChange={() => toggle(index)} />
                <span className="quiet">{index + 1}</span>
                <code className="grow">{[commandLabel(command), ...answers].join('\n')}</code>
                {wasSent && <span className="warning">sent once already</span>}
              </label>
            </li>
          ))}
        </ul>
        {sentAhead.length > 0 && (
          <p className="warning">
            When you come to {sentAhead.map(quote).join(', ')}, {sentAhead.length > 1 ? 'they' : 'it'} will run a second
            time.
          </p>
        )}
      </div>
      <Button
        variant="primary"
        label={ticked.length > 0 ? `Run ${plural(ticked.length, 'step')} and go live` : 'Go live'}
        onClick={agree}
      />
    </>
  );
}
