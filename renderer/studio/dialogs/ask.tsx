import { type ReactElement, useState } from 'react';
import { TextField } from '../fields';
import { Dialog, openDialog } from './dialog';

interface Question {
  readonly title: string;
  readonly label: string;
  readonly confirm: string;
  readonly initial?: string;
  readonly hint?: string;
  /** True unless it says otherwise. */
  readonly isCode?: boolean;
  readonly suggestions?: readonly string[];
  answered(text: string): unknown;
}

/** A dialog with one line to fill in. */
export function ask(question: Question): void {
  openDialog(<Ask {...question} />);
}

function Ask({ title, confirm, initial = '', answered, ...field }: Question): ReactElement {
  const [text, setText] = useState(initial);
  return (
    <Dialog title={title} confirm={confirm} onConfirm={() => answered(text)}>
      <TextField isCode {...field} value={text} onChange={setText} />
    </Dialog>
  );
}
