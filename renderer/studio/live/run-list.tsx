import type { ReactElement } from 'react';
import type { ListedAnswer, RunList } from '../../../shared/authoring/run-list';
import { spelledOut } from '../../ui/format';
import { Dialog } from '../dialogs/dialog';

interface RunListProps {
  readonly list: RunList;
  /** The person has agreed to another list for this demo. */
  readonly hasChanged: boolean;
  readonly confirm: string;
  onAgree(): unknown;
  onBack(): void;
}

interface Row {
  readonly label: string;
  /** Absent for a hidden answer. */
  readonly text?: string;
  readonly isAnswer?: boolean;
}

function rowsOf({ program, folder, openingAnswers, before, steps }: RunList): Row[] {
  const answerRows = (answers: readonly ListedAnswer[]): Row[] =>
    answers.map(({ text, isHidden }) => ({ label: 'then', text: isHidden ? undefined : text, isAnswer: true }));
  return [
    { label: 'Program', text: program.map((word) => (/^\S+$/.test(word) ? word : `"${word}"`)).join(' ') },
    ...(folder === undefined ? [] : [{ label: 'Starts in', text: folder }]),
    ...answerRows(openingAnswers),
    ...before.map((text) => ({ label: 'Set-up', text })),
    ...steps.flatMap(({ step, command, answers }) => [
      { label: `Step ${step + 1}`, text: command },
      ...answerRows(answers),
    ]),
  ];
}

export function RunListDialog({ list, hasChanged, confirm, onAgree, onBack }: RunListProps): ReactElement {
  return (
    <Dialog
      title="These commands will really run"
      confirm={confirm}
      onConfirm={onAgree}
      dismiss="Back"
      onCancel={onBack}
    >
      {hasChanged && <p className="banner">The list has changed since you last agreed to it.</p>}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the list scrolls by keys, and with the focus here a second Enter agrees to nothing */}
      <section className="live-list" aria-label="What will run" tabIndex={0} data-first-field>
        <dl className="run-list">
          {rowsOf(list).map(({ label, text, isAnswer }, index) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: rows repeat, and never move
            <div key={index} className={isAnswer ? 'answer' : ''}>
              <dt className="quiet">{label}</dt>
              <dd className={text ? 'code' : 'quiet'}>
                {text === undefined ? 'a hidden answer from the script' : spelledOut(text) || 'a bare Enter'}
              </dd>
            </div>
          ))}
        </dl>
      </section>
      <p>Lines that you type by hand really run too, and going back undoes nothing.</p>
    </Dialog>
  );
}
