import { type Folder, fileNameKey, joinPath } from './folder';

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
