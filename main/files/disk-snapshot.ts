import fs from 'node:fs';
import path from 'node:path';
import type { DiskFile } from '../../shared/authoring/files';
import { SCHEME_FILE } from '../../shared/format/colour-scheme';
import { buildDemo } from '../../shared/format/demo';
import { fileLocator } from '../../shared/format/file-locator';
import { type FontResult, isPlainPath, type ReadResult } from '../../shared/format/folder';
import { LIMITS } from '../../shared/format/limits';
import { withLineFeeds } from '../../shared/format/lines';
import { FONT_FILE } from '../../shared/terminal/fonts';
import { diskFolder, listFiles, readDecoded } from './disk-folder';
import type { Decoded } from './encoding';
import { fingerprintOf } from './fingerprint';
import { describeLineEnds } from './line-ends';
import type { DemoLocation } from './locate';
import { readFontFile } from './read-font';

/** Beside the files that a demo uses, the studio holds those that it might come to use. */
const LIKELY_TEXT = /\.(txt|log|out|ans)$|^[^.]*$/i;

interface Known {
  readonly file: DiskFile;
  readonly decoded?: Decoded;
}

/** Reads a file again only when it has changed. */
function remembering<Content>(read: (file: string) => Content): (file: string) => Content {
  const cache = new Map<string, { stamp: string; content: Content }>();
  return (file) => {
    const { mtimeMs, ctimeMs, size, ino } = fs.statSync(file);
    const stamp = [mtimeMs, ctimeMs, size, ino].join();
    const cached = cache.get(file);
    const content = cached?.stamp === stamp ? cached.content : read(file);
    cache.set(file, { stamp, content });
    return content;
  };
}

function mayBeScheme(file: string): boolean {
  return SCHEME_FILE.test(file) && (fs.lstatSync(file, { throwIfNoEntry: false })?.size ?? 0) <= LIMITS.schemeLength;
}

/** What a demo's folder held when it was last read. */
export class DiskSnapshot {
  readonly location: DemoLocation;
  #known = new Map<string, Known>();
  readonly #readText = remembering(readDecoded);
  readonly #readFont = remembering(readFontFile);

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
    const disk = diskFolder(directory, root, {
      text: (file) => {
        lastRead = this.#readText(file);
        return lastRead;
      },
      font: this.#readFont,
    });
    const read = (name: string): ReadResult => {
      const result = disk.read(name);
      if (result.ok && lastRead) known.set(name, this.#describe(name, lastRead));
      else if (!result.ok && !result.missing) known.set(name, { file: { path: name, problem: result.problem } });
      return result;
    };
    const readFont = (name: string): FontResult => {
      const result = disk.readFont(name);
      const found = result.ok
        ? { font: result.font, fingerprint: result.font.fingerprint }
        : { problem: result.problem };
      if (!known.has(name) && (result.ok || !result.missing)) known.set(name, { file: { path: name, ...found } });
      return result;
    };
    buildDemo({ ...disk, read, readFont }, rulesFile);
    const listed = listFiles(directory).filter(isPlainPath);
    const likely = listed.filter(
      (name) => LIKELY_TEXT.test(path.basename(name)) || mayBeScheme(path.join(directory, name)),
    );
    const locate = fileLocator(disk);
    // Where letter case does not count, a file would also be found by the name that it had before a rename.
    for (const name of [...this.#followed, ...likely]) if (!known.has(name) && locate(name).path === name) read(name);
    for (const name of listed) if (FONT_FILE.test(name) && !known.has(name)) readFont(name);
    for (const [name, { decoded }] of known) if (decoded) this.#followed.add(name);
    return known;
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
