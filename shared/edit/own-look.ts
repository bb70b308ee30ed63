import { readColourScheme, SCHEME_FILE } from '../format/colour-scheme';
import { FONT_FILE } from '../terminal/fonts';
import type { EditableDemo } from './change';

/** The files of the demo's folder that `@theme` could name. */
export function schemeFiles({ files }: EditableDemo): string[] {
  const isScheme = (path: string, text: string): boolean =>
    SCHEME_FILE.test(path) && 'theme' in readColourScheme(path, text);
  return [...files].flatMap(([path, text]) => (isScheme(path, text) ? [path] : []));
}

/** A font is no text, so only what is known of the disk tells of it. */
export interface WithDisk {
  readonly disk?: ReadonlyMap<string, unknown>;
}

/** The files of the demo's folder that `@font` could name. */
export function fontFiles({ disk }: WithDisk): string[] {
  return [...(disk?.keys() ?? [])].filter((path) => FONT_FILE.test(path));
}
