/** A word in single quotes, as PowerShell has them, or one in which double quotes may come and go. */
const WORD = /'([^']*)'(?!\S)|(?:\\\\|\\"|"(?:\\\\|\\"|[^"])*"?|[^\s"])+/g;

/**
 * Splits a command line as a Windows program would. A backslash is special only before a double quote, and an
 * apostrophe within a word, as in `C:\Users\O'Neil`, not at all.
 */
export function wordsOf(commandLine: string): string[] {
  return [...commandLine.matchAll(WORD)].map(([word, singleQuoted]) => singleQuoted ?? withoutQuotes(word));
}

function withoutQuotes(word: string): string {
  return word.replace(/(\\*)"/g, (_, { length }: string) => '\\'.repeat(length >> 1) + (length % 2 ? '"' : ''));
}

/**
 * The arguments that make cmd run a .bat or .cmd file. Left to itself, Windows would hand cmd a line that breaks at a
 * space in the path, and in which `&` starts another command.
 */
export function batchArguments(file: string, args: readonly string[]): string {
  return `/d /s /c "${[file, ...args].map(quotedForCmd).join(' ')}"`;
}

function quotedForCmd(word: string): string {
  if (/^[\w@:./\\+-]+$/.test(word)) return word;
  // The script may pass it on to a program, for which a backslash before a quote is special.
  return `"${word.replace(/(\\+)(?="|$)/g, '$1$1').replaceAll('"', '""')}"`;
}
