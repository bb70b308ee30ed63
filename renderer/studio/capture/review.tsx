import { type ReactElement, useEffect, useState } from 'react';
import type { LogReading } from '../../../shared/authoring/studio-view';
import { Dialog, openDialog } from '../dialogs/dialog';
import { TextField } from '../fields';
import { messageOf } from '../state/store';
import type { Destination } from './destination';
import { DiscardButton, leave } from './leaving';
import { ReviewSteps } from './review-steps';

export async function reviewUnfinishedRecording(destination?: Destination): Promise<void> {
  await standin.holdUnfinishedRecording();
  openDialog(<Review isRecording destination={destination} />);
}

interface ReviewProps {
  readonly isRecording?: boolean;
  /** The one that is offered first. */
  readonly destination?: Destination;
}

/** Reads the log that the main process holds, and lets the author go over it. */
export function Review({ isRecording = false, destination = { kind: 'new' } }: ReviewProps): ReactElement {
  const [prompt, setPrompt] = useState<string>();
  const [typedPrompt, setTypedPrompt] = useState('');
  const [reading, setReading] = useState<LogReading>();
  const [share, setShare] = useState<number>();
  useEffect(() => standin.onReadingProgress(setShare), []);
  useEffect(() => {
    standin.readLog({ prompt }).then(setReading, (thrown) => setReading({ warning: messageOf(thrown) }));
  }, [prompt]);

  if (reading?.capture)
    return <ReviewSteps {...reading} capture={reading.capture} isRecording={isRecording} offered={destination} />;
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
