import type { DiskChange } from '../../../shared/authoring/files';
import {
  removesDemo,
  unsavedFiles,
  withConflictResolved,
  withDiskChange,
} from '../../../shared/authoring/working-copy';
import { type EditedDemo, editedDemo, notify, reporting, updateEditedDemo, useStudio } from './store';

const KEEP_INTERVAL_MS = 250;
/** Sending and storing a huge file takes a while, so it is done less often. */
const CHARACTERS_A_MILLISECOND = 5000;

let timer: number | undefined;
let drafted: EditedDemo | undefined;

/** Stores the unsaved text now, and gives whether that worked. An abandoned draft goes once the demo is really left. */
export async function keepDraft({ isAbandoned = false } = {}): Promise<boolean> {
  const { edited } = useStudio.getState();
  if (!edited) return true;
  drafted = edited;
  const unsaved = unsavedFiles(edited);
  const size = unsaved.reduce((sum, { text = '' }) => sum + text.length, 0);
  clearTimeout(timer);
  timer = setTimeout(keepDraftIfChanged, KEEP_INTERVAL_MS + size / CHARACTERS_A_MILLISECOND);
  const draftFailure = await standin.keepDraft({ unsaved, folder: edited.source.folder, isAbandoned });
  if (draftFailure !== useStudio.getState().draftFailure) useStudio.setState({ draftFailure });
  return draftFailure === undefined;
}

function keepDraftIfChanged(): void {
  timer = undefined;
  if (useStudio.getState().edited !== drafted) void reporting(keepDraft);
}

export function keepDraftAsItChanges(): void {
  useStudio.subscribe(() => {
    timer ??= setTimeout(keepDraftIfChanged);
  });
}

export function takeDiskChange(change: DiskChange): void {
  const { edited } = useStudio.getState();
  if (!edited || change.files.length === 0) return;
  updateEditedDemo(withDiskChange(edited, change));
  if (removesDemo(edited, change))
    notify({
      text: 'The demo’s files are gone from the disk. Their text is still here, and Save writes them again.',
      isFailure: true,
    });
}

export function resolveConflict(path: string, keep: 'mine' | 'disk'): void {
  updateEditedDemo(withConflictResolved(editedDemo(), path, keep));
}
