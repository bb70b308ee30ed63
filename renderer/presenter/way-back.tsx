import { type ReactElement, useEffect, useState } from 'react';
import { quote } from '../../shared/format/quote';
import type { CatchUp, MissedStep, WayBack } from '../../shared/live/live-status';
import { plural } from '../../shared/plural';
import { Button } from '../ui/button';
import { commandLabel } from '../ui/format';
import { Drawer } from './drawer';

/** Lists all that going live again would run, and runs nothing that is not ticked. */
export function WayBackCard({ onClose }: { onClose(): void }): ReactElement {
  const [offer, setOffer] = useState<WayBack>();
  useEffect(() => void standin.getWayBack().then(setOffer), []);
  return (
    <Drawer title="Go live again" className="way-back" onClose={onClose}>
      {offer && <Offer offer={offer} onClose={onClose} />}
    </Drawer>
  );
}

function Offer({ offer, onClose }: { offer: WayBack; onClose(): void }): ReactElement {
  const { position, afresh, sentAhead } = offer;
  const [way, setWay] = useState<CatchUp>(offer);
  const [ticked, setTicked] = useState(() => stepsNeeded(offer));
  const { restart, steps } = way;
  const choose = (chosen: CatchUp): void => {
    setWay(chosen);
    setTicked(stepsNeeded(chosen));
  };
  const toggle = (index: number): void =>
    setTicked(ticked.includes(index) ? ticked.filter((other) => other !== index) : [...ticked, index]);
  const agree = (): void => {
    standin.goLive({ position, restarts: restart !== undefined, steps: ticked });
    onClose();
  };
  return (
    <>
      <div className="offer">
        {afresh ? (
          <label className="row">
            <input type="checkbox" checked={way === afresh} onChange={() => choose(way === afresh ? offer : afresh)} />
            <span>
              Start the program again first
              <span className="quiet hint">Use this if what it was debugging or connected to has died.</span>
            </span>
          </label>
        ) : (
          <p>The program will be started again:</p>
        )}
        {restart && <pre>{restart.join('\n')}</pre>}
        <p>{steps.length > 0 ? 'The ticked steps will really run, off the stage:' : 'No step has to be run first.'}</p>
        <ul>
          {steps.map((step) => (
            <li key={step.index}>
              <StepChoice step={step} isTicked={ticked.includes(step.index)} onToggle={() => toggle(step.index)} />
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

/** A fresh program needs every step. One that has had a step, even in part, gets it again only when asked. */
function stepsNeeded({ restart, steps }: CatchUp): number[] {
  return steps.filter(({ wasSent }) => restart || !wasSent).map(({ index }) => index);
}

interface StepChoiceProps {
  readonly step: MissedStep;
  readonly isTicked: boolean;
  onToggle(): void;
}

function StepChoice({ step: { index, command, answers, wasSent }, isTicked, onToggle }: StepChoiceProps): ReactElement {
  return (
    <label className="row">
      <input type="checkbox" checked={isTicked} onChange={onToggle} />
      <span className="number quiet">{index + 1}</span>
      <span className="grow">
        <code>{commandLabel(command)}</code>
        {answers.length > 0 && (
          <span className="hint">
            <span className="quiet">then</span> <code>{answers.map(commandLabel).join('\n')}</code>
          </span>
        )}
      </span>
      {wasSent && <span className="warning">sent once already</span>}
    </label>
  );
}
