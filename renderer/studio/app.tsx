import type { ReactElement } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { Contained } from '../ui/contained';
import { DemoBanners, NoticeBanner } from './banners';
import { OpenDialog } from './dialogs/dialog';
import { EditorArea } from './editor/editor-area';
import { Previews } from './preview/previews';
import { TryIt } from './preview/try-it';
import { Problems } from './problems';
import { CommandList } from './sidebar/command-list';
import { ScriptList } from './sidebar/script-list';
import { type EditedDemo, useStudio } from './state/store';
import { StatusBar } from './status-bar';
import { Toolbar } from './toolbar';
import { Welcome } from './welcome';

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

function Workbench({ edited }: { edited: EditedDemo }): ReactElement {
  const showsProblems = useStudio((state) => state.showsProblems);
  const retryOn = [edited, useStudio((state) => state.selection)];
  return (
    <div className="workbench">
      <Toolbar edited={edited} />
      <NoticeBanner />
      <DemoBanners edited={edited} />
      <main>
        <Group>
          <Panel defaultSize={250} minSize={200}>
            <Group orientation="vertical">
              <Panel minSize={120}>
                <Contained retryOn={retryOn}>
                  <CommandList edited={edited} />
                </Contained>
              </Panel>
              <Separator aria-label="Resize the commands" />
              <Panel minSize={120}>
                <Contained retryOn={retryOn}>
                  <ScriptList edited={edited} />
                </Contained>
              </Panel>
            </Group>
          </Panel>
          <Separator aria-label="Resize the sidebar" />
          <Panel minSize={300}>
            <div className="column">
              <Contained retryOn={retryOn}>
                <EditorArea edited={edited} />
              </Contained>
              {showsProblems && <Problems problems={edited.problems} />}
            </div>
          </Panel>
          <Separator aria-label="Resize the editor" />
          <Panel defaultSize="48%" minSize={300}>
            <Group orientation="vertical">
              <Panel minSize={120}>
                <Contained retryOn={retryOn}>
                  <Previews edited={edited} />
                </Contained>
              </Panel>
              <Separator aria-label="Resize the previews" />
              <Panel defaultSize="30%" minSize={100}>
                <Contained retryOn={retryOn}>
                  <TryIt demo={edited.demo} />
                </Contained>
              </Panel>
            </Group>
          </Panel>
        </Group>
      </main>
      <StatusBar edited={edited} />
    </div>
  );
}
