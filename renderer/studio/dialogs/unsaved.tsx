import { unsavedFiles } from '../../../shared/authoring/working-copy';
import { plural } from '../../../shared/plural';
import { Button } from '../../ui/button';
import { save } from '../state/demo-actions';
import { keepDraft } from '../state/disk';
import { reporting, useStudio } from '../state/store';
import { closeDialog, Dialog, openDialog } from './dialog';

/** Runs `leave` once nothing is unsaved, asking the author if something is. If they stay after all, so does their text. */
export function afterSettlingUnsaved(leave: () => unknown): void {
  const { edited } = useStudio.getState();
  const count = edited ? unsavedFiles(edited).length : 0;
  if (!edited || count === 0) {
    // The draft may still hold text that has since been undone.
    void reporting(() => keepDraft().then(() => leave()));
    return;
  }
  const discard = async (): Promise<void> => {
    closeDialog();
    await keepDraft({ isAbandoned: true });
    await leave();
  };
  const saveFirst = async (): Promise<void> => {
    closeDialog();
    // More may have been typed while the save ran.
    if (await save()) afterSettlingUnsaved(leave);
  };
  openDialog(
    <Dialog
      title={`Save the changes to ${edited.source.name}?`}
      confirm="Save"
      onConfirm={saveFirst}
      otherButtons={<Button label="Don’t save" onClick={() => reporting(discard)} />}
    >
      <p>The changes are in {plural(count, 'file')}.</p>
    </Dialog>,
  );
}
