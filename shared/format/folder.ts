import type { DemoFont } from '../terminal/fonts';
import { quote } from './quote';

export interface Unread {
  readonly ok: false;
  readonly missing: boolean;
  /** Completes a sentence that starts with the file's name. */
  readonly problem: string;
}

export type ReadResult = { readonly ok: true; readonly text: string; readonly warning?: string } | Unread;
export type FontResult = { readonly ok: true; readonly font: DemoFont } | Unread;

/** Where a demo's files come from. Paths use `/`, and are relative to the rules file. */
export interface Folder {
  /** Its absolute path, if it has one. With that, every way to name a file comes to the same path. */
  readonly location?: string;
  /** The names in a directory; none if it does not exist. */
  entries(directory: string): readonly string[];
  read(path: string): ReadResult;
  readFont(path: string): FontResult;
}

export const MISSING: Unread = { ok: false, missing: true, problem: 'does not exist' };

export function refused(problem: string): Unread {
  return { ok: false, missing: false, problem };
}

export const OUTSIDE = refused(
  "leads outside the demo's folder. Move the file inside, or widen the folder with --root",
);

export function joinPath(directory: string, name: string): string {
  return directory === '' ? name : `${directory}/${name}`;
}

export function directoryOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

/** Relative, and only ever leading down. */
export function isPlainPath(path: string): boolean {
  return !/^[a-z]:|[\\\0]/i.test(path) && path.split('/').every((segment) => !['', '.', '..'].includes(segment));
}

export function baseNameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** Two names with the same key are one file on Windows and macOS. */
export function fileNameKey(name: string): string {
  return name.normalize().toLowerCase();
}

/** Among `others`, the file that was meant to be `name`, but got a second ending when it was saved. */
export function withDoubledEnding(name: string, others: readonly string[]): string | undefined {
  const key = fileNameKey(name);
  const ownEnding = /\.\w+$/.exec(key)?.[0] ?? '.txt';
  const doubled = [ownEnding, '.txt', '.rtf', '.doc', '.docx', '.odt'].map((ending) => key + ending);
  return others.find((other) => doubled.includes(fileNameKey(other)));
}

/** Ends a message about a missing file, with a leading space. */
export function doubledEndingHint(doubled: string): string {
  return ` There is a ${quote(doubled)}, with one ending too many, which Windows and macOS may hide. Rename it.`;
}

/** What reading a file from disk had to say about it. */
export interface Remarks {
  readonly warning?: string;
  /** Why it has neither text nor a font. */
  readonly problem?: string;
  readonly font?: DemoFont;
}

export function memoryFolder(
  files: ReadonlyMap<string, string>,
  { remarks, location }: { remarks?: ReadonlyMap<string, Remarks>; location?: string } = {},
): Folder {
  const directories = new Map<string, Set<string>>();
  const withoutText = [...(remarks ?? [])].flatMap(([path, { font, problem }]) => (font || problem ? [path] : []));
  for (const file of [...files.keys(), ...withoutText]) {
    for (let path = file; path !== ''; path = directoryOf(path)) {
      const directory = directoryOf(path);
      directories.set(directory, (directories.get(directory) ?? new Set<string>()).add(baseNameOf(path)));
    }
  }
  const unread = (path: string): Unread => {
    const problem = remarks?.get(path)?.problem;
    if (problem !== undefined) return refused(problem);
    return isPlainPath(path) || path === '' ? MISSING : OUTSIDE;
  };
  return {
    location,
    entries: (directory) => [...(directories.get(directory) ?? [])],
    read(path) {
      const text = files.get(path);
      return text === undefined ? unread(path) : { ok: true, text, warning: remarks?.get(path)?.warning };
    },
    readFont(path) {
      const font = remarks?.get(path)?.font;
      return font ? { ok: true, font } : unread(path);
    },
  };
}
