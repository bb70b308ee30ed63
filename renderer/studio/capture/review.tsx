import { Trash2 } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import type { LogReading } from '../../../shared/authoring/studio-view';
import { appendSession } from '../../../shared/capture/append';
import { replaceInSession } from '../../../shared/capture/replace';
import type { Capture, Replacement } from '../../../shared/capture/session';
import { countCommands } from '../../../shared/capture/session';
import { demoFilesOf } from '../../../shared/capture/write-demo';
import { RULES_FILE } from '../../../shared/format/demo';
import { plural } from '../../../shared/plural';
import { Button } from '../../ui/button';
import { closeDialog, Dialog, openDialog } from '../dialogs/dialog';
import { Home } from '../dialogs/new-demo';
import { ChoiceField, TextField } from '../fields';
import { showView } from '../state/demo-actions';
import { keepDraft } from '../state/disk';
import { edit } from '../state/editing';
import { editedDemo, messageOf, notify, reporting, useStudio } from '../state/store';
import { Privacy } from './privacy';
import { StepList } from './step-list';

export async function reviewUnfinishedRecording(): Promise<void> {
  await standin.holdUnfinishedRecording();
  openDialog(<Review isRecording />);
}

async function release(keepsRecording: boolean): Promise<void> {
  useStudio.setState(await standin.releaseLog({ keepsRecording }));
}

function leave(keepsRecording: boolean): void {
  closeDialog();
  void reporting(() => release(keepsRecording));
}

/** Only this button removes a recording, and its first click only asks. */
function DiscardButton(): ReactElement {
  const [isAsking, setAsking] = useState(false);
  return (
    <Button
      icon={Trash2}
      label={isAsking ? 'Discard it for good?' : 'Discard'}
      onClick={() => (isAsking ? leave(false) : setAsking(true))}
      onBlur={() => setAsking(false)}
    />
  );
}

function titled(files: Map<string, string>, title: string): Map<string, string> {
  return files.set(RULES_FILE, `@title=${title}\n${files.get(RULES_FILE)}`);
}

/** Reads the log that the main process holds, and lets the author go over it. */
export function Review({ isRecording = false }: { isRecording?: boolean }): ReactElement {
  const [prompt, setPrompt] = useState<string>();
  const [typedPrompt, setTypedPrompt] = useState('');
  const [reading, setReading] = useState<LogReading>();
  const [share, setShare] = useState<number>();
  useEffect(() => standin.onReadingProgress(setShare), []);
  useEffect(() => {
    standin.readLog({ prompt }).then(setReading, (thrown) => setReading({ warning: messageOf(thrown) }));
  }, [prompt]);

  if (reading?.capture) return <Steps capture={reading.capture} warning={reading.warning} isRecording={isRecording} />;
  const dismiss = isRecording ? 'Keep for later' : 'Cancel';
  if (!reading) {
    return (
      <Dialog key="reading" title="Reading the session" dismiss={dismiss} onCancel={() => leave(true)}>
        <progress value={share} aria-label="Reading" />
      </Dialog>
    );
  }
  return (
    <Dialog
      title="No steps were found"
      confirm="Try this prompt"
      dismiss={dismiss}
      staysOpen
      onConfirm={() => setPrompt(typedPrompt)}
      onCancel={() => leave(true)}
      otherButtons={isRecording && <DiscardButton />}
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
  isRecording,
}: {
  capture: Capture;
  warning?: string;
  isRecording: boolean;
}): ReactElement {
  const openName = useStudio((state) => state.edited?.source.name);
  const [versions, setVersions] = useState([capture.session]);
  const [replacements, setReplacements] = useState<readonly Replacement[]>([]);
  const [target, setTarget] = useState('new');
  const [title, setTitle] = useState('Captured demo');
  const session = versions.at(-1) ?? capture.session;

  const finish = async (): Promise<void> => {
    const final = replaceInSession(session, replacements);
    const files = demoFilesOf(final);
    await standin.checkForLeaks(files);
    if (target === 'open') edit(appendSession(editedDemo(), final));
    // The open demo's unsaved text is kept, and is there when it is next opened.
    const isDrafted = await keepDraft();
    if (target === 'new' && !isDrafted)
      throw new Error('The open demo’s unsaved text cannot be put aside. Save it first.');
    if (target === 'new') showView(await standin.createDemo({ title, files: titled(files, title) }));
    else notify({ text: `Added ${plural(countCommands(final), 'step')} to the end of the script.` });
    await release(!isDrafted);
  };
  const undo = (
    <Button label="Undo" disabled={versions.length === 1} onClick={() => setVersions(versions.slice(0, -1))} />
  );
  return (
    <Dialog
      isWide
      title={`Review ${plural(countCommands(session), 'step')}`}
      confirm={target === 'new' ? 'Create the demo' : 'Add the steps'}
      dismiss={isRecording ? 'Keep for later' : 'Cancel'}
      holdsWork={!isRecording}
      onConfirm={finish}
      onCancel={() => leave(true)}
      otherButtons={
        <>
          {undo}
          {isRecording && <DiscardButton />}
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
