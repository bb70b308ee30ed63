import { X } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import type { StageSetup } from '../../shared/presenting';
import {
  ACTIONS,
  ASSIGNABLE_ACTIONS,
  type AssignableAction,
  type Binding,
  chordOf,
  isAssignable,
  isPrintable,
} from '../../shared/show/keymap';
import { pressOf } from '../console/keyboard';
import { Button } from '../ui/button';
import { chordLabel } from '../ui/format';
import { Drawer } from './drawer';

/** Lists the keys, and gives an action to whichever button of the clicker is pressed next. */
export function Keys({
  setup: { bindings, hasProgram },
  onClose,
}: {
  setup: StageSetup;
  onClose(): void;
}): ReactElement {
  const [listeningFor, setListeningFor] = useState<AssignableAction>();
  const without = (chord: string): Binding[] => bindings.filter((binding) => binding.chord !== chord);

  const listed = Object.entries(ACTIONS).filter(([name]) => hasProgram || name !== 'take-over');

  useEffect(() => {
    const assign = (event: KeyboardEvent): void => {
      if (!listeningFor) return;
      event.preventDefault();
      event.stopPropagation();
      const chord = chordOf(pressOf(event));
      if (!chord) return;
      if (isAssignable(chord)) standin.assignKeys([...without(chord), { chord, action: listeningFor }]);
      setListeningFor(undefined);
    };
    addEventListener('keydown', assign, { capture: true });
    return () => removeEventListener('keydown', assign, { capture: true });
  });

  return (
    <Drawer title="Keys" className="keys" closesAtEscape={!listeningFor} onClose={onClose}>
      <ul>
        {listed.map(([name, { label, chord }]) => {
          const action = ASSIGNABLE_ACTIONS.find((assignable) => assignable === name);
          const isListening = action !== undefined && action === listeningFor;
          return (
            <li key={name} className="row">
              <span className="grow">{label}</span>
              {bindings
                .filter((binding) => binding.action === name)
                .map((binding) => (
                  <Button
                    key={binding.chord}
                    icon={X}
                    label={chordLabel(binding.chord)}
                    title="Remove this key"
                    onClick={() => standin.assignKeys(without(binding.chord))}
                  />
                ))}
              <kbd>{chordLabel(chord)}</kbd>
              <span className="assign">
                {action && (
                  <Button
                    label={isListening ? 'Press the button…' : 'Assign'}
                    aria-label={`Assign a key to ${label}`}
                    aria-pressed={isListening}
                    onClick={() => setListeningFor(isListening ? undefined : action)}
                  />
                )}
              </span>
            </li>
          );
        })}
      </ul>
      {bindings.some(({ chord }) => isPrintable(chord)) && (
        <p className="warning">
          A character that is assigned cannot be typed by hand. In mash it types as any other key does.
        </p>
      )}
    </Drawer>
  );
}
