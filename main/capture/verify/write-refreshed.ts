import { splitLines } from '../../../shared/format/lines';
import { DiskSnapshot } from '../../files/disk-snapshot';
import { Failure } from '../../files/failure';
import type { LoadedDemo } from '../../files/load';
import { saveFiles } from '../../files/save';
import type { KnownSecrets } from '../privacy/known-secrets';
import { assertNoLeak } from '../privacy/leaks';

/** Writes responses that were refreshed from `loaded`, provided that the demo on disk is still that one. */
export async function writeRefreshed(
  { demo, location }: LoadedDemo,
  files: ReadonlyMap<string, string>,
  secrets: KnownSecrets,
): Promise<void> {
  if (files.size === 0) return;
  const snapshot = new DiskSnapshot(location);
  const changed = [...demo.texts].find(([path, text]) => snapshot.original(path)?.text !== text)?.[0];
  if (changed !== undefined)
    throw new Failure(`${changed} changed while the script ran, so nothing was updated. Run it again.`);

  const damaged = [...files.keys()].find(
    (path) => snapshot.original(path)?.warning && files.get(path)?.includes('\ufffd'),
  );
  if (damaged !== undefined)
    throw new Failure(`${damaged} has bytes that are not text, which writing it would lose. Nothing was updated.`);

  // What the author has put in a file is theirs to show, so only the new lines are checked.
  const newLinesOf = (path: string, text: string): string => {
    const old = new Set(splitLines(demo.texts.get(path) ?? ''));
    return splitLines(text)
      .map((line) => (old.has(line) ? '' : line))
      .join('\n');
  };
  assertNoLeak(new Map([...files].map(([path, text]) => [path, newLinesOf(path, text)])), secrets, {
    checksNames: false,
  });
  await saveFiles(
    snapshot,
    [...files].map(([path, text]) => ({ path, text, base: snapshot.fingerprint(path) })),
  );
}
