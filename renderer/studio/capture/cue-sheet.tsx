import { type ReactNode, useState } from 'react';
import { runListOf } from '../../../shared/authoring/run-list';
import { HIDDEN } from '../../../shared/engine/reply';
import { commandLabel, spelledOut } from '../../ui/format';
import { CommandText } from '../command-text';
import { editedDemo } from '../state/store';

/** To a line editor these are keys, of which some run a line. */
const CONTROL_CHARACTER = /\p{Cc}/u;

interface CueSheetProps {
  /** The index of the step that is being recorded again, with which the list ends. */
  readonly upTo: number | undefined;
  onType(command: string): void;
}

/** The script's commands, beside a recording. A click types one, and entering it is left to the person. */
export function CueSheet({ upTo, onType }: CueSheetProps): ReactNode {
  const [steps] = useState(() =>
    runListOf(editedDemo().demo, { program: [] }).steps.filter(({ step }) => step <= (upTo ?? step)),
  );
  if (steps.length === 0) return null;
  return (
    <section className="cue-sheet" aria-label="The script’s commands">
      <p className="quiet">A click types a command. It runs only when you press Enter.</p>
      <ol className="list">
        {steps.map(({ step, command, answers }) => (
          <li key={step}>
            <button
              type="button"
              className="item"
              aria-current={step === upTo}
              disabled={command === '' || CONTROL_CHARACTER.test(command)}
              onClick={() => onType(command)}
            >
              <span className="number quiet">{step + 1}</span>
              <CommandText text={commandLabel(spelledOut(command))} />
            </button>
            {answers.length > 0 && (
              <p className="quiet code answers">
                {answers.map(({ text, isHidden }) => `↳ ${isHidden ? HIDDEN : commandLabel(spelledOut(text))}\n`)}
              </p>
            )}
          </li>
        ))}
      </ol>
    </section>
  );
}
