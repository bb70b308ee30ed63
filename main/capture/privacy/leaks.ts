import { lineNumberAt } from '../../../shared/format/lines';
import { parseTemplate } from '../../../shared/format/template';
import { tokenAt } from '../../../shared/format/token';
import { stripEscapes } from '../../../shared/terminal/escapes';
import { Failure } from '../../files/failure';
import type { KnownSecrets } from './known-secrets';

/** The last check before captured text is written: it reads the files themselves, and trusts nothing that made them. */
export function assertNoLeak(
  files: ReadonlyMap<string, string>,
  secrets: KnownSecrets,
  { checksNames = true } = {},
): void {
  if (secrets.isEmpty) return;
  const advice =
    'would hold a secret that was masked elsewhere, so nothing was written. Replace that text, and try again.';
  for (const [name, text] of files) {
    if (checksNames && secrets.rangesIn(name).length > 0) throw new Failure(`The name of a file ${advice}`);
    const printed = asPrinted(text);
    const [leak] = secrets.rangesIn(printed);
    if (leak) throw new Failure(`${name}:${lineNumberAt(printed, leak.start)}: this line ${advice}`);
  }
}

/** A file's lines without their directive words and colours, which could part the halves of a secret. */
function asPrinted(text: string): string {
  return text.replace(/^@([\w-]+)(.*)/gm, (_line, word: string, rest: string) => {
    if (/^(?:sleep|wait)/.test(word)) return '';
    if (!['print', 'write', 'set'].includes(word)) return rest;
    const literals = parseTemplate(tokenAt('', 1, 0, rest)).filter((part) => typeof part === 'string');
    return stripEscapes(literals.join('')).replaceAll('\n', ' ');
  });
}
