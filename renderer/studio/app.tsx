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
import { Timeline } from './sidebar/timeline';
import { useStudio, type Work } from './state/store';
import { StatusBar } from './status-bar';
import { Toolbar } from './toolbar';
import { Welcome } from './welcome';

export function App(): ReactElement {
  const work = useStudio((state) => state.work);
  const openings = useStudio((state) => state.openings);
  return (
    <>
      {work ? <Workbench key={openings} work={work} /> : <Welcome />}
      <OpenDialog />
    </>
  );
}

function Workbench({ work }: { work: Work }): ReactElement {
  const showsProblems = useStudio((state) => state.showsProblems);
  const retryOn = [work, useStudio((state) => state.selection)];
  return (
    <div className="workbench">
      <Toolbar work={work} />
      <NoticeBanner />
      <DemoBanners work={work} />
      <main>
        <Group>
          <Panel defaultSize={250} minSize={200}>
            <Group orientation="vertical">
              <Panel minSize={120}>
                <Contained retryOn={retryOn}>
                  <CommandList work={work} />
                </Contained>
              </Panel>
              <Separator aria-label="Resize the commands" />
              <Panel minSize={120}>
                <Contained retryOn={retryOn}>
                  <Timeline work={work} />
                </Contained>
              </Panel>
            </Group>
          </Panel>
          <Separator aria-label="Resize the sidebar" />
          <Panel minSize={300}>
            <div className="column">
              <Contained retryOn={retryOn}>
                <EditorArea work={work} />
              </Contained>
              {showsProblems && <Problems problems={work.problems} />}
            </div>
          </Panel>
          <Separator aria-label="Resize the editor" />
          <Panel defaultSize="48%" minSize={300}>
            <Group orientation="vertical">
              <Panel minSize={120}>
                <Contained retryOn={retryOn}>
                  <Previews work={work} />
                </Contained>
              </Panel>
              <Separator aria-label="Resize the previews" />
              <Panel defaultSize="30%" minSize={100}>
                <Contained retryOn={retryOn}>
                  <TryIt demo={work.demo} />
                </Contained>
              </Panel>
            </Group>
          </Panel>
        </Group>
      </main>
      <StatusBar work={work} />
    </div>
  );
}
