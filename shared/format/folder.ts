export type ReadResult =
  | { readonly ok: true; readonly text: string; readonly warning?: string }
  /** `problem` completes a sentence that starts with the file's name. */
  | { readonly ok: false; readonly missing: boolean; readonly problem: string };

/** Where a demo's files come from. Paths use `/`, and are relative to the rules file. */
export interface Folder {
  /** Its absolute path, if it has one. With that, every way to name a file comes to the same path. */
  readonly location?: string;
  /** The names in a directory; none if it does not exist. */
  entries(directory: string): readonly string[];
  read(path: string): ReadResult;
}

export const MISSING: ReadResult = { ok: false, missing: true, problem: 'does not exist' };

export function refused(problem: string): ReadResult {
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
  /** Why it has no text. */
  readonly problem?: string;
}

export function memoryFolder(
  files: ReadonlyMap<string, string>,
  { remarks, location }: { remarks?: ReadonlyMap<string, Remarks>; location?: string } = {},
): Folder {
  const directories = new Map<string, Set<string>>();
  for (const file of files.keys()) {
    for (let path = file; path !== ''; path = directoryOf(path)) {
      const directory = directoryOf(path);
      directories.set(directory, (directories.get(directory) ?? new Set<string>()).add(baseNameOf(path)));
    }
  }
  return {
    location,
    entries: (directory) => [...(directories.get(directory) ?? [])],
    read(path) {
      const text = files.get(path);
      const { warning, problem } = remarks?.get(path) ?? {};
      if (text !== undefined) return { ok: true, text, warning };
      if (problem !== undefined) return refused(problem);
      return isPlainPath(path) || path === '' ? MISSING : OUTSIDE;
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
