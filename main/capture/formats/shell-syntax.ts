/** A piece of a shell script. `at` is its offset, and the text of a word still has its quotes. */
export interface ShellToken {
  /** `unclosed` is a quote, a substitution or a here-document that runs to the end of the script. */
  readonly kind: 'word' | 'operator' | 'comment' | 'unclosed';
  readonly text: string;
  readonly at: number;
}

const GAP = /(?:[^\S\n]|\\\n)+/y;
const COMMENT = /#.*/y;
const HERE_DOCUMENT = /<<-?[ \t]*\\?["']?([A-Za-z_][\w.-]*)["']?/y;
const OPERATOR = /<<<|&&|\|\||[\n;&|()<>]/y;

/** Cuts a script into words without running or expanding anything. The bodies of here-documents are passed over. */
export function* shellTokens(script: string): Generator<ShellToken> {
  let at = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const found = pattern.exec(script);
    at += found?.[0].length ?? 0;
    return found;
  };
  const documents: ShellToken[] = [];
  while (at < script.length) {
    if (take(GAP)) continue;
    const start = at;
    const endMark = take(HERE_DOCUMENT)?.[1];
    if (endMark) documents.push({ kind: 'unclosed', text: endMark, at: start });
    else if (take(COMMENT)) yield { kind: 'comment', text: script.slice(start + 1, at), at: start };
    else if (take(OPERATOR)) {
      yield { kind: 'operator', text: script.slice(start, at), at: start };
      while (script[start] === '\n' && documents[0] && at < script.length)
        if (take(/.*\n?/y)?.[0].trim() === documents[0].text) documents.shift();
    } else {
      at = endOfWord(script, at);
      yield { kind: at > script.length ? 'unclosed' : 'word', text: script.slice(start, at), at: start };
    }
  }
  yield* documents;
}

/** Beyond the end of the script if something in the word is never closed. */
function endOfWord(script: string, start: number): number {
  const closers: string[] = [];
  let at = start;
  for (; at < script.length; at++) {
    const [character = '', next, closer] = [script[at], script[at + 1], closers.at(-1)];
    if (character === closer?.at(-1)) closers.pop();
    else if (closer === "'") continue;
    else if (character === '\\') at++;
    else if (closer === "$'") continue;
    else if (character === '$' && (next === '(' || next === '{' || (next === "'" && closer !== '"'))) {
      closers.push({ '(': ')', '{': '}', "'": "$'" }[next]);
      at++;
    } else if (character === '`' || character === '"' || (character === "'" && closer !== '"')) closers.push(character);
    else if (character === '(' && closer === ')') closers.push(')');
    else if (!closer && /[\s;&|()<>]/.test(character)) break;
  }
  return closers.length > 0 ? script.length + 1 : at;
}

/** After one of these words, a command can start. */
export const LEADS_A_COMMAND = /^(?:if|then|elif|else|while|until|do|time|[{!])$/;

/** Whether a shell would ask for another line after these. */
export function wantsMore(lines: readonly string[]): boolean {
  let [blocks, brackets, isAtCommand, last] = [0, 0, true, ''];
  for (const { kind, text } of shellTokens(lines.join('\n'))) {
    if (kind === 'unclosed') return true;
    if (kind === 'comment') continue;
    if (isAtCommand && /^(?:if|for|while|until|case|\{)$/.test(text)) blocks++;
    if (isAtCommand && /^(?:fi|done|esac|\})$/.test(text)) blocks--;
    brackets += Number(text === '(') - Number(text === ')');
    isAtCommand = kind === 'operator' || (isAtCommand && LEADS_A_COMMAND.test(text));
    if (text !== '\n') last = text;
  }
  return blocks > 0 || brackets > 0 || /^(?:&&|\|\|?)$/.test(last);
}

export const LONGEST_COMMAND_LINES = 300;

/** How many of `lines` the first command takes. One that never ends, as with a stray apostrophe, takes one. */
export function commandLength(lines: readonly string[], goesOn = wantsMore): number {
  for (let length = 1; length <= Math.min(lines.length, LONGEST_COMMAND_LINES); length++)
    if (!goesOn(lines.slice(0, length))) return length;
  return 1;
}

/** Lines that a shell would read, as its commands and its comments, each with its own lines. */
export function* commandsIn(lines: readonly string[], goesOn = wantsMore): Generator<string[]> {
  for (let index = 0; index < lines.length; ) {
    const rest = lines.slice(index, index + LONGEST_COMMAND_LINES);
    const command = rest.slice(0, commandLength(rest, goesOn));
    index += command.length;
    if (command[0]?.trim()) yield command;
  }
}
