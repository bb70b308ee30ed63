import fs from 'node:fs';
import path from 'node:path';
import type { DiskFile } from '../../shared/authoring/files';
import { buildDemo } from '../../shared/format/demo';
import type { ReadResult } from '../../shared/format/folder';
import { fileLocator, isPlainPath } from '../../shared/format/folder';
import { withLineFeeds } from '../../shared/format/lines';
import { diskFolder, listFiles, readDecoded } from './disk-folder';
import type { Decoded } from './encoding';
import { fingerprintOf } from './fingerprint';
import { describeLineEnds } from './line-ends';
import type { DemoLocation } from './locate';

/** Beside the files that a demo uses, the studio holds those that it might come to use. */
const LIKELY_TEXT = /\.(txt|log|out|ans)$|^[^.]*$/i;

interface Known {
  readonly file: DiskFile;
  readonly decoded?: Decoded;
}

/** What a demo's folder held when it was last read. */
export class DiskSnapshot {
  readonly location: DemoLocation;
  #known = new Map<string, Known>();
  readonly #cache = new Map<string, { stamp: string; decoded: Decoded }>();

  /** Every file that it has held, which it goes on holding when the rules no longer name it. */
  readonly #followed: Set<string>;

  constructor(location: DemoLocation, alsoFollowed: Iterable<string> = []) {
    this.location = location;
    this.#followed = new Set(alsoFollowed);
    this.refresh();
  }

  get files(): DiskFile[] {
    return [...this.#known.values()].map(({ file }) => file);
  }

  follow(name: string): void {
    this.#followed.add(name);
  }

  /** With its own line ends. */
  original(name: string): Decoded | undefined {
    return this.#known.get(name)?.decoded;
  }

  /** Empty if there is no such file. */
  fingerprint(name: string): string {
    return this.#known.get(name)?.file.fingerprint ?? '';
  }

  /** Reads the folder again, and gives the files that changed. */
  refresh(): DiskFile[] {
    const before = this.#known;
    this.#known = this.#scan();
    const changed = this.files.filter((file) => {
      const old = before.get(file.path)?.file;
      return old?.problem !== file.problem || old?.fingerprint !== file.fingerprint || old?.format !== file.format;
    });
    return [...changed, ...[...before.keys()].filter((name) => !this.#known.has(name)).map((name) => ({ path: name }))];
  }

  #scan(): Map<string, Known> {
    const { directory, root, rulesFile } = this.location;
    const known = new Map<string, Known>();
    let lastRead: Decoded | undefined;
    const disk = diskFolder(directory, root, (file) => {
      lastRead = this.#readIfChanged(file);
      return lastRead;
    });
    const read = (name: string): ReadResult => {
      const result = disk.read(name);
      if (result.ok && lastRead) known.set(name, this.#describe(name, lastRead));
      else if (!result.ok && !result.missing) known.set(name, { file: { path: name, problem: result.problem } });
      return result;
    };
    buildDemo({ ...disk, read }, rulesFile);
    const likely = listFiles(directory).filter((name) => isPlainPath(name) && LIKELY_TEXT.test(path.basename(name)));
    const locate = fileLocator(disk);
    // Where letter case does not count, a file would also be found by the name that it had before a rename.
    for (const name of [...this.#followed, ...likely]) if (!known.has(name) && locate(name).path === name) read(name);
    for (const [name, { decoded }] of known) if (decoded) this.#followed.add(name);
    return known;
  }

  #readIfChanged(file: string): Decoded {
    const { mtimeMs, ctimeMs, size, ino } = fs.statSync(file);
    const stamp = [mtimeMs, ctimeMs, size, ino].join();
    const cached = this.#cache.get(file);
    const decoded = cached?.stamp === stamp ? cached.decoded : readDecoded(file);
    this.#cache.set(file, { stamp, decoded });
    return decoded;
  }

  #describe(name: string, decoded: Decoded): Known {
    const old = this.#known.get(name);
    if (old?.decoded === decoded) return old;
    const { text, encoding, warning } = decoded;
    const format = `${encoding.name.toUpperCase()}${encoding.hasMark ? ' with BOM' : ''} · ${describeLineEnds(text)}`;
    return {
      decoded,
      file: { path: name, text: withLineFeeds(text), format, warning, fingerprint: fingerprintOf(text) },
    };
  }
}
