import { type ReactElement, useEffect, useState } from 'react';
import type { LogReading } from '../../../shared/authoring/studio-view';
import { appendSession } from '../../../shared/capture/append';
import { replaceInSession } from '../../../shared/capture/replace';
import type { Capture, Replacement } from '../../../shared/capture/session';
import { demoFilesOf } from '../../../shared/capture/write-demo';
import { RULES_FILE } from '../../../shared/format/demo';
import { plural } from '../../../shared/plural';
import { Button } from '../../ui/button';
import { closeDialog, Dialog, openDialog } from '../dialogs/dialog';
import { Home } from '../dialogs/new-demo';
import { ChoiceField, TextField } from '../fields';
import { keepUnsaved } from '../state/disk';
import { edit } from '../state/editing';
import { showView } from '../state/session';
import { currentWork, messageOf, notify, useStudio } from '../state/store';
import { Privacy } from './privacy';
import { StepList } from './step-list';

export async function reviewCutOffRecording(): Promise<void> {
  await standin.holdCutOffRecording();
  openDialog(<Review />);
}

async function release(): Promise<void> {
  useStudio.setState(await standin.releaseLog());
}

function titled(files: Map<string, string>, title: string): Map<string, string> {
  return files.set(RULES_FILE, `@title=${title}\n${files.get(RULES_FILE)}`);
}

/** Reads the log that the main process holds, and lets the author go over it. */
export function Review(): ReactElement {
  const [prompt, setPrompt] = useState<string>();
  const [typedPrompt, setTypedPrompt] = useState('');
  const [reading, setReading] = useState<LogReading>();
  const [share, setShare] = useState<number>();
  useEffect(() => standin.onReadingProgress(setShare), []);
  useEffect(() => {
    standin.readLog({ prompt }).then(setReading, (thrown) => setReading({ warning: messageOf(thrown) }));
  }, [prompt]);

  const discard = (): void => {
    closeDialog();
    void release();
  };
  if (reading?.capture) return <Steps capture={reading.capture} warning={reading.warning} onDiscard={discard} />;
  if (!reading) {
    return (
      <Dialog key="reading" title="Reading the session" dismiss="Cancel">
        <progress value={share} aria-label="Reading" />
      </Dialog>
    );
  }
  return (
    <Dialog
      title="No steps were found"
      confirm="Try this prompt"
      dismiss="Discard"
      staysOpen
      onConfirm={() => setPrompt(typedPrompt)}
      onCancel={discard}
    >
      <p role="alert">{reading.warning} Nothing has been written.</p>
      <TextField
        label="Prompt"
        hint="As it stands in the log, or as a regular expression"
        required
        isCode
        value={typedPrompt}
        onChange={setTypedPrompt}
      />
    </Dialog>
  );
}

function Steps({
  capture,
  warning,
  onDiscard,
}: {
  capture: Capture;
  warning?: string;
  onDiscard(): void;
}): ReactElement {
  const openName = useStudio((state) => state.work?.source.name);
  const [versions, setVersions] = useState([capture.session]);
  const [replacements, setReplacements] = useState<readonly Replacement[]>([]);
  const [target, setTarget] = useState('new');
  const [title, setTitle] = useState('Captured demo');
  const session = versions.at(-1) ?? capture.session;

  const finish = async (): Promise<void> => {
    const final = replaceInSession(session, replacements);
    const files = demoFilesOf(final);
    await standin.checkForLeaks(files);
    if (target === 'open') edit(appendSession(currentWork(), final));
    // The open demo's unsaved text is kept, and is there when it is next opened.
    await keepUnsaved();
    if (target === 'new') showView(await standin.createDemo({ title, files: titled(files, title) }));
    else notify({ text: `Added ${plural(final.steps.length, 'step')} to the end of the script.` });
    await release();
  };
  const undo = (
    <Button label="Undo" disabled={versions.length === 1} onClick={() => setVersions(versions.slice(0, -1))} />
  );
  return (
    <Dialog
      isWide
      title={`Review ${plural(session.steps.length, 'step')}`}
      confirm={target === 'new' ? 'Create the demo' : 'Add the steps'}
      dismiss="Discard"
      holdsWork
      onConfirm={finish}
      onCancel={onDiscard}
      otherButtons={undo}
    >
      {warning !== undefined && <p className="banner">{warning}</p>}
      <div className="review">
        <StepList
          session={session}
          replacements={replacements}
          onChange={(changed) => setVersions([...versions, changed])}
        />
        <div className="review-side">
          {openName !== undefined && (
            <ChoiceField
              label="Where the steps go"
              value={target}
              onChange={setTarget}
              choices={[
                ['new', 'A new demo'],
                ['open', `The end of ${openName}`],
              ]}
            />
          )}
          {target === 'new' && (
            <>
              <TextField label="Name" isFirst required value={title} onChange={setTitle} />
              <Home />
            </>
          )}
          <Privacy capture={capture} onChange={setReplacements} />
        </div>
      </div>
    </Dialog>
  );
}
