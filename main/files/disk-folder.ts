import fs from 'node:fs';
import path from 'node:path';
import { RULES_FILE } from '../../shared/format/demo';
import {
  type Folder,
  type FontResult,
  joinPath,
  MISSING,
  OUTSIDE,
  type ReadResult,
  refused,
  type Unread,
} from '../../shared/format/folder';
import { LIMITS } from '../../shared/format/limits';
import { type Decoded, decode } from './encoding';
import { causeOf, codeOf } from './failure';
import { kindOfFile } from './file-kinds';
import { readFontFile } from './read-font';

export function isInside(root: string, target: string): boolean {
  const way = path.relative(root, target);
  return way !== '..' && !way.startsWith(`..${path.sep}`) && !path.isAbsolute(way);
}

export function readDecoded(file: string): Decoded {
  const bytes = fs.readFileSync(file);
  const { name, isDocument } = kindOfFile(bytes) ?? {};
  const warning = `This file is ${name}, so its formatting is read as text. Save it as plain text.`;
  return isDocument ? { ...decode(bytes), warning } : decode(bytes);
}

/** Each takes the real path of a file that is known to be within the folder and the limits. */
export interface FileReaders {
  text(file: string): Decoded;
  font(file: string): FontResult;
}

/** The files under `directory`, read within the limits, and never from outside `root`. Both are real paths. */
export function diskFolder(
  directory: string,
  root: string,
  readers: FileReaders = { text: readDecoded, font: readFontFile },
): Folder {
  let filesRead = 0;
  let bytesRead = 0;

  const obstacleTo = (real: string, stats: fs.Stats): Unread | undefined => {
    if (!isInside(root, real)) return OUTSIDE;
    if (!stats.isFile()) return refused(stats.isDirectory() ? 'is a folder, not a file' : 'is not a plain file');
    if (stats.size > LIMITS.fileBytes) return refused('is larger than 32 MB. Make it smaller');
    if (filesRead >= LIMITS.demoFiles) return refused('takes the demo past 10,000 files');
    if (bytesRead + stats.size > LIMITS.demoBytes) return refused('takes the demo past 256 MB');
    filesRead++;
    bytesRead += stats.size;
    return undefined;
  };

  const readInside = <Result>(name: string, read: (file: string) => Result): Result | Unread => {
    const target = path.resolve(directory, name);
    const isForeignDrive = /^[a-z]:\//i.test(name) && !path.isAbsolute(name);
    if (isForeignDrive || !isInside(root, target)) return OUTSIDE;
    try {
      // A demo may name a great many missing files, and an exception for each would hold up its start.
      const stats = fs.statSync(target, { throwIfNoEntry: false });
      if (!stats) return MISSING;
      const real = fs.realpathSync(target);
      return obstacleTo(real, stats) ?? read(real);
    } catch (thrown) {
      return ['ENOENT', 'ENOTDIR'].includes(codeOf(thrown)) ? MISSING : refused(`cannot be read: ${causeOf(thrown)}`);
    }
  };

  return {
    location: directory,
    entries(name) {
      try {
        const target = fs.realpathSync(path.resolve(directory, name));
        return isInside(root, target) ? fs.readdirSync(target) : [];
      } catch {
        return [];
      }
    },
    read: (name) =>
      readInside(name, (file): ReadResult => {
        const { text, warning } = readers.text(file);
        return { ok: true, text, warning };
      }),
    readFont: (name) => readInside(name, readers.font),
  };
}

/** Bounds the walk when a rules file sits in a huge folder, such as a home. */
const ENTRIES_WALKED = 2 * LIMITS.demoFiles;

/** The files of a demo's folder, leaving out hidden ones and other demos below it. */
export function listFiles(directory: string): string[] {
  const files: string[] = [];
  const pending = [''];
  let walked = 0;
  for (const folder of pending) {
    const entries = entriesOf(path.join(directory, folder));
    if (folder !== '' && entries.some((entry) => entry.name.toLowerCase() === RULES_FILE)) continue;
    for (const entry of entries) {
      if (++walked > ENTRIES_WALKED) return files;
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
      (entry.isDirectory() ? pending : files).push(joinPath(folder, entry.name));
    }
  }
  return files;
}

/** None if the folder cannot be read. */
export function entriesOf(directory: string): fs.Dirent[] {
  try {
    return fs.readdirSync(directory, { withFileTypes: true });
  } catch {
    return [];
  }
}
