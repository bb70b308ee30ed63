import fs from 'node:fs';
import path from 'node:path';
import { doubledEndingHint, withDoubledEnding } from '../../shared/format/folder';
import { entriesOf } from './disk-folder';
import { Failure } from './failure';

/** Fails, and says why, if `file` is missing only because it was saved with a second ending. */
export function assertNotMisnamed(file: string): void {
  if (fs.existsSync(file)) return;
  const doubled = withDoubledEnding(
    path.basename(file),
    entriesOf(path.dirname(file)).map(({ name }) => name),
  );
  if (doubled) throw new Failure(`${file} does not exist.${doubledEndingHint(doubled)}`);
}
