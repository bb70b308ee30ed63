import { Plus } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { Capture, Replacement } from '../../../shared/capture/session';
import { Button } from '../../ui/button';

interface Choice extends Replacement {
  readonly id: number;
  readonly kind?: string;
  readonly isAccepted: boolean;
}

const takeFocus = (field: HTMLInputElement | null): void => field?.focus();

interface ReplacementsProps extends Pick<Capture, 'findings'> {
  /** They are accepted from the start. */
  readonly remembered: readonly Replacement[];
  onChange(accepted: Replacement[]): void;
}

function firstChoices({ findings, remembered }: Omit<ReplacementsProps, 'onChange'>): Choice[] {
  const isNew = ({ from }: Replacement): boolean => !remembered.some((each) => each.from === from);
  return [
    ...remembered.map((each) => ({ ...each, kind: 'from last time', isAccepted: true })),
    ...findings.filter(isNew).map((each) => ({ ...each, isAccepted: false })),
  ].map((choice, id) => ({ ...choice, id }));
}

/** Offers a replacement for each name that the audience would see. */
export function Replacements({ onChange, ...offered }: ReplacementsProps): ReactElement {
  const [choices, setChoices] = useState<readonly Choice[]>(() => firstChoices(offered));
  const change = (id: number, changes: Partial<Choice>): void => {
    const changed = choices.map((choice) => (choice.id === id ? { ...choice, ...changes } : choice));
    setChoices(changed);
    onChange(changed.filter(({ isAccepted }) => isAccepted));
  };
  return (
    <>
      <h3 className="caption">Replace everywhere</h3>
      {offered.findings.length === 0 && <p className="quiet">No user names, host names or home paths were found.</p>}
      {choices.map(({ id, kind, from, to, isAccepted }) => (
        <div key={id} className="replacement field">
          <input
            type="checkbox"
            aria-label={`Replace ${from}`}
            checked={isAccepted}
            onChange={(event) => change(id, { isAccepted: event.target.checked })}
          />
          <input
            className="code"
            aria-label={kind ?? 'Text to replace'}
            title={kind}
            placeholder="Old text"
            ref={kind === undefined ? takeFocus : undefined}
            value={from}
            onChange={(event) => change(id, { from: event.target.value })}
          />
          <span aria-hidden>→</span>
          <input
            className="code"
            aria-label={`Replacement for ${from}`}
            placeholder="New text"
            value={to}
            onChange={(event) => change(id, { to: event.target.value, isAccepted: true })}
          />
        </div>
      ))}
      <div>
        <Button
          variant="plain"
          icon={Plus}
          label="Another replacement"
          onClick={() => setChoices([...choices, { id: choices.length, from: '', to: '', isAccepted: true }])}
        />
      </div>
    </>
  );
}
