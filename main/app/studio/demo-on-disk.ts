import path from 'node:path';
import { shell } from 'electron';
import type { DiskChange, UnsavedFile } from '../../../shared/authoring/files';
import type { OpenDemo } from '../../../shared/authoring/studio-view';
import { buildDemo } from '../../../shared/format/demo';
import { memoryFolder } from '../../../shared/format/folder';
import { DiskSnapshot } from '../../files/disk-snapshot';
import { Failure } from '../../files/failure';
import { fingerprintOf } from '../../files/fingerprint';
import { type DemoLocation, type LoadedDemo, rulesPathOf } from '../../files/load';
import { bytesOf, saveFiles } from '../../files/save';
import { watchFolder } from '../../files/watch';
import { storedJournal } from '../stage/saved';
import type { Stored } from '../stored';
import { type Draft, storedDraft } from './saved';

/** The open demo: its folder, and its unsaved text, which is mirrored to disk so that no crash loses it. */
export class DemoOnDisk {
  readonly isBundled: boolean;
  readonly #snapshot: DiskSnapshot;
  readonly #draft: Stored<Draft>;
  readonly #diskChanged: (change: DiskChange) => void;
  readonly #stopWatching: (() => void) | undefined;
  #unsaved: readonly UnsavedFile[];
  #isSaving = false;

  constructor(location: DemoLocation, isBundled: boolean, diskChanged: (change: DiskChange) => void) {
    this.isBundled = isBundled;
    this.#snapshot = new DiskSnapshot(location);
    const rules = this.#snapshot.files.find((file) => file.path === location.rulesFile);
    if (rules?.text === undefined) throw new Failure(`${rulesPathOf(location)} ${rules?.problem ?? 'does not exist'}.`);
    this.#diskChanged = diskChanged;
    this.#draft = storedDraft(rulesPathOf(location));
    this.#unsaved = (this.#draft.read()?.files ?? []).map((file) => ({
      ...file,
      isConflicted: file.isConflicted || file.base !== this.#baseOf(file),
    }));
    this.#stopWatching = isBundled
      ? undefined
      : watchFolder(location.directory, () => this.#isSaving || this.#refresh());
  }

  get location(): DemoLocation {
    return this.#snapshot.location;
  }

  get isUnsaved(): boolean {
    return this.#unsaved.length > 0;
  }

  get view(): OpenDemo {
    const { directory, rulesFile } = this.location;
    return {
      name: path.basename(directory),
      folder: directory,
      rulesFile,
      isBundled: this.isBundled,
      files: this.#snapshot.files,
      unsaved: this.#unsaved,
      resumableAt: storedJournal(this.location).read()?.position,
    };
  }

  /** The demo as the author sees it, unsaved text included. */
  get loaded(): LoadedDemo {
    const remarks = new Map(this.#snapshot.files.map((file) => [file.path, file]));
    const texts = new Map(this.#current.map(({ path: name, text = '' }) => [name, text]));
    return {
      location: this.location,
      demo: buildDemo(memoryFolder(texts, { remarks, location: this.location.directory }), this.location.rulesFile),
    };
  }

  get contents(): Map<string, Buffer> {
    return new Map(this.#current.map((file) => [file.path, bytesOf(this.#snapshot, file, true)]));
  }

  get #current(): Omit<UnsavedFile, 'base'>[] {
    const latest = new Map([...this.#snapshot.files, ...this.#unsaved].map((file) => [file.path, file]));
    return [...latest.values()].filter((file) => file.text !== undefined);
  }

  keep(unsaved: readonly UnsavedFile[]): Promise<void> {
    this.#unsaved = unsaved;
    const files = unsaved.map((file) => ({ ...file, base: this.#baseOf(file) }));
    return this.#draft.write(files.length > 0 ? { version: 1, files } : undefined);
  }

  async save(mayUseUtf8: boolean): Promise<void> {
    const unsaved = this.#unsaved;
    const justChanged = this.#refresh();
    const clash = unsaved.find(
      (file) => file.isConflicted || justChanged.some((changed) => changed.path === file.path),
    );
    if (clash)
      throw new Failure(`${clash.path} has changed on disk too. Choose which version to keep, then save again.`);
    this.#isSaving = true;
    try {
      await saveFiles(this.#snapshot, unsaved, { mayUseUtf8, trash: (file) => shell.trashItem(file) });
      if (this.#unsaved === unsaved) await this.keep([]);
    } finally {
      this.#isSaving = false;
      const changed = this.#snapshot.refresh();
      const isOurs = ({ path: name }: { path: string }): boolean => unsaved.some((file) => file.path === name);
      this.#diskChanged({ files: changed.filter(isOurs), isOurs: true });
      this.#diskChanged({ files: changed.filter((file) => !isOurs(file)), isOurs: false });
    }
  }

  close(): void {
    this.#stopWatching?.();
  }

  #refresh(): DiskChange['files'] {
    const files = this.#snapshot.refresh();
    if (files.length > 0) this.#diskChanged({ files, isOurs: false });
    return files;
  }

  #baseOf(file: UnsavedFile): string {
    const original = this.#snapshot.original(file.path);
    return original ? fingerprintOf(original.text) : '';
  }
}
