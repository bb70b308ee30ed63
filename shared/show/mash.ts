import { glyphsOf } from '../terminal/width';
import type { DueLine } from './due-line';
import type { Keystroke } from './input';
import { type Line, lineOf } from './line-editor';

/** What a key does when any key types the script. The key's own text is never looked at. */
export function mash(line: string, due: DueLine | undefined, keystroke: Keystroke): { line: Line; enters: boolean } {
  const key = keystroke.kind === 'key' ? keystroke.key : 'printable';
  if (key === 'backspace') {
    return { line: lineOf(line.slice(0, line.length - (glyphsOf(line).at(-1)?.text.length ?? 0))), enters: false };
  }
  if (!due || key !== 'printable') return { line: lineOf(line), enters: key === 'enter' && line === due?.text };
  const typed = due.text.startsWith(line) ? line : '';
  const [next] = glyphsOf(due.text.slice(typed.length));
  const longer = typed + (next?.text ?? '');
  return { line: lineOf(longer), enters: due.kind === 'comment' && longer === due.text };
}
