import fs from 'node:fs';
import path from 'node:path';
import type { DiskFile, SaveReport, UnsavedFile } from '../../shared/authoring/files';
import { buildDemo } from '../../shared/format/demo';
import { memoryFolder } from '../../shared/format/folder';
import { listFiles } from './disk-folder';
import { DiskSnapshot } from './disk-snapshot';
import { causeOf, Failure } from './failure';
import type { LoadedDemo } from './load';
import { type DemoLocation, rulesPathOf } from './locate';
import { bytesOf, Misfit, type SaveOptions, saveFiles } from './save';
import type { Stored } from './stored';

/** A copy of the unsaved text, for after a crash. */
export interface Draft {
  readonly version: 1;
  readonly files: readonly UnsavedFile[];
}

/** The disk's side of an open demo: its folder and its draft. The editor owns the unsaved text, and hands it in each time. */
export class DemoOnDisk {
  readonly #snapshot: DiskSnapshot;
  readonly #draft: Stored<Draft>;
  #isSaving = false;

  constructor(location: DemoLocation, draft: Stored<Draft>) {
    this.#draft = draft;
    const drafted = this.drafted.map((file) => file.path);
    this.#snapshot = new DiskSnapshot(location, drafted);
    const rules = this.files.find((file) => file.path === location.rulesFile);
    // A draft is worth opening even if its folder is gone.
    if (rules?.text === undefined && drafted.length === 0)
      throw new Failure(`${rulesPathOf(location)} ${rules?.problem ?? 'does not exist'}.`);
  }

  get location(): DemoLocation {
    return this.#snapshot.location;
  }

  get files(): DiskFile[] {
    return this.#snapshot.files;
  }

  get drafted(): readonly UnsavedFile[] {
    return this.#draft.read()?.files ?? [];
  }

  /** The demo as the author sees it. */
  loadedWith(unsaved: readonly UnsavedFile[]): LoadedDemo {
    const { location } = this;
    const remarks = new Map(this.files.map((file) => [file.path, file]));
    const texts = new Map(this.#latest(unsaved).map(({ path: name, text = '' }) => [name, text]));
    return {
      location,
      demo: buildDemo(memoryFolder(texts, { remarks, location: location.directory }), location.rulesFile),
    };
  }

  /** The whole folder as the author sees it, with the files that are no part of the show. */
  contentsWith(unsaved: readonly UnsavedFile[]): Map<string, Buffer> {
    const { directory } = this.location;
    const others = listFiles(directory).filter((name) => !this.#snapshot.original(name));
    return new Map([
      ...others.map((name) => [name, fs.readFileSync(path.join(directory, name))] as const),
      ...this.#latest(unsaved).map((file) => [file.path, bytesOf(this.#snapshot, file, true)] as const),
    ]);
  }

  /** Gives why the draft could not be written, if it could not. */
  keepDraft(files: readonly UnsavedFile[]): Promise<string | undefined> {
    return this.#draft.write(files.length > 0 ? { version: 1, files } : undefined);
  }

  /** The files that others have changed. What changes during a save is in that save's report instead. */
  refresh(): DiskFile[] {
    return this.#isSaving ? [] : this.#snapshot.refresh();
  }

  /** Never throws: also a save that fails may have written some files, which the editor must hear of. */
  async save(unsaved: readonly UnsavedFile[], options: SaveOptions): Promise<SaveReport> {
    this.#isSaving = true;
    // A new file may turn out to be on disk already, under a name that nothing used.
    for (const file of unsaved) this.#snapshot.follow(file.path);
    const earlier = this.#snapshot.refresh();
    let failure: SaveReport['failure'];
    try {
      await this.keepDraft(unsaved);
      await saveFiles(this.#snapshot, unsaved, options);
    } catch (thrown) {
      failure = { message: causeOf(thrown), isMisfit: thrown instanceof Misfit };
    }
    this.#isSaving = false;

    const sent = new Map(unsaved.map((file) => [file.path, file]));
    const isOurs = ({ path: name, text, fingerprint }: DiskFile): boolean => {
      const file = sent.get(name);
      const wasOnlyRenamed = file?.origin !== undefined && fingerprint === sent.get(file.origin)?.base;
      return file !== undefined && (file.text === text || wasOnlyRenamed);
    };
    const changed = this.#snapshot.refresh();
    return {
      changes: [
        { files: earlier, isOurs: false },
        { files: changed.filter(isOurs), isOurs: true },
        { files: changed.filter((file) => !isOurs(file)), isOurs: false },
      ],
      failure,
    };
  }

  #latest(unsaved: readonly UnsavedFile[]): Omit<UnsavedFile, 'base'>[] {
    const latest = new Map([...this.files, ...unsaved].map((file) => [file.path, file]));
    return [...latest.values()].filter((file) => file.text !== undefined);
  }
}
