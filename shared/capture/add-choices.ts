import { type Change, type EditableDemo, editLines } from '../edit/change';
import { RULES_FILE } from '../format/demo';
import { choiceLines, type MaskChoices } from '../format/mask-choices';
import { replacer } from './replace';
import type { Replacement } from './session';

/** Adds the choices that a demo's rules lack. A kept text that a replacement changes is left out, since its old form may be private. */
export function addChoices(
  files: EditableDemo['files'],
  { keep, digests }: MaskChoices,
  replacements: readonly Replacement[],
  rulesFile = RULES_FILE,
): Change[] {
  const replace = replacer(replacements);
  const present = new Set(files.get(rulesFile)?.split('\n'));
  const wanted = choiceLines({ keep: keep.filter((text) => replace(text) === text), digests });
  const added = wanted.filter((line) => !present.has(line));
  return added.length === 0 ? [] : [editLines({ files }, rulesFile, (lines) => lines.push('', ...added))];
}
