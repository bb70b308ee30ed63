import fs from 'node:fs';
import path from 'node:path';
import { allFileMentions, SCRIPT_FILE } from '../../shared/format/demo';
import { fileNameKey } from '../../shared/format/folder';
import { Failure } from '../files/failure';
import type { LoadedDemo } from '../files/load';
import { realPathOf } from '../systems/disks';

/**
 * Refuses to export to a file that the demo uses, under whatever name. A file that the demo names but lacks counts too, and so
 * does one that differs only in letter case, since the demo would take the export for its own file.
 */
export function assertNotUsedBy({ demo, location: { directory } }: LoadedDemo, file: string): void {
  const keysOf = (target: string): string[] => [
    fileNameKey(path.relative(directory, withLinksFollowed(path.resolve(target)))),
    ...identityOf(target),
  ];
  const keys = new Set([...keysOf(file), ...identityOf(path.resolve(file))]);
  const mentions = [...allFileMentions(demo), demo.written.get('font') ?? []].flat();
  const names = new Set([
    ...demo.texts.keys(),
    ...(demo.font ? [demo.font.path] : []),
    ...(demo.written.has('script') ? [] : [SCRIPT_FILE]),
    ...mentions.map(({ text }) => text.replaceAll('\\', '/')),
  ]);
  const used = [...names].find((name) => name && keysOf(path.resolve(directory, name)).some((key) => keys.has(key)));
  if (used) throw new Failure(`Cannot export to ${file}: the demo uses that file, as ${used}. Choose another name.`);
}

/** The real path of as much of `file` as exists, and then the rest. */
function withLinksFollowed(file: string): string {
  try {
    return realPathOf(file);
  } catch {
    const folder = path.dirname(file);
    return folder === file ? file : path.join(withLinksFollowed(folder), path.basename(file));
  }
}

/** What hard links, mounts and the short names of Windows have in common. Some disks do not number their files. */
function identityOf(file: string): string[] {
  try {
    const { dev, ino } = fs.statSync(file, { bigint: true });
    return ino === 0n ? [] : [`\0${dev}:${ino}`];
  } catch {
    return [];
  }
}
