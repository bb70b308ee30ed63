import { type ReactNode, useState } from 'react';
import { quote } from '../../../shared/format/quote';
import { ChoiceField } from '../fields';
import { selectedItem } from '../state/editing';
import { useStudio } from '../state/store';

/** One step, with the command that it had, since the script may change on disk during a recording. */
export interface StepDestination {
  readonly kind: 'step';
  readonly index: number;
  readonly command: string;
}

/** What a session is to become: a new demo, the end of the script, rules outside the script, or one step's answer. */
export type Destination = { readonly kind: 'new' | 'script' | 'answers' } | StepDestination;

/** Undefined unless a step is selected that a real program could answer. */
export function selectedStepAsDestination(): StepDestination | undefined {
  const item = selectedItem();
  if (item?.kind !== 'step' || item.step.isComment) return undefined;
  return { kind: 'step', index: item.index, command: item.step.command };
}

function labelOf(destination: Destination): string {
  if (destination.kind === 'step')
    return `A new answer for step ${destination.index + 1}, ${quote(destination.command)}`;
  return { new: 'A new demo', script: 'The end of the script', answers: 'Extra answers, outside the script' }[
    destination.kind
  ];
}

/** With no demo open there is nothing to choose. */
export function DestinationField({
  value,
  onChange,
}: {
  value: Destination;
  onChange(destination: Destination): void;
}): ReactNode {
  const isDemoOpen = useStudio((state) => state.edited !== undefined);
  const [step] = useState(value.kind === 'step' ? value : selectedStepAsDestination());
  const all: Destination[] = [{ kind: 'new' }, { kind: 'script' }, { kind: 'answers' }, ...(step ? [step] : [])];
  if (!isDemoOpen) return null;
  return (
    <ChoiceField
      label="Where the steps go"
      value={value.kind}
      onChange={(chosen) => onChange(all.find(({ kind }) => kind === chosen) ?? value)}
      choices={all.map((each) => [each.kind, labelOf(each)])}
    />
  );
}
