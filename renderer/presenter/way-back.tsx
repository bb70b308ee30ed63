import { type ReactElement, useEffect, useState } from 'react';
import { quote } from '../../shared/format/quote';
import type { MissedStep, WayBack } from '../../shared/live/live-status';
import { plural } from '../../shared/plural';
import { Button } from '../ui/button';
import { commandLabel } from '../ui/format';
import { Drawer } from './drawer';

interface WayBackProps {
  /** The indexes of the steps that the speaker has unticked. */
  readonly unticked: readonly number[];
  onUnticked(steps: readonly number[]): void;
  onClose(): void;
}

/** Lists all that going live again would run, and runs nothing that is not ticked. The list is made anew when `situation` changes. */
export function WayBackCard({ situation, ...props }: WayBackProps & { readonly situation: string }): ReactElement {
  const [offer, setOffer] = useState<WayBack>();
  // biome-ignore lint/correctness/useExhaustiveDependencies: the offer depends on the situation, in the main process
  useEffect(() => void standin.getWayBack().then(setOffer), [situation]);
  return (
    <Drawer title="Go live again" className="way-back" onClose={props.onClose}>
      {offer && <Offer offer={offer} {...props} />}
    </Drawer>
  );
}

function Offer({ offer, unticked, onUnticked, onClose }: WayBackProps & { readonly offer: WayBack }): ReactElement {
  const { position, afresh, sentAhead } = offer;
  const [startsAfresh, setStartsAfresh] = useState(false);
  const [wantedAgain, setWantedAgain] = useState<readonly number[]>([]);
  const { restart, steps } = (startsAfresh && afresh) || offer;
  // A fresh program needs every step. One that has had a step, even in part, gets it again only when asked.
  const ticked = steps
    .filter(({ index, wasSent }) => !unticked.includes(index) && (restart || !wasSent || wantedAgain.includes(index)))
    .map(({ index }) => index);
  const toggle = (index: number): void => {
    const isTicked = ticked.includes(index);
    onUnticked(isTicked ? [...unticked, index] : unticked.filter((other) => other !== index));
    if (!isTicked && !restart) setWantedAgain([...wantedAgain, index]);
  };
  const agree = (): void => {
    standin.goLive({ position, restarts: restart !== undefined, steps: ticked });
    onClose();
  };
  return (
    <>
      <div className="offer">
        {afresh ? (
          <label className="row">
            <input type="checkbox" checked={startsAfresh} onChange={() => setStartsAfresh(!startsAfresh)} />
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
