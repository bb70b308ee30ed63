import fs from 'node:fs';
import path from 'node:path';
import type { DiskFile } from '../../shared/authoring/files';
import { buildDemo } from '../../shared/format/demo';
import type { ReadResult } from '../../shared/format/folder';
import { withLineFeeds } from '../../shared/format/lines';
import { diskFolder, listFiles, readDecoded } from './disk-folder';
import type { Decoded } from './encoding';
import { describeLineEnds } from './line-ends';
import type { DemoLocation } from './load';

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

  constructor(location: DemoLocation) {
    this.location = location;
    this.refresh();
  }

  get files(): DiskFile[] {
    return [...this.#known.values()].map(({ file }) => file);
  }

  /** With its own line ends. */
  original(name: string): Decoded | undefined {
    return this.#known.get(name)?.decoded;
  }

  /** Reads the folder again, and gives the files that changed. */
  refresh(): DiskFile[] {
    const before = this.#known;
    this.#known = this.#scan();
    const changed = this.files.filter((file) => {
      const old = before.get(file.path)?.file;
      return old?.text !== file.text || old?.problem !== file.problem || old?.format !== file.format;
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
    for (const name of listFiles(directory)) if (!known.has(name) && LIKELY_TEXT.test(path.basename(name))) read(name);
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
    return { decoded, file: { path: name, text: withLineFeeds(text), format, warning } };
  }
}
