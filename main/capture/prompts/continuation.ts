/** A command so far: the prompt that began it, and its lines. */
export interface OpenCommand {
  readonly prompt: string;
  readonly lines: readonly string[];
}

interface Continuation {
  /** The prompt that asks for the rest of a command. */
  readonly shape: RegExp;
  /** The prompts that it can follow. */
  readonly after: RegExp;
  /** For a shape that output could have too. */
  readonly isDue?: (lines: readonly string[], found: string) => boolean;
  /** No space follows it, so none can have been trimmed from the log. */
  readonly isTight?: boolean;
}

const ANY = /^/;

const CONTINUATIONS: readonly Continuation[] = [
  // Python, IPython and Node.js.
  { shape: /^(?:\.\.\.| +\.\.\.:)(?: |$)/, after: /^ *(?:>>>|>|In \[\d+\]:) $/ },
  // IDLE shows no prompt before the lines of a block.
  {
    shape: /^(?=[ \t]+\S|(?:else|elif|except|finally)\b)/,
    after: /^>>> $/,
    isDue: ([first = '']) => /^(?:def|class|for|while|if|try|with|async)\b.*:$/.test(first),
    isTight: true,
  },
  // mysql, sqlite and psql.
  { shape: /^(?: +[-'"`]>| +\.\.\.>|[\w-]+[-('"$][*!]?[#>])(?: |$)/, after: /sql|Maria|=[*!]?[#>]/i },
  // SQL*Plus numbers the lines.
  { shape: /^ {1,2}\d+(?: {2}| ?$)/, after: /SQL/, isDue: (lines, found) => Number(found) === lines.length + 1 },
  // PowerShell, cmd, gdb and R.
  { shape: /^>>(?! \w+(?:Error|Invocation|Binding)\()(?: |$)/, after: /\bPS\b/ },
  { shape: /^More\?(?: |$)/, after: ANY, isDue: ([first = '']) => /[(^]$/.test(first) },
  {
    shape: /^ ?>(?!>)/,
    after: /gdb/,
    isDue: ([first = '']) => /^(?:commands?|define|while|if|python)\b/.test(first),
    isTight: true,
  },
  { shape: /^\+(?: |$)/, after: /^> $/, isDue: ([first = '']) => /[{(,+>]$/.test(first) },
  // Unix shells.
  { shape: /^(?:for|while|if|then|pipe|d?quote|heredoc|cmdand|function)?>(?: |$)/, after: ANY, isDue: shellWantsMore },
];

/** Enough to tell, and it keeps the search for quotes quick on a huge line. */
const LONGEST_COMMAND = 4000;

function shellWantsMore(lines: readonly string[]): boolean {
  const command = lines[0]?.slice(0, LONGEST_COMMAND) ?? '';
  if (command.startsWith('#')) return false;
  const endOfDocument = /(?<!<)<<-? ?["']?(\w+)/.exec(command)?.[1];
  if (endOfDocument) return lines.at(-1)?.trim() !== endOfDocument;
  const unquoted = command.replace(/\\.|"(?:\\.|[^"\\])*"|'[^']*'/g, '');
  const opensBlock = /^(?:for|while|until|if|case)\b/.test(command) && !/\b(?:done|fi|esac)\b/.test(command);
  return opensBlock || /["']|[\\`|{(]$|&&$/.test(unquoted);
}

/** Whether a command, in any language, visibly stops short of its end. */
export function looksUnfinished({ lines }: OpenCommand): boolean {
  return shellWantsMore(lines) || /[:,[]$/.test(lines[0] ?? '');
}

/** The continuation prompt that `line` starts with, if it goes on with the command. */
export function continuationOf(line: string, { prompt, lines }: OpenCommand): string | undefined {
  for (const { shape, after, isDue, isTight } of CONTINUATIONS) {
    const found = shape.exec(line)?.[0];
    if (found === undefined || !after.test(prompt) || isDue?.(lines, found) === false) continue;
    return isTight || found.endsWith(' ') ? found : `${found} `;
  }
  return undefined;
}

/** Whether `line` is a continuation prompt of any program, with nothing typed at it. */
export function isBareContinuation(line: string): boolean {
  return line.trim() !== '' && CONTINUATIONS.some(({ shape }) => shape.exec(line)?.[0].trim() === line.trim());
}
