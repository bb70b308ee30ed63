import { type ReactElement, useEffect, useState } from 'react';
import type { RecordingSetup } from '../../../shared/authoring/recording';
import { DEFAULT_SETTINGS, type Settings } from '../../../shared/format/settings';
import { plural } from '../../../shared/plural';
import { DEFAULT_GRID } from '../../../shared/show/look';
import { Button } from '../../ui/button';
import { useTerminalView } from '../../ui/use-terminal-view';
import { Dialog, openDialog } from '../dialogs/dialog';
import { TextField } from '../fields';
import { messageOf, useStudio } from '../state/store';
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
  if (useStudio.getState().hasUnfinishedRecording) await reviewUnfinishedRecording(destination);
  else openDialog(<RecordDialog setup={await standin.getRecordingSetup()} destination={destination} />);
}

interface Plan {
  readonly setup: RecordingSetup;
  readonly destination: Destination;
}

function recordingSettings(): Settings {
  return useStudio.getState().edited?.demo.settings ?? DEFAULT_SETTINGS;
}

function RecordDialog({ failure, ...plan }: Plan & { failure?: string }): ReactElement {
  const [setup, setSetup] = useState(plan.setup);
  const [destination, setDestination] = useState(plan.destination);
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
      onConfirm={() => openDialog(<LiveConsole setup={setup} destination={destination} />)}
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
          <TerminalToBe />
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
function TerminalToBe(): ReactElement {
  const { theme, size } = recordingSettings();
  const { columns, rows } = size ?? DEFAULT_GRID;
  const { label, background, foreground } = theme;
  const isDemoOpen = useStudio((state) => state.edited !== undefined);
  return (
    <p className="row">
      <code className="terminal-sample" style={{ background, color: foreground }}>
        {columns}x{rows}
      </code>
      <span className="quiet">
        The program gets {columns} columns and {rows} rows, in the {label} theme.
        {isDemoOpen && ' Both follow this demo’s settings.'}
      </span>
    </p>
  );
}

/** The one console whose own input is listened to: a real program needs the answers to its queries. */
function LiveConsole({ setup, destination }: Plan): ReactElement {
  const [{ theme, size = DEFAULT_GRID }] = useState(recordingSettings);
  const { element, view } = useTerminalView(theme, { grid: size, fill: false, largestFont: 18 });

  useEffect(() => {
    if (!view) return;
    const typing = view.terminal.onData(standin.typeIntoRecording);
    const stopOutput = standin.onOutput(({ text }) => view.write(text, standin.acknowledge));
    view.terminal.focus();
    const { program, folder } = setup;
    standin.record({ program, folder, size, isForOpenDemo: destination.kind !== 'new' }).then(
      () => openDialog(<Review isRecording destination={destination} />),
      (thrown) => openDialog(<RecordDialog setup={setup} destination={destination} failure={messageOf(thrown)} />),
    );
    return () => {
      typing.dispose();
      stopOutput();
    };
  }, [view, setup, destination, size]);

  const type = (command: string): void => {
    standin.typeIntoRecording(command);
    view?.terminal.focus();
  };
  return (
    <Dialog isWide title={`Recording ${setup.program}`} dismiss="Stop and review" onCancel={standin.stopRecording}>
      <div className="recording">
        <div ref={element} className="console live" />
        {destination.kind !== 'new' && (
          <CueSheet upTo={destination.kind === 'step' ? destination.index : undefined} onType={type} />
        )}
      </div>
      <p className="quiet">
        {size.columns}x{size.rows}. The recording ends when the program does.
      </p>
    </Dialog>
  );
}
