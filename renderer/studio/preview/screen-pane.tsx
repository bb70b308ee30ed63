import { type ReactElement, useMemo } from 'react';
import { ScriptedMoments } from '../../../shared/show/catch-up';
import { DEFAULT_GRID } from '../../../shared/show/look';
import { replay } from '../../../shared/terminal/screen-record';
import { usedPart } from '../../console/fit';
import type { EditedDemo } from '../state/store';
import { Pane } from './panes';

interface ScreenPaneProps {
  readonly edited: EditedDemo;
  readonly stepsPlayed: number;
  /** The last step played is the selected one. */
  readonly isOfStep: boolean;
}

/** The stage's whole screen at one place in the script. */
export function ScreenPane({ edited: { demo }, stepsPlayed }: ScreenPaneProps): ReactElement {
  const grid = demo.settings.size ?? DEFAULT_GRID;
  const text = useMemo(
    () => replay(new ScriptedMoments(demo).before(stepsPlayed).screen, grid.rows, 0),
    [demo, stepsPlayed, grid.rows],
  );
  return (
    <Pane settings={demo.settings} grid={usedPart(grid, text)} text={text} className="whole-screen">
      <b className="cut">{stepsPlayed === 0 ? 'The screen at the start' : `The screen after step ${stepsPlayed}`}</b>
    </Pane>
  );
}
