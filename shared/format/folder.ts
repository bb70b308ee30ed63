import type { DemoFont } from '../terminal/fonts';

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

export interface Located {
  readonly path: string;
  /** The names that fit, if there are several and none fits exactly. */
  readonly rivals?: readonly string[];
}

/** Turns a name as someone wrote it into a path: either slash, and any letter case that fits one file. */
export function fileLocator(folder: Folder): (name: string) => Located {
  const listings = new Map<string, Map<string, string[]>>();
  const fitting = (directory: string, name: string): string[] => {
    let listing = listings.get(directory);
    if (!listing) {
      listing = new Map();
      for (const entry of folder.entries(directory)) {
        listing.set(fileNameKey(entry), [...(listing.get(fileNameKey(entry)) ?? []), entry]);
      }
      listings.set(directory, listing);
    }
    return listing.get(fileNameKey(name)) ?? [];
  };

  return (name) => {
    const slashed = name.replaceAll('\\', '/');
    const segments = wayTo(slashed, folder.location);
    if (!segments) return { path: slashed };
    let path = '';
    for (const segment of segments) {
      const fits = fitting(path, segment);
      const exact = fits.includes(segment);
      if (!exact && fits.length > 1) return { path: slashed, rivals: fits };
      path = joinPath(path, exact ? segment : (fits[0] ?? segment));
    }
    return { path };
  };
}

const HAS_DRIVE = /^[a-z]:\//i;

/** The shortest way from `location` to `name`, in which only the first segments can be `..`. Undefined if there is none. */
function wayTo(name: string, location: string | undefined): string[] | undefined {
  const isAbsolute = name.startsWith('/') || HAS_DRIVE.test(name);
  if (location === undefined) return isAbsolute ? undefined : segmentsOf(name);
  const home = location.replaceAll('\\', '/');
  const [from, to] = [segmentsOf(home), segmentsOf(isAbsolute ? name : `${home}/${name}`)];
  const key = HAS_DRIVE.test(home) ? fileNameKey : String;
  let shared = 0;
  while (shared < from.length && key(from[shared] ?? '') === key(to[shared] ?? '')) shared++;
  if (shared === 0 && isAbsolute) return undefined;
  return [...from.slice(shared).fill('..'), ...to.slice(shared)];
}

function segmentsOf(path: string): string[] {
  const segments: string[] = [];
  for (const segment of path.split('/')) {
    if (segment === '..' && (segments.at(-1) ?? '..') !== '..') segments.pop();
    else if (segment !== '' && segment !== '.') segments.push(segment);
  }
  return segments;
}
