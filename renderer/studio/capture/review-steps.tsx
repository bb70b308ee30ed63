import { type ReactElement, useCallback, useMemo, useState } from 'react';
import type { LogReading } from '../../../shared/authoring/studio-view';
import { addChoices } from '../../../shared/capture/add-choices';
import { replaceInSession } from '../../../shared/capture/replace';
import { type Capture, countCommands, type Session } from '../../../shared/capture/session';
import { demoFilesOf } from '../../../shared/capture/write-demo';
import { applyChanges } from '../../../shared/edit/change';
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
import { Masks, useMasking } from './masks';
import { Replacements } from './privacy';
import { type Revision, StepList } from './step-list';

interface ReviewStepsProps extends LogReading {
  readonly capture: Capture;
  readonly isRecording: boolean;
  readonly offered: Destination;
}

function titled(files: Map<string, string>, title: string): Map<string, string> {
  return files.set(RULES_FILE, `@title=${title}\n${files.get(RULES_FILE)}`);
}

function revised(session: Session, revisions: readonly Revision[]): Session {
  return revisions.reduce((now, revision) => revision(now), session);
}

/** The author goes over a session's steps and its private text, and says where it goes. */
export function ReviewSteps({
  capture: first,
  warning,
  replacements: remembered = [],
  isRecording,
  offered,
}: ReviewStepsProps): ReactElement {
  const demo = useStudio((state) => state.edited?.demo);
  const [revisions, setRevisions] = useState<readonly Revision[]>([]);
  const [replacements, setReplacements] = useState(remembered);
  const [remembers, setRemembers] = useState(true);
  const [destination, setDestination] = useState(offered);
  const [title, setTitle] = useState('Captured demo');
  const [picked, setPicked] = useState<number>();
  const [wantsRecording, setWantsRecording] = useState<boolean>();
  const masking = useMasking(first, destination.kind === 'new' ? [] : demo?.maskChoices.digests);
  const { capture } = masking;
  const session = useMemo(() => revised(capture.session, revisions), [capture, revisions]);
  const intakeFor = useCallback(
    (reviewed: Session) =>
      demo && destination.kind !== 'new'
        ? intakeOf(demo, replaceInSession(reviewed, replacements), destination, { picked, onPick: setPicked })
        : undefined,
    [demo, replacements, destination, picked],
  );
  const intake = useMemo(() => intakeFor(session), [intakeFor, session]);
  const misfit = demo && intake && gridWarning(demo, session);
  const unused = isRecording ? (intake?.unused.length ?? 0) : 0;
  const isInDoubt = isRecording && capture.doubts.length > 0;
  const mayKeep = isInDoubt || unused > 0;
  const keepsRecording =
    mayKeep && (wantsRecording ?? (isInDoubt || Boolean(demo && intake && isWorthKeeping(demo, intake))));

  const revise = (changed: readonly Revision[]): void => {
    setRevisions(changed);
    // The commands may have other numbers now.
    setPicked(undefined);
  };
  const finish = async (): Promise<void> => {
    const { session: masked, choices } = await masking.settled();
    const reviewed = revised(masked, revisions);
    const files = demoFilesOf(replaceInSession(reviewed, replacements));
    await standin.checkForLeaks(files);
    intakeFor(reviewed)?.take((open) => addChoices(open.files, choices, replacements, open.demo.rulesFile));
    // The open demo's unsaved text is kept, and is there when it is next opened.
    const isDrafted = await keepDraft();
    if (!intake && !isDrafted) throw new Error('The open demo’s unsaved text cannot be put aside. Save it first.');
    if (!intake)
      showView(
        await standin.createDemo({
          title,
          files: titled(applyChanges(files, addChoices(files, choices, replacements)), title),
        }),
      );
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
          <Button label="Undo" disabled={revisions.length === 0} onClick={() => revise(revisions.slice(0, -1))} />
          {isRecording && <DiscardButton />}
          {mayKeep && (
            <Checkbox
              label={`Keep the recording, ${isInDoubt ? 'to look at it again' : `for its ${plural(unused, 'other step')}`}`}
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
          onChange={(revision) => revise([...revisions, revision])}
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
          <Masks {...masking} />
        </div>
      </div>
    </Dialog>
  );
}
