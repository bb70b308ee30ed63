import { type ReactElement, useEffect, useState } from 'react';
import type { RecordingSetup } from '../../../shared/authoring/studio-view';
import { DEFAULT_SETTINGS } from '../../../shared/format/settings';
import { DEFAULT_GRID } from '../../../shared/show/look';
import { useTerminalView } from '../../ui/use-terminal-view';
import { Dialog, openDialog } from '../dialogs/dialog';
import { TextField } from '../fields';
import { messageOf, useStudio } from '../state/store';
import { Review } from './review';

export function RecordDialog({ setup, failure }: { setup: RecordingSetup; failure?: string }): ReactElement {
  const [program, setProgram] = useState(setup.program);
  const [folder, setFolder] = useState(setup.folder);
  const start = (): void => openDialog(<LiveConsole program={program} folder={folder} />);
  const trouble = setup.obstacle ?? failure;
  return (
    <Dialog title="Record a session" confirm={setup.obstacle ? undefined : 'Start recording'} onConfirm={start}>
      {!setup.obstacle && (
        <>
          <p className="quiet">
            Do it once for real. You can review the steps before anything is saved, and keys typed at a password prompt
            are never kept.
          </p>
          <TextField
            label="Program"
            hint="With its arguments, such as gdb ./shop"
            required
            isCode
            value={program}
            onChange={setProgram}
          />
          <TextField label="Start in" required isCode value={folder} onChange={setFolder} />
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

/** The one console whose own input is listened to: a real program needs the answers to its queries. */
function LiveConsole({ program, folder }: RecordingSetup): ReactElement {
  const [{ theme, size = DEFAULT_GRID }] = useState(
    () => useStudio.getState().edited?.demo.settings ?? DEFAULT_SETTINGS,
  );
  const { element, view } = useTerminalView(theme, { grid: size, fill: false, largestFont: 18 });

  useEffect(() => {
    if (!view) return;
    const typing = view.terminal.onData(standin.typeIntoRecording);
    const stopOutput = standin.onOutput(({ text }) => view.write(text, standin.acknowledge));
    view.terminal.focus();
    standin.record({ program, folder, size }).then(
      () => openDialog(<Review isRecording />),
      (thrown) => openDialog(<RecordDialog setup={{ program, folder }} failure={messageOf(thrown)} />),
    );
    return () => {
      typing.dispose();
      stopOutput();
    };
  }, [view, program, folder, size]);

  return (
    <Dialog isWide title={`Recording ${program}`} dismiss="Stop and review" onCancel={standin.stopRecording}>
      <div ref={element} className="console live" />
      <p className="quiet">The recording ends when the program does.</p>
    </Dialog>
  );
}
