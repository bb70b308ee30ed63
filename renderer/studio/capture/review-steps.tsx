import { type ReactElement, useMemo, useState } from 'react';
import type { LogReading } from '../../../shared/authoring/studio-view';
import { replaceInSession } from '../../../shared/capture/replace';
import { type Capture, countCommands } from '../../../shared/capture/session';
import { demoFilesOf } from '../../../shared/capture/write-demo';
import { RULES_FILE } from '../../../shared/format/demo';
import { plural } from '../../../shared/plural';
import { Button } from '../../ui/button';
import { Dialog } from '../dialogs/dialog';
import { Home } from '../dialogs/new-demo';
import { Checkbox, TextField } from '../fields';
import { showView } from '../state/demo-actions';
import { keepDraft } from '../state/disk';
import { useStudio } from '../state/store';
import { type Destination, DestinationField } from './destination';
import { gridWarning, intakeOf, isWorthKeeping } from './intake';
import { DiscardButton, leave, release } from './leaving';
import { Masked, Replacements } from './privacy';
import { StepList } from './step-list';

interface ReviewStepsProps extends LogReading {
  readonly capture: Capture;
  readonly isRecording: boolean;
  readonly offered: Destination;
}

function titled(files: Map<string, string>, title: string): Map<string, string> {
  return files.set(RULES_FILE, `@title=${title}\n${files.get(RULES_FILE)}`);
}

/** The author goes over a session's steps and its private text, and says where it goes. */
export function ReviewSteps({
  capture,
  warning,
  replacements: remembered = [],
  isRecording,
  offered,
}: ReviewStepsProps): ReactElement {
  const demo = useStudio((state) => state.edited?.demo);
  const [versions, setVersions] = useState([capture.session]);
  const [replacements, setReplacements] = useState(remembered);
  const [remembers, setRemembers] = useState(true);
  const [destination, setDestination] = useState(offered);
  const [title, setTitle] = useState('Captured demo');
  const [picked, setPicked] = useState<number>();
  const [wantsRecording, setWantsRecording] = useState<boolean>();
  const session = versions.at(-1) ?? capture.session;
  const intake = useMemo(
    () =>
      demo && destination.kind !== 'new'
        ? intakeOf(demo, replaceInSession(session, replacements), destination, { picked, onPick: setPicked })
        : undefined,
    [demo, session, replacements, destination, picked],
  );
  const misfit = demo && intake && gridWarning(demo, session);
  const unused = isRecording ? (intake?.unused.length ?? 0) : 0;
  const keepsRecording = unused > 0 && (wantsRecording ?? Boolean(demo && intake && isWorthKeeping(demo, intake)));

  const revise = (changed: typeof versions): void => {
    setVersions(changed);
    // The commands may have other numbers now.
    setPicked(undefined);
  };
  const finish = async (): Promise<void> => {
    const files = demoFilesOf(replaceInSession(session, replacements));
    await standin.checkForLeaks(files);
    intake?.take();
    // The open demo's unsaved text is kept, and is there when it is next opened.
    const isDrafted = await keepDraft();
    if (!intake && !isDrafted) throw new Error('The open demo’s unsaved text cannot be put aside. Save it first.');
    if (!intake) showView(await standin.createDemo({ title, files: titled(files, title) }));
    if (isRecording) await standin.rememberRecording(remembers ? replacements : []);
    await release(keepsRecording || !isDrafted);
  };
  return (
    <Dialog
      isWide
      title={`Review ${plural(countCommands(session), 'step')}`}
      confirm={intake?.confirm ?? 'Create the demo'}
      dismiss={isRecording ? 'Keep for later' : 'Cancel'}
      holdsWork={!isRecording}
      onConfirm={finish}
      onCancel={() => leave(true)}
      otherButtons={
        <>
          <Button label="Undo" disabled={versions.length === 1} onClick={() => revise(versions.slice(0, -1))} />
          {isRecording && <DiscardButton />}
          {unused > 0 && (
            <Checkbox
              label={`Keep the recording, for its ${plural(unused, 'other step')}`}
              checked={keepsRecording}
              onChange={setWantsRecording}
            />
          )}
        </>
      }
    >
      {warning !== undefined && <p className="banner">{warning}</p>}
      {capture.doubts.length > 0 && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
        <p className="banner doubts" tabIndex={0}>
          {capture.doubts.join('\n')}
        </p>
      )}
      <div className="review">
        <StepList
          key={intake?.focus}
          session={session}
          replacements={replacements}
          firstShown={intake?.focus}
          onChange={(changed) => revise([...versions, changed])}
        />
        <div className="review-side">
          <DestinationField value={destination} onChange={setDestination} />
          {misfit && <p className="warning">{misfit}</p>}
          {intake ? (
            intake.details
          ) : (
            <>
              <TextField label="Name" isFirst required value={title} onChange={setTitle} />
              <Home />
            </>
          )}
          <Replacements findings={capture.findings} remembered={remembered} onChange={setReplacements} />
          {isRecording && replacements.length > 0 && (
            <Checkbox label="Remember them on this computer" checked={remembers} onChange={setRemembers} />
          )}
          <Masked masked={capture.masked} />
        </div>
      </div>
    </Dialog>
  );
}
