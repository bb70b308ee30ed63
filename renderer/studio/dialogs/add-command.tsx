import { type ReactElement, useState } from 'react';
import { addCommand } from '../../../shared/edit/commands';
import { addStep } from '../../../shared/edit/script';
import { responseText } from '../../../shared/edit/spelling';
import { OutputField } from '../colour/output-field';
import { Checkbox, TextField } from '../fields';
import { edit } from '../state/editing';
import { editedDemo } from '../state/store';
import { Dialog } from './dialog';

export function AddCommand({ initial }: { initial?: string }): ReactElement {
  const [command, setCommand] = useState(initial ?? '');
  const [output, setOutput] = useState('');
  const [isScripted, setScripted] = useState(initial === undefined);
  const add = (): void => {
    const edited = editedDemo();
    const { changes, file } = addCommand(edited, command, responseText(output));
    edit(isScripted ? [...changes, addStep(edited, command)] : changes, { selection: { file } });
  };
  return (
    <Dialog title="Add a command" confirm="Add" holdsWork={output !== ''} onConfirm={add}>
      <TextField
        label="Command"
        placeholder="What you will type"
        required
        isCode
        value={command}
        onChange={setCommand}
      />
      <OutputField
        label="Output"
        placeholder="Paste what the real tool prints"
        hint="Ctrl+Enter adds it."
        isFirst={initial !== undefined}
        value={output}
        onChange={setOutput}
      />
      <Checkbox label="Also add it to the end of the script" checked={isScripted} onChange={setScripted} />
    </Dialog>
  );
}
