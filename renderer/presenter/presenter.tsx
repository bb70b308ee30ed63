import { type ReactElement, useEffect, useState } from 'react';
import type { Progress, StageSetup, Talk } from '../../shared/presenting';
import { DEFAULT_GRID } from '../../shared/show/look';
import { Contained } from '../ui/contained';
import { VariableList } from '../ui/variable-list';
import { Alerts } from './alerts';
import { AnswerableList } from './answerable';
import { Controls } from './controls';
import { Header } from './header';
import { Keys } from './keys';
import { LiveBar } from './live-bar';
import { Mirror } from './mirror';
import { Notes } from './notes';
import { Outline } from './outline';
import { UpNext } from './up-next';
import { WayBackCard } from './way-back';

const NOT_BEGUN: Progress = {
  position: 0,
  spokenStep: 0,
  phase: 'waiting',
  preview: '',
  variables: [],
  notes: [],
  autoplay: false,
  rehearsing: false,
};

export function Presenter({ initialSetup, talk }: { initialSetup: StageSetup; talk: Talk }): ReactElement {
  const [setup, setSetup] = useState(initialSetup);
  const [progress, setProgress] = useState(NOT_BEGUN);
  const [grid, setGrid] = useState(DEFAULT_GRID);
  const [drawer, setDrawer] = useState<'keys' | 'way-back'>();
  // A step that the speaker has unticked stays so for the whole show, however often the list is made anew.
  const [unticked, setUnticked] = useState<readonly number[]>([]);
  const closeDrawer = (): void => setDrawer(undefined);
  const { live, position, answerable, variables } = progress;
  useEffect(() => standin.onSetup(setSetup), []);
  useEffect(() => standin.onProgress(setProgress), []);

  return (
    <div className="presenter">
      <Header talk={talk} progress={progress} />
      <div>
        {live && <LiveBar live={live} onWayBack={() => setDrawer('way-back')} />}
        <Alerts progress={progress} />
      </div>
      <main className="desk">
        <Mirror setup={setup} grid={grid} onGrid={setGrid} />
        <Contained retryOn={[progress]}>
          <UpNext talk={talk} progress={progress} theme={setup.look.theme} grid={grid} />
        </Contained>
        <Notes talk={talk} progress={progress} />
        <div className="side">
          <Contained retryOn={[progress]}>
            <Outline talk={talk} position={progress.spokenStep} />
          </Contained>
          {answerable && <AnswerableList answerable={answerable} live={live} />}
          {!answerable && variables.length > 0 && (
            <section className="card state">
              <h2 className="caption">Variables</h2>
              <VariableList variables={variables} />
            </section>
          )}
        </div>
        {drawer === 'keys' && <Keys setup={setup} onClose={closeDrawer} />}
        {drawer === 'way-back' && live && !live.isLive && (
          <WayBackCard
            situation={`${position} ${live.programState}`}
            unticked={unticked}
            onUnticked={setUnticked}
            onClose={closeDrawer}
          />
        )}
      </main>
      <Controls
        setup={setup}
        progress={progress}
        showsKeys={drawer === 'keys'}
        onKeys={() => setDrawer(drawer === 'keys' ? undefined : 'keys')}
      />
    </div>
  );
}
