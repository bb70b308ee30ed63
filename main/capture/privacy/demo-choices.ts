import type { Demo } from '../../../shared/format/demo';
import type { Statement } from '../../../shared/format/directive';
import { joinChoices, type MaskChoices } from '../../../shared/format/mask-choices';
import { stripEscapes } from '../../../shared/terminal/escapes';
import { findSecrets } from './find-secrets';

/** Of each response. A live show waits for this search before its first command. */
const LONGEST_SEARCHED = 2 ** 18;

/**
 * A demo's `@keep` and `@mask`. What the demo itself shows the room is kept too, so typing a text over its stars undoes
 * a wrong mask everywhere.
 */
export async function choicesOf({ maskChoices, responses, script }: Demo): Promise<MaskChoices> {
  const shown = [
    ...script.steps.map(({ command }) => command),
    ...[...responses.values()].map(({ statements }) => statements.map(printedBy).join('').slice(0, LONGEST_SEARCHED)),
  ];
  const keep = (await findSecrets(stripEscapes(shown.join('\n')))).map(({ prefix, value }) => prefix + value);
  return joinChoices(maskChoices, { keep, digests: [] });
}

function printedBy(statement: Statement): string {
  if (statement.kind === 'lines') return statement.text;
  if (statement.kind !== 'print' && statement.kind !== 'write') return '';
  return `${statement.template.filter((part) => typeof part === 'string').join('')}\n`;
}
