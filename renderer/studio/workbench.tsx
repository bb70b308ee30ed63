import { type ReactElement, useDeferredValue, useRef } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import type { Grid } from '../../shared/format/settings';
import { DEFAULT_GRID } from '../../shared/show/look';
import type { Show } from '../../shared/show/show';
import { Contained } from '../ui/contained';
import { DemoBanners, NoticeBanner } from './banners';
import { EditorArea } from './editor/editor-area';
import { Previews } from './preview/previews';
import { TryIt } from './preview/try-it';
import { Problems } from './problems';
import { CommandList } from './sidebar/command-list';
import { ScriptList } from './sidebar/script-list';
import { type EditedDemo, useStudio } from './state/store';
import { StatusBar } from './status-bar';
import { Toolbar } from './toolbar';

/** A list's heading and its buttons need this much. */
const NARROWEST_LIST = 216;
/** In pixels. The usual width holds eighty columns at full size, and type in a narrower cell cannot be read. */
const CONSOLE = { usualWidth: 620, leastCell: 6, margins: 40 };

function consoleWidthFor({ columns }: Grid = DEFAULT_GRID): number {
  return Math.max(CONSOLE.usualWidth, Math.min(columns * CONSOLE.leastCell + CONSOLE.margins, 0.6 * innerWidth));
}

/** The lists and the editor, above a band of previews. Only the whole width of a laptop holds two 80-column outcomes. */
export function Workbench({ edited }: { edited: EditedDemo }): ReactElement {
  const showsProblems = useStudio((state) => state.showsProblems);
  const showsTryIt = useStudio((state) => state.showsTryIt);
  const retryOn = [edited, useStudio((state) => state.selection)];
  // A key's preview comes first, and the script's times after it.
  const listed = useDeferredValue(edited);
  const triedShow = useRef<Show>(undefined);
  return (
    <div className="workbench">
      <Toolbar edited={edited} />
      <NoticeBanner />
      <DemoBanners edited={edited} />
      <main>
        <Group orientation="vertical">
          <Panel minSize={150}>
            <Group>
              <Panel defaultSize="18%" minSize={NARROWEST_LIST}>
                <Contained retryOn={retryOn}>
                  <CommandList edited={edited} />
                </Contained>
              </Panel>
              <Separator aria-label="Resize the commands" />
              <Panel defaultSize="20%" minSize={NARROWEST_LIST}>
                <Contained retryOn={retryOn}>
                  <ScriptList edited={listed} />
                </Contained>
              </Panel>
              <Separator aria-label="Resize the script" />
              <Panel minSize={400}>
                <div className="editing">
                  <Contained retryOn={retryOn}>
                    <EditorArea edited={edited} />
                  </Contained>
                </div>
              </Panel>
            </Group>
          </Panel>
          <Separator aria-label="Resize the editor" />
          <Panel defaultSize="47%" minSize={120}>
            <Group>
              <Panel id="previews" minSize={400}>
                <Contained retryOn={retryOn}>
                  <Previews edited={edited} />
                </Contained>
              </Panel>
              {(showsProblems || showsTryIt) && (
                <>
                  <Separator aria-label="Resize the previews" />
                  <Panel id="beside-previews" defaultSize={consoleWidthFor(edited.demo.settings.size)} minSize={300}>
                    <Contained retryOn={retryOn}>
                      {showsProblems ? (
                        <Problems problems={edited.problems} />
                      ) : (
                        <TryIt demo={edited.demo} show={triedShow} />
                      )}
                    </Contained>
                  </Panel>
                </>
              )}
            </Group>
          </Panel>
        </Group>
      </main>
      <StatusBar edited={edited} />
    </div>
  );
}
