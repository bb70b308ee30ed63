import { type ReactElement, useState } from 'react';
import type { ToolName } from '../../../shared/format/settings';
import { Button } from '../../ui/button';
import { TOOL_CHOICES } from '../choices';
import { ChoiceField, TextField } from '../fields';
import { showView } from '../state/demo-actions';
import { reporting, useStudio } from '../state/store';
import { Dialog } from './dialog';

export function NewDemo(): ReactElement {
  const [title, setTitle] = useState('My demo');
  const [tool, setTool] = useState<ToolName>('bash');
  return (
    <Dialog
      title="New demo"
      confirm="Create"
      onConfirm={async () => showView(await standin.createDemo({ title, tool }))}
    >
      <TextField label="Name" required value={title} onChange={setTitle} />
      <ChoiceField
        label="The tool that it imitates"
        value={tool}
        onChange={(name) => setTool(name as ToolName)}
        choices={TOOL_CHOICES}
      />
      <Home />
    </Dialog>
  );
}

/** Where a new demo's folder goes. */
export function Home(): ReactElement {
  const home = useStudio((state) => state.home);
  const choose = (): Promise<void> => reporting(async () => useStudio.setState({ home: await standin.chooseHome() }));
  return (
    <p className="row">
      <span className="quiet path grow">Its folder goes in {home}</span>
      <Button label="Change…" onClick={choose} />
    </p>
  );
}
