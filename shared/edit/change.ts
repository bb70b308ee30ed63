import { type Demo, rebuildDemo } from '../format/demo';
import { splitLines } from '../format/lines';
import type { Place } from '../format/token';

/** An edit is a list of these, applied in order. All text has LF line ends; saving puts the file's own back. */
export type Change =
  | { readonly kind: 'write'; readonly path: string; readonly text: string }
  | { readonly kind: 'rename'; readonly path: string; readonly to: string }
  | { readonly kind: 'delete'; readonly path: string };

/** What an edit works on. */
export interface EditableDemo {
  readonly demo: Demo;
  /** Every text file in the folder, used or not. */
  readonly files: ReadonlyMap<string, string>;
}

/** An edit that cannot be made. The message tells the author why. */
export class Refusal extends Error {}

export function write(path: string, text: string): Change {
  return { kind: 'write', path, text };
}

export function applyChanges(files: ReadonlyMap<string, string>, changes: readonly Change[]): Map<string, string> {
  const changed = new Map(files);
  for (const change of changes) {
    if (change.kind === 'rename') changed.set(change.to, changed.get(change.path) ?? '');
    if (change.kind === 'write') changed.set(change.path, change.text);
    else changed.delete(change.path);
  }
  return changed;
}

/** Lets `edit` change a file's lines in place. A last line with no line end stays so. */
export function editLines(
  { files }: Pick<EditableDemo, 'files'>,
  path: string,
  edit: (lines: string[]) => void,
): Change {
  const text = files.get(path) ?? '';
  const lines = splitLines(text);
  edit(lines);
  const endsOpen = text !== '' && !text.endsWith('\n') && lines.at(-1) !== '';
  return write(path, lines.join('\n') + (endsOpen || lines.length === 0 ? '' : '\n'));
}

/** `numbers` count from 1. */
export function removeLines(lines: string[], numbers: readonly number[]): void {
  for (const number of numbers.toSorted((a, b) => b - a)) lines.splice(number - 1, 1);
}

export function replaceAt(editable: EditableDemo, places: readonly Place[], text: string): Change[] {
  return [...new Set(places.map(({ file }) => file))].map((file) =>
    editLines(editable, file, (lines) => {
      const rightToLeft = places.filter((place) => place.file === file).sort((a, b) => b.column - a.column);
      for (const { line, column, length } of rightToLeft) {
        const old = lines[line - 1] ?? '';
        lines[line - 1] = old.slice(0, column - 1) + text + old.slice(column - 1 + length);
      }
    }),
  );
}

export function assertOneLine(text: string): void {
  if (/[\r\n]/.test(text)) throw new Refusal('This must be a single line.');
}

/** The one stretch in which two texts differ. */
export function differingSpan(before: string, after: string): { start: number; end: number; inserted: string } {
  const shortest = Math.min(before.length, after.length);
  let start = 0;
  while (start < shortest && before.charCodeAt(start) === after.charCodeAt(start)) start++;
  let tail = 0;
  while (
    tail < shortest - start &&
    before.charCodeAt(before.length - 1 - tail) === after.charCodeAt(after.length - 1 - tail)
  )
    tail++;
  // Neither end may fall between the halves of a character.
  if (/[\ud800-\udbff]/.test(before.charAt(start - 1))) start--;
  if (tail > 0 && /[\udc00-\udfff]/.test(before.charAt(before.length - tail))) tail--;
  return { start, end: before.length - tail, inserted: after.slice(start, after.length - tail) };
}

export function afterChanges({ demo, files }: EditableDemo, changes: readonly Change[]): EditableDemo {
  const changed = applyChanges(files, changes);
  return { files: changed, demo: rebuildDemo(demo, changed) };
}

/** Makes several edits as one, each on the demo that the one before it left. */
export function inTurn(start: EditableDemo, edits: Iterable<(editable: EditableDemo) => readonly Change[]>): Change[] {
  const all: Change[] = [];
  let editable = start;
  for (const edit of edits) {
    const changes = edit(editable);
    all.push(...changes);
    if (changes.length > 0) editable = afterChanges(editable, changes);
  }
  return all;
}
