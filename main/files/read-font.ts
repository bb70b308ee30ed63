import fs from 'node:fs';
import { createRequire } from 'node:module';
import type { FontResult } from '../../shared/format/folder';
import { installed } from '../installation';
import type * as FontReader from './font-reader';

/** Most demos have no font, and their start does not wait for a font parser to load. */
export function readFontFile(file: string): FontResult {
  const reader: typeof FontReader = createRequire(import.meta.url)(installed('dist', 'node', 'font-reader.cjs'));
  return reader.inspectFont(fs.readFileSync(file));
}
