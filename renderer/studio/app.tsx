import type { ReactElement } from 'react';
import { OpenDialog } from './dialogs/dialog';
import { useStudio } from './state/store';
import { Welcome } from './welcome';
import { Workbench } from './workbench';

export function App(): ReactElement {
  const edited = useStudio((state) => state.edited);
  const openings = useStudio((state) => state.openings);
  return (
    <>
      {edited ? <Workbench key={openings} edited={edited} /> : <Welcome />}
      <OpenDialog />
    </>
  );
}
