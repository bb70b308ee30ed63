import { applyChanges, type Change, Refusal, write } from '../edit/change';
import { isPlainPath } from '../format/folder';
import { quote } from '../format/quote';
import type { DiskChange, DiskFile, UnsavedFile } from './files';
import { NO_HISTORY, rebase, remember, type UndoHistory, type Version } from './undo-history';

/** The one owner of a demo's text while it is edited. Whatever differs from `disk` is unsaved. */
export interface WorkingCopy extends Version {
  readonly rulesFile: string;
  /** What the disk was last heard to hold. */
  readonly disk: ReadonlyMap<string, DiskFile>;
  /** Files changed both here and on disk. */
  readonly conflicts: readonly string[];
  readonly history: UndoHistory;
}

/** `drafted` is the unsaved text that an earlier run left. */
export function workingCopyOf(
  rulesFile: string,
  onDisk: readonly DiskFile[],
  drafted: readonly UnsavedFile[],
): WorkingCopy {
  const disk = new Map(onDisk.map((file) => [file.path, file]));
  const latest = new Map([...onDisk, ...drafted].map(({ path, text }) => [path, text]));
  // If the folder is gone, the draft may be all that is left of the demo.
  latest.set(rulesFile, latest.get(rulesFile) ?? '');
  const clashes = ({ path, text, base, isConflicted }: UnsavedFile): boolean => {
    const theirs = disk.get(path);
    return theirs?.text !== undefined && theirs.text !== text && (isConflicted || theirs.fingerprint !== base);
  };
  return {
    rulesFile,
    disk,
    files: new Map([...latest].flatMap(([path, text]) => (text === undefined ? [] : [[path, text]]))),
    origins: new Map(drafted.flatMap(({ path, origin }) => (origin === undefined ? [] : [[path, origin]]))),
    conflicts: drafted.filter(clashes).map(({ path }) => path),
    history: NO_HISTORY,
  };
}

export function unsavedFiles({ files, disk, origins, conflicts }: WorkingCopy): UnsavedFile[] {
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

/** `run` names a run of edits, such as typing in one field, that undo takes back together. */
export function withEdit(copy: WorkingCopy, changes: readonly Change[], run?: string): WorkingCopy {
  const origins = new Map(copy.origins);
  for (const change of changes) {
    const path = change.kind === 'rename' ? change.to : change.path;
    if (!isPlainPath(path)) throw new Refusal(`${quote(path)} is not a file of this demo's folder.`);
    if (change.kind === 'rename') origins.set(path, origins.get(change.path) ?? change.path);
  }
  const size = changes.reduce((sum, { path }) => sum + (copy.files.get(path)?.length ?? 0), 0);
  return {
    ...copy,
    files: applyChanges(copy.files, changes),
    origins,
    history: remember(copy.history, copy, size, run),
  };
}

export function removesDemo({ rulesFile }: WorkingCopy, { files, isOurs }: DiskChange): boolean {
  return !isOurs && files.some(({ path, text }) => path === rulesFile && text === undefined);
}

/** A clean file follows the disk, and an edited one becomes a conflict. If the whole demo goes, its text stays. */
export function withDiskChange(copy: WorkingCopy, change: DiskChange): WorkingCopy {
  if (change.files.length === 0) return copy;
  const [disk, conflicts] = [new Map(copy.disk), new Set(copy.conflicts)];
  const isDemoGone = removesDemo(copy, change);
  const followed: Change[] = [];
  for (const file of change.files) {
    const { path, text } = file;
    const [mine, before] = [copy.files.get(path), disk.get(path)?.text];
    if (text === undefined && file.problem === undefined && !file.font) disk.delete(path);
    else disk.set(path, file);
    if (text === before) continue;
    const follows = !change.isOurs && mine === before && !(isDemoGone && text === undefined);
    if (follows) followed.push(text === undefined ? { kind: 'delete', path } : write(path, text));
    if (change.isOurs || follows || mine === text || text === undefined) conflicts.delete(path);
    else conflicts.add(path);
  }
  return {
    ...copy,
    disk,
    files: applyChanges(copy.files, followed),
    origins: new Map([...copy.origins].filter(([path]) => !disk.has(path))),
    conflicts: [...conflicts],
    history: followed.length > 0 ? rebase(copy.history, followed) : copy.history,
  };
}

export function withConflictResolved(copy: WorkingCopy, path: string, keep: 'mine' | 'disk'): WorkingCopy {
  const chosen = keep === 'disk' ? withEdit(copy, [write(path, copy.disk.get(path)?.text ?? '')]) : copy;
  return { ...chosen, conflicts: copy.conflicts.filter((other) => other !== path) };
}

/** Where a working copy lives while it changes. */
export interface WorkingCopyHolder {
  current(): WorkingCopy;
  update(copy: WorkingCopy): void;
}

/** Saves take turns, so that each starts from what the last one left on disk. Editing may go on meanwhile. */
export function saverFor<Options, Report extends { readonly changes: readonly DiskChange[] }>(
  holder: WorkingCopyHolder,
  send: (unsaved: readonly UnsavedFile[], options: Options) => Promise<Report>,
): (options: Options) => Promise<Report> {
  let lastTurn: Promise<unknown> = Promise.resolve();
  return (options) => {
    const turn = lastTurn.then(async () => {
      const report = await send(unsavedFiles(holder.current()), options);
      holder.update(report.changes.reduce(withDiskChange, holder.current()));
      return report;
    });
    lastTurn = turn.catch(() => {});
    return turn;
  };
}
