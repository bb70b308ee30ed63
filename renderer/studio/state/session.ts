import type { StudioView } from '../../../shared/authoring/studio-view';
import { responseTo } from '../../../shared/edit/branch';
import { timelineOf } from '../../../shared/edit/timeline';
import { quote } from '../../../shared/format/diagnostic';
import { fileLocator, memoryFolder } from '../../../shared/format/folder';
import { keepUnsaved } from './disk';
import {
  currentWork,
  messageOf,
  type Notice,
  notify,
  reporting,
  updateWork,
  useStudio,
  type Work,
  workOf,
} from './store';

/** The response with the most to show side by side, so that a first look is a good one. */
function firstFile({ demo }: Work): string {
  const scripted = demo.script.steps.flatMap(({ command }) => responseTo(demo, command) ?? []);
  const played = scripted.filter((response, index) => scripted.indexOf(response) !== index);
  return (played[0] ?? scripted[0])?.file ?? demo.rulesFile;
}

export function showView({ demo, notice: failure, ...library }: StudioView): void {
  const work = demo && workOf(demo);
  let notice: Notice | undefined = failure === undefined ? undefined : { text: failure, isFailure: true };
  let file = work ? (demo.unsaved.find(({ text }) => text !== undefined)?.path ?? firstFile(work)) : '';
  if (work && demo.unsaved.length > 0) notice = { text: 'Unsaved changes from last time are back.' };
  if (work && demo.file !== undefined) {
    const { path } = fileLocator(memoryFolder(work.files))(demo.file);
    if (work.files.has(path)) file = path;
    else notice = { text: `This demo has no file ${quote(demo.file)}.`, isFailure: true };
  }
  useStudio.setState(({ openings }) => ({
    ...library,
    work,
    notice,
    openings: openings + 1,
    selection: { file },
    pinned: [],
  }));
}

/** False if something is still unsaved, which a notice then explains. */
export async function save(mayUseUtf8 = false): Promise<boolean> {
  const failed = (cause: string, action?: Notice['action']): false => {
    notify({ text: `${cause} Your text is still here.`, isFailure: true, action });
    return false;
  };
  try {
    await keepUnsaved();
    const result = await standin.save({ mayUseUtf8 });
    if (result.kind === 'misfit') return failed(result.message, { label: 'Save as UTF-8', run: () => void save(true) });
    notify(undefined);
    if (result.kind === 'copied' && result.view.demo) {
      const { source, disk } = workOf(result.view.demo);
      updateWork({ source, disk, origins: new Map() });
      notify({ text: `Saved as your own copy, in ${source.folder}.` });
    }
    return true;
  } catch (thrown) {
    return failed(messageOf(thrown));
  }
}

export function present(options: Parameters<typeof standin.present>[0] = {}): Promise<void> {
  return reporting(async () => {
    await keepUnsaved();
    await standin.present(options);
    updateWork({ source: { ...currentWork().source, resumableAt: undefined } });
  });
}

export function presentFromSelectedStep(): Promise<void> {
  const item = timelineOf(currentWork().demo.script)[useStudio.getState().selection.item ?? -1];
  return present({ from: item && (item.kind === 'step' ? item.index : item.chapter.firstStep) + 1 });
}
