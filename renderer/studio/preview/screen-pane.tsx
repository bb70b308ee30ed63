import { Highlighter } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import type { Step } from '../../../shared/format/script';
import { ScriptedMoments } from '../../../shared/show/catch-up';
import { DEFAULT_GRID } from '../../../shared/show/look';
import { type LastOutput, lastOutputAt, spotlightIn } from '../../../shared/show/spotlights';
import { replay } from '../../../shared/terminal/screen-record';
import { Button } from '../../ui/button';
import { addSpotlight } from '../state/marks';
import { type EditedDemo, reporting, useStudio } from '../state/store';
import { Pane, paneGrid } from './panes';

interface ScreenPaneProps {
  readonly edited: EditedDemo;
  readonly stepsPlayed: number;
  /** The last step played is the selected one, and can be given spotlights. */
  readonly isOfStep: boolean;
}

/** The stage's whole screen at one place in the script. The wheel reaches all that the last step printed. */
export function ScreenPane({ edited: { demo, turns }, stepsPlayed, isOfStep }: ScreenPaneProps): ReactElement {
  const { columns, rows } = demo.settings.size ?? DEFAULT_GRID;
  const { text, grid, output } = useMemo(() => {
    const moment = new ScriptedMoments(demo, turns).before(stepsPlayed);
    const output = lastOutputAt(moment);
    const text = replay(moment.screen, rows, Math.max(0, output.lines.length + 2 - rows));
    return { text, output, grid: paneGrid({ columns, rows }, text) };
  }, [demo, turns, stepsPlayed, columns, rows]);

  const step = isOfStep ? demo.script.steps[stepsPlayed - 1] : undefined;
  const mark = useStudio((state) => step?.marks[state.selection.mark ?? -1]?.text);
  const spotlight = useMemo(() => (mark === undefined ? undefined : spotlightIn(output, mark)), [output, mark]);
  const [selected, setSelected] = useState('');
  const obstacle = step && obstacleTo(selected.trim(), step, output);
  return (
    <Pane
      settings={demo.settings}
      grid={grid}
      text={text}
      spotlight={spotlight}
      onSelect={setSelected}
      className="whole-screen"
      scrolls
    >
      <b className="cut">{stepsPlayed === 0 ? 'The screen at the start' : `The screen after step ${stepsPlayed}`}</b>
      {step && (
        <>
          <span className="quiet cut grow hint">{obstacle}</span>
          <Button
            variant="plain"
            icon={Highlighter}
            label="Spotlight"
            disabled={obstacle !== undefined}
            onClick={() => reporting(() => addSpotlight(step, selected))}
          />
        </>
      )}
    </Pane>
  );
}

function obstacleTo(text: string, { marks }: Step, output: LastOutput): string | undefined {
  if (text === '') return 'Select text to point at it';
  if (text.includes('\n')) return 'Select within one line';
  if (marks.some((mark) => mark.text === text)) return 'That has a spotlight';
  return spotlightIn(output, text) ? undefined : 'Select in this step’s own output';
}
