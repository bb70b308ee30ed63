import fs from 'node:fs';
import path from 'node:path';

// These suit every system, and are here since only some need them.

/** Makes a folder and its parents, if they are missing. Windows refuses to make a drive's root even if it is there. */
export function makeFolder(folder: string): void {
  try {
    fs.mkdirSync(folder, { recursive: true });
  } catch (thrown) {
    if (!fs.existsSync(folder) || !fs.statSync(folder).isDirectory()) throw thrown;
  }
}

/** A path with its links followed. Node cannot follow one with the long-path prefix of Windows, and adds that by itself. */
export function realPathOf(file: string): string {
  return fs.realpathSync(file.replace(/^\\\\\?\\(?:(?=[a-z]:)|UNC(\\))/i, '$1$1'));
}

/**
 * A whole path in the letter case that the disk has. On Windows and macOS one demo would otherwise have many names,
 * each with its own draft and journal.
 */
export function inTrueCase(file: string): string {
  let real: string[];
  try {
    real = fs.realpathSync.native(file).split(path.sep);
  } catch {
    // It fails on some RAM disks.
    return file;
  }
  // Only the case is taken, since it also turns a mapped drive into its share, which the person would not recognise.
  return file
    .replace(/^[a-z]:/, (drive) => drive.toUpperCase())
    .split(path.sep)
    .map((name, index, { length }) => {
      const stored = real.at(index - length);
      return stored?.toLowerCase() === name.toLowerCase() ? stored : name;
    })
    .join(path.sep);
}
