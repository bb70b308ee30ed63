import fs from 'node:fs';
import path from 'node:path';
import type { UnsavedFile } from '../../shared/authoring/files';
import { isPlainPath } from '../../shared/format/folder';
import { LIMITS } from '../../shared/format/limits';
import { withLineFeeds } from '../../shared/format/lines';
import { quote } from '../../shared/format/quote';
import { makeFolder } from '../systems/disks';
import { isInside, readDecoded } from './disk-folder';
import type { DiskSnapshot } from './disk-snapshot';
import { encode, UTF8 } from './encoding';
import { attempt, causeOf, Failure } from './failure';
import { fingerprintOf } from './fingerprint';
import { lineEndsOf, restoreLineEnds } from './line-ends';
import { writeAtomically } from './write';

/** A character that the file's encoding cannot hold. */
export class Misfit extends Failure {}

export interface SaveOptions {
  /** Write UTF-8 where a file's own encoding falls short. */
  readonly mayUseUtf8?: boolean;
  /** Without it, nothing is deleted. */
  trash?(file: string): Promise<void>;
}

/**
 * Each file is written whole or not at all, and none is until all are known to fit their encodings. A file that is no
 * longer what its edit started from is never written over, renamed or deleted.
 */
export async function saveFiles(
  snapshot: DiskSnapshot,
  unsaved: readonly UnsavedFile[],
  { mayUseUtf8, trash }: SaveOptions = {},
): Promise<void> {
  const doomed = new Map(unsaved.filter((file) => file.text === undefined).map((file) => [file.path, file]));
  const isRules = (file: UnsavedFile): number => Number(file.path === snapshot.location.rulesFile);
  // The rules go last, so that they never name a file that is not there yet.
  const writes = unsaved
    .filter((file) => file.text !== undefined)
    .sort((a, b) => isRules(a) - isRules(b))
    .map((file) => ({ file, target: targetOf(snapshot, file.path), bytes: bytesOf(snapshot, file, mayUseUtf8) }));
  for (const file of unsaved) if (snapshot.original(file.path)) assertUnchanged(targetOf(snapshot, file.path), file);

  for (const { file, target, bytes } of writes) {
    const isNew = !snapshot.original(file.path);
    const source = isNew && snapshot.original(file.origin ?? '') ? doomed.get(file.origin ?? '') : undefined;
    const isCaseChange = source?.path.toLowerCase() === file.path.toLowerCase();
    if (isNew && !isCaseChange && fs.existsSync(target)) {
      throw new Failure(`Cannot write ${file.path}: something else in the folder has that name. Rename the file.`);
    }
    if (source) {
      doomed.delete(source.path);
      attempt(`Cannot rename ${source.path}`, () => {
        makeFolder(path.dirname(target));
        fs.renameSync(targetOf(snapshot, source.path), target);
      });
    }
    const old = snapshot.original((source ?? file).path);
    const lastCheck = (): void => assertUnchanged(target, { ...file, base: (source ?? file).base });
    if (!old || withLineFeeds(old.text) !== file.text) await writeAtomically(target, bytes, lastCheck);
  }
  for (const file of [...doomed.values()].filter(({ path: name }) => snapshot.original(name))) {
    const target = targetOf(snapshot, file.path);
    assertUnchanged(target, file);
    await trash?.(target).catch((thrown) => {
      throw new Failure(`Cannot move ${file.path} to the trash, so it is still in the folder: ${causeOf(thrown)}.`);
    });
  }
}

/** It reads the file itself, since a snapshot is old as soon as it is taken. One that is gone has nothing to lose. */
function assertUnchanged(target: string, { path: name, text, base, isConflicted }: UnsavedFile): void {
  if (!fs.existsSync(target)) return;
  const now = attempt(`Cannot read ${name}`, () => readDecoded(target)).text;
  if ((isConflicted || fingerprintOf(now) !== base) && withLineFeeds(now) !== text)
    throw new Failure(`${name} has changed on disk too. Choose which version to keep, then save again.`);
}

function targetOf(snapshot: DiskSnapshot, name: string): string {
  const { directory } = snapshot.location;
  const target = path.join(directory, name);
  let existing = target;
  while (existing.length > directory.length && !fs.lstatSync(existing, { throwIfNoEntry: false }))
    existing = path.dirname(existing);
  const staysInside =
    existing === directory || (fs.existsSync(existing) && isInside(directory, fs.realpathSync(existing)));
  const isNewAndHidden = /(^|\/)\./.test(name) && !snapshot.original(name);
  if (!isPlainPath(name) || !staysInside || isNewAndHidden)
    throw new Failure(`Cannot write ${quote(name)}: it is not a file of this demo's folder.`);
  return target;
}

/** A new file is UTF-8, with the line ends of the rules file. */
export function bytesOf(
  snapshot: DiskSnapshot,
  { path: name, text = '', origin }: Omit<UnsavedFile, 'base'>,
  mayUseUtf8 = false,
): Buffer {
  const original = snapshot.original(origin ?? name) ?? snapshot.original(name);
  const [usualEnd = '\n'] = lineEndsOf(snapshot.original(snapshot.location.rulesFile)?.text ?? '');
  const restored = restoreLineEnds(original?.text || usualEnd, text);
  const encoding = original?.encoding ?? UTF8;
  const encoded = encode(restored, encoding);
  if ('misfit' in encoded && !mayUseUtf8) {
    throw new Misfit(
      `${name}:${encoded.line}: ${quote(encoded.misfit)} cannot be written in ${encoding.name}, the encoding of this file.`,
    );
  }
  const bytes = 'bytes' in encoded ? encoded.bytes : Buffer.from(restored);
  if (bytes.length > LIMITS.fileBytes) throw new Failure(`Cannot write ${name}: it is larger than 32 MB. Shorten it.`);
  return bytes;
}
