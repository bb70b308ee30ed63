import { type ReactElement, useState } from 'react';
import { Button } from '../../ui/button';
import { TextField } from '../fields';
import { showView } from '../state/demo-actions';
import { reporting, useStudio } from '../state/store';
import { Dialog } from './dialog';

export function NewDemo(): ReactElement {
  const [title, setTitle] = useState('My demo');
  return (
    <Dialog title="New demo" confirm="Create" onConfirm={async () => showView(await standin.createDemo({ title }))}>
      <TextField label="Name" required value={title} onChange={setTitle} />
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
      <span className="quiet cut grow">Its folder goes in {home}</span>
      <Button label="Change…" onClick={choose} />
    </p>
  );
}
