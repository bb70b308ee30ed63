import type { StudioView } from '../../../shared/authoring/studio-view';
import { saverFor, unsavedFiles } from '../../../shared/authoring/working-copy';
import { responseTo } from '../../../shared/edit/branch';
import { fileLocator } from '../../../shared/format/file-locator';
import { memoryFolder } from '../../../shared/format/folder';
import { quote } from '../../../shared/format/quote';
import type { StageStart } from '../../../shared/presenting';
import { keepDraft } from './disk';
import { selectedItem } from './editing';
import {
  type EditedDemo,
  editedDemo,
  editedDemoOf,
  messageOf,
  type Notice,
  notify,
  reporting,
  updateEditedDemo,
  useStudio,
} from './store';

/** The response with the most to show side by side, so that a first look is a good one. */
function firstFile({ demo }: EditedDemo): string {
  const scripted = demo.script.steps.flatMap(({ command }) => responseTo(demo, command) ?? []);
  const seen = new Set<unknown>();
  const playedAgain = scripted.find((response) => seen.has(response) || !seen.add(response));
  return (playedAgain ?? scripted[0])?.file ?? demo.rulesFile;
}

export function showView({ demo, notice: failure, ...library }: StudioView): void {
  const edited = demo && editedDemoOf(demo);
  let notice: Notice | undefined = failure === undefined ? undefined : { text: failure, isFailure: true };
  let file = edited ? (demo.unsaved.find(({ text }) => text !== undefined)?.path ?? firstFile(edited)) : '';
  if (edited && demo.unsaved.length > 0)
    notice = {
      text: edited.disk.has(edited.rulesFile)
        ? 'Unsaved changes from last time are back.'
        : `${demo.folder} is gone, but its unsaved text is back. Save writes it there again.`,
    };
  if (edited && demo.file !== undefined) {
    const { path } = fileLocator(memoryFolder(edited.files))(demo.file);
    if (edited.files.has(path)) file = path;
    else notice = { text: `This demo has no file ${quote(demo.file)}.`, isFailure: true };
  }
  useStudio.setState(({ openings }) => ({
    ...library,
    edited,
    notice,
    openings: openings + 1,
    selection: { file },
    pinned: [],
    realAnswers: undefined,
  }));
}

const saveInTurn = saverFor({ current: editedDemo, update: updateEditedDemo }, async (unsaved, mayUseUtf8: boolean) => {
  const result = await standin.save({ unsaved, mayUseUtf8 });
  if (result.copy) {
    const { files, unsaved: _, ...source } = result.copy;
    updateEditedDemo({ source, disk: new Map(files.map((file) => [file.path, file])), origins: new Map() });
  }
  return result;
});

/** False if something is still unsaved, which a notice then explains. */
export async function save(mayUseUtf8 = false): Promise<boolean> {
  const failed = (cause: string, action?: Notice['action']): false => {
    notify({ text: `${cause} Your text is still here.`, isFailure: true, action });
    return false;
  };
  try {
    const { failure, copy } = await saveInTurn(mayUseUtf8);
    if (failure)
      return failed(
        failure.message,
        failure.isMisfit ? { label: 'Save as UTF-8', run: () => void save(true) } : undefined,
      );
    notify(copy && { text: `Saved as your own copy, in ${copy.folder}.` });
    await keepDraft();
    return true;
  } catch (thrown) {
    return failed(messageOf(thrown));
  }
}

export function present(start: StageStart = {}): Promise<void> {
  return reporting(async () => {
    await standin.present({ ...start, unsaved: unsavedFiles(editedDemo()) });
    forgetCutOffShow();
  });
}

/** A show that was left on purpose leaves nothing to resume. */
export function forgetCutOffShow(): void {
  updateEditedDemo({ source: { ...editedDemo().source, resumableAt: undefined } });
}

export function presentFromSelectedStep(): Promise<void> {
  const item = selectedItem();
  return present({ from: item && (item.kind === 'step' ? item.index : item.chapter.firstStep) + 1 });
}
