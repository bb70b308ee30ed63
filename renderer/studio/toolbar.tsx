import { CircleDot, Columns2, FileInput, FileOutput, House, Play, Radio, Redo2, Save, Undo2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { unsavedFiles } from '../../shared/authoring/working-copy';
import { CommandButton } from './command-button';
import type { EditedDemo } from './state/store';

export function Toolbar({ edited }: { edited: EditedDemo }): ReactElement {
  const { demo, source, history } = edited;
  const isUnsaved = unsavedFiles(edited).length > 0;
  return (
    <header className="toolbar row" data-area>
      <CommandButton command="close-demo" variant="icon" icon={House} />
      <h1 className="cut" title={source.folder}>
        {demo.settings.title || source.name}
      </h1>
      <span className="quiet cut grow" role="status">
        {isUnsaved ? 'Unsaved changes' : source.isBundled ? 'Bundled demo: saving makes your own copy' : 'Saved'}
      </span>
      <CommandButton command="undo" variant="icon" icon={Undo2} disabled={history.past.length === 0} />
      <CommandButton command="redo" variant="icon" icon={Redo2} disabled={history.future.length === 0} />
      <CommandButton command="save" icon={Save} disabled={!isUnsaved} />
      <span className="row icons-when-narrow">
        <CommandButton command="record" icon={CircleDot} label="Record" />
        <CommandButton command="import" icon={FileInput} label="Import" />
        <CommandButton command="export" icon={FileOutput} label="Export" />
      </span>
      <CommandButton command="rehearse" icon={Columns2} />
      <CommandButton command="present-live" icon={Radio} label="Live" />
      <CommandButton command="present" variant="primary" icon={Play} />
    </header>
  );
}
