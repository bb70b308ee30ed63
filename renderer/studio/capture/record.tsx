import { type ReactElement, useEffect, useState } from 'react';
import type { RecordingSetup } from '../../../shared/authoring/recording';
import { DEFAULT_SETTINGS, type Grid, SETTING_READERS } from '../../../shared/format/settings';
import { plural } from '../../../shared/plural';
import { DEFAULT_GRID } from '../../../shared/show/look';
import type { Theme } from '../../../shared/terminal/themes';
import { Button } from '../../ui/button';
import { useTerminalView } from '../../ui/use-terminal-view';
import { USUAL_GRIDS } from '../choices';
import { Dialog, openDialog } from '../dialogs/dialog';
import { ChoiceField, TextField } from '../fields';
import { editedDemo, messageOf, useStudio } from '../state/store';
import { CueSheet } from './cue-sheet';
import { type Destination, DestinationField } from './destination';
import { Review, reviewUnfinishedRecording } from './review';

const PURPOSES: Record<Destination['kind'], string> = {
  new: 'Do it once for real.',
  script: 'Do it once for real.',
  answers: 'Run what the room might ask for. Each new command gets an answer, and the script stays as it is.',
  step: 'Bring the program to this step, and run it. Only this step’s answer changes, and nothing is run for you.',
};

/** There is one recording at a time, so an unfinished one comes up first. */
export async function beginRecording(destination: Destination): Promise<void> {
  if (useStudio.getState().unfinishedRecording) await reviewUnfinishedRecording(destination);
  else openDialog(<RecordDialog setup={await standin.getRecordingSetup()} destination={destination} />);
}

interface Plan {
  readonly setup: RecordingSetup;
  readonly destination: Destination;
  /** The grid for a new demo, such as `80x24`. */
  readonly newGrid?: string;
}

/** A new demo owes nothing to the one that happens to be open. */
function terminalFor({ destination, newGrid = '' }: Plan): { theme: Theme; size: Grid } {
  if (destination.kind === 'new')
    return { theme: DEFAULT_SETTINGS.theme, size: SETTING_READERS.size.read(newGrid) ?? DEFAULT_GRID };
  const { theme, size = DEFAULT_GRID } = editedDemo().demo.settings;
  return { theme, size };
}

function RecordDialog({ failure, ...plan }: Plan & { failure?: string }): ReactElement {
  const [setup, setSetup] = useState(plan.setup);
  const [destination, setDestination] = useState(plan.destination);
  const [newGrid, setNewGrid] = useState<string>(plan.newGrid ?? USUAL_GRIDS[0]);
  const [trouble, setTrouble] = useState(setup.obstacle ?? failure);
  const forget = (): Promise<void> =>
    standin.forgetReplacements().then(
      () => setSetup((now) => ({ ...now, replacements: [] })),
      (thrown) => setTrouble(messageOf(thrown)),
    );
  return (
    <Dialog
      title={destination.kind === 'step' ? `Re-record step ${destination.index + 1}` : 'Record a session'}
      confirm={setup.obstacle ? undefined : 'Start recording'}
      onConfirm={() => openDialog(<LiveConsole setup={setup} destination={destination} newGrid={newGrid} />)}
    >
      {!setup.obstacle && (
        <>
          <p className="quiet">
            {PURPOSES[destination.kind]} You review it before anything is saved, and keys typed at a password prompt are
            never kept.
          </p>
          <TextField
            label="Program"
            hint="With its arguments, such as gdb ./shop"
            required
            isCode
            value={setup.program}
            onChange={(program) => setSetup({ ...setup, program })}
          />
          <TextField
            label="Start in"
            required
            isCode
            value={setup.folder}
            onChange={(folder) => setSetup({ ...setup, folder })}
          />
          <DestinationField value={destination} onChange={setDestination} />
          {destination.kind === 'new' ? (
            <ChoiceField
              label="Columns and rows. Fewer give larger type on stage"
              value={newGrid}
              onChange={setNewGrid}
              choices={USUAL_GRIDS.map((grid) => [grid, grid])}
            />
          ) : (
            <TerminalToBe {...terminalFor({ setup, destination })} />
          )}
          {setup.replacements.length > 0 && (
            <p className="row">
              <span className="quiet grow">
                The review starts with {plural(setup.replacements.length, 'replacement')} from last time.
              </span>
              <Button label="Forget" onClick={forget} />
            </p>
          )}
        </>
      )}
      {trouble !== undefined && (
        <p className="banner failure" role="alert">
          {trouble}
        </p>
      )}
    </Dialog>
  );
}

/** A program lays its output out for the grid that it is given, so the author should know that beforehand. */
function TerminalToBe({ theme, size: { columns, rows } }: ReturnType<typeof terminalFor>): ReactElement {
  const { label, background, foreground } = theme;
  return (
    <p className="row">
      <code className="terminal-sample" style={{ background, color: foreground }}>
        {columns}x{rows}
      </code>
      <span className="quiet">
        The program gets {columns} columns and {rows} rows, in the {label} theme. Both follow this demo’s settings.
      </span>
    </p>
  );
}

/** The one console whose own input is listened to: a real program needs the answers to its queries. */
function LiveConsole({ setup, destination, newGrid }: Plan): ReactElement {
  const [{ theme, size }] = useState(() => terminalFor({ setup, destination, newGrid }));
  const { element, view } = useTerminalView(theme, { grid: size, fill: false, largestFont: 18 });

  useEffect(() => {
    if (!view) return;
    const typing = view.terminal.onData(standin.typeIntoRecording);
    const stopOutput = standin.onOutput(({ text }) => view.write(text, standin.acknowledge));
    view.terminal.focus();
    const { program, folder } = setup;
    standin.record({ program, folder, size, isForOpenDemo: destination.kind !== 'new' }).then(
      () => openDialog(<Review isRecording destination={destination} />),
      (thrown) =>
        openDialog(
          <RecordDialog setup={setup} destination={destination} newGrid={newGrid} failure={messageOf(thrown)} />,
        ),
    );
    return () => {
      typing.dispose();
      stopOutput();
    };
  }, [view, setup, destination, newGrid, size]);

  const type = (command: string): void => {
    standin.typeIntoRecording(command);
    view?.terminal.focus();
  };
  return (
    <Dialog isWide title={`Recording ${setup.program}`} dismiss="Stop and review" onCancel={standin.stopRecording}>
      <div className="recording">
        <div ref={element} className="console live from-top" />
        {destination.kind !== 'new' && (
          <CueSheet upTo={destination.kind === 'step' ? destination.index : undefined} onType={type} />
        )}
      </div>
      <p className="quiet">
        {size.columns}x{size.rows}. The recording ends when the program does. A typed exit would be its last step, and
        Stop and review adds none.
      </p>
    </Dialog>
  );
}
