import type { DiskChange, UnsavedFile } from '../../../shared/authoring/files';
import { rebase } from '../../../shared/authoring/undo-history';
import { type Change, write } from '../../../shared/edit/change';
import { edit } from './editing';
import { currentWork, notify, reporting, updateWork, useStudio, type Work } from './store';

const KEEP_INTERVAL_MS = 250;
/** Sending and storing a huge file takes a while, so it is done less often. */
const CHARACTERS_A_MILLISECOND = 5000;

export function unsavedFiles({ files, disk, origins, conflicts }: Work): UnsavedFile[] {
  return [...new Set([...files.keys(), ...disk.keys()])]
    .filter((path) => files.get(path) !== disk.get(path)?.text)
    .map((path) => ({
      path,
      text: files.get(path),
      origin: origins.get(path),
      base: disk.get(path)?.fingerprint ?? '',
      isConflicted: conflicts.includes(path),
    }));
}

let timer: number | undefined;
let kept: Work | undefined;

/** Gives the main process the unsaved text now. Saving, presenting and exporting all work from that. */
export async function keepUnsaved(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  const { work } = useStudio.getState();
  if (!work || work === kept) return;
  kept = work;
  const unsaved = unsavedFiles(work);
  const size = unsaved.reduce((sum, { text = '' }) => sum + text.length, 0);
  timer = setTimeout(() => reporting(keepUnsaved), KEEP_INTERVAL_MS + size / CHARACTERS_A_MILLISECOND);
  await standin.keepUnsaved(unsaved);
}

export function keepUnsavedAsItChanges(): void {
  useStudio.subscribe(() => {
    timer ??= setTimeout(() => reporting(keepUnsaved));
  });
}

/** A clean file follows the disk; an edited one becomes a conflict. */
export function takeDiskChange({ files: changed, isOurs }: DiskChange): void {
  const { work } = useStudio.getState();
  if (!work || changed.length === 0) return;
  const [files, disk, conflicts] = [new Map(work.files), new Map(work.disk), new Set(work.conflicts)];
  const isDemoGone = !isOurs && changed.some(({ path, text }) => path === work.demo.rulesFile && text === undefined);
  const followed: Change[] = [];
  for (const file of changed) {
    const { path, text } = file;
    const isClean = files.get(path) === disk.get(path)?.text;
    if (text === undefined && file.problem === undefined) disk.delete(path);
    else disk.set(path, file);
    if (isOurs || (isDemoGone && text === undefined)) continue;
    if (isClean && text === undefined) files.delete(path);
    else if (isClean && text !== undefined) files.set(path, text);
    if (isClean) followed.push(text === undefined ? { kind: 'delete', path } : write(path, text));
    if (files.get(path) === text || text === undefined) conflicts.delete(path);
    else conflicts.add(path);
  }
  const origins = new Map([...work.origins].filter(([path]) => !disk.has(path)));
  const history = followed.length > 0 ? rebase(work.history, followed) : work.history;
  updateWork({ files, disk, origins, conflicts: [...conflicts], history });
  if (isDemoGone)
    notify({
      text: 'The demo’s files are gone from the disk. Their text is still here, and Save writes them again.',
      isFailure: true,
    });
}

export function resolveConflict(path: string, keep: 'mine' | 'disk'): void {
  const { conflicts, disk } = currentWork();
  if (keep === 'disk') edit([write(path, disk.get(path)?.text ?? '')]);
  updateWork({ conflicts: conflicts.filter((other) => other !== path) });
}
