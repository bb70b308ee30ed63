import type { Step } from '../format/script';
import { withoutControls } from '../terminal/escapes';

/** Whether a step goes to the real program when Next types it. */
export function isSendable({ command, isComment }: Step): boolean {
  return !isComment && !isMasked(command) && !hasControlKeys(command);
}

/** The stage shows a control character as a space, but a program would take it as a key, such as one that erases the line. */
export function hasControlKeys(line: string): boolean {
  return withoutControls(line) !== line;
}

/** Whether a line has stars where a capture found a secret. Sent as it stands, it would fail, or spoil a good value. */
export function isMasked(line: string): boolean {
  return (
    hasMaskAsWildcard(line) ||
    /(?:[\w=:.-]|[=:]["']|(?:Bearer|Basic|token|password|secret|key|-p) ["']?)\*{4}/i.test(line)
  );
}

/** Whether stars stand for a name, as in `rm *******`, where a program would take them for every file. A quoted sentence is safe. */
export function hasMaskAsWildcard(line: string): boolean {
  const withoutSentences = line.replace(/"[^"]*"|'[^']*'/g, (quoted) => (quoted.includes(' ') ? '' : quoted));
  return withoutSentences.split(/\s/).some((word) => /^(?!-)[^=:]*\*{3}/.test(word));
}
