import { CircleDot, FileInput, FolderOpen, Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import type { KnownDemo } from '../../shared/authoring/studio-view';
import { NoticeBanner } from './banners';
import { CommandButton } from './command-button';
import { showView } from './state/demo-actions';
import { reporting, useStudio } from './state/store';

export function Welcome(): ReactElement {
  const { recent, bundled } = useStudio();
  return (
    <main className="column scroll">
      <NoticeBanner />
      <div className="welcome">
        <h1>Standin</h1>
        <p className="quiet">Terminal and debugger demos that cannot fail. You type, and canned responses answer.</p>
        <div className="row">
          <CommandButton command="new" variant="primary" icon={Plus} label="New demo" />
          <CommandButton command="open" icon={FolderOpen} />
          <CommandButton command="record" icon={CircleDot} label="Record a session…" />
          <CommandButton command="import" icon={FileInput} label="Import a log…" />
        </div>
        <div className="shelves">
          <Shelf
            title="Recent"
            demos={recent}
            showsPaths
            empty="Demos that you open will be listed here. You can also drop a demo’s folder or a log on this window."
          />
          <Shelf title="Bundled demos" demos={bundled} />
        </div>
      </div>
    </main>
  );
}

interface ShelfProps {
  readonly title: string;
  readonly demos: readonly KnownDemo[];
  readonly showsPaths?: boolean;
  readonly empty?: string;
}

function Shelf({ title, demos, showsPaths, empty }: ShelfProps): ReactElement {
  return (
    <section aria-label={title}>
      <h2 className="caption">{title}</h2>
      {demos.length === 0 && <p className="quiet">{empty}</p>}
      {demos.map(({ name, path, hasUnsavedText }) => (
        <button
          key={path}
          type="button"
          className="item"
          onClick={() => reporting(async () => showView(await standin.openKnown(path)))}
        >
          <b>{name}</b>
          {hasUnsavedText && <span className="badge">unsaved text</span>}
          {showsPaths && <span className="quiet cut">{path}</span>}
        </button>
      ))}
    </section>
  );
}
