import type { TextRange } from './range';

// Where a value ends, in the syntax that it stands in.

const matchAt = (pattern: RegExp, text: string, at: number): RegExpExecArray | null => {
  pattern.lastIndex = at;
  return pattern.exec(text);
};

/** A quote, with the backslashes that it has inside another string, and a prefix such as Python's `b` or SQL's `N`. */
const OPENING_QUOTE = /(?:[bruLNE@$]|u8)?(\\*["'`])/y;

/** What is inside the string that starts at `at`, if one does. One that is not closed ends with its line. */
export function stringAt(text: string, at: number): TextRange | undefined {
  const [opening, quote] = matchAt(OPENING_QUOTE, text, at) ?? [];
  if (opening === undefined || quote === undefined) return undefined;
  const start = at + opening.length;
  let end = start;
  while (end < text.length && text[end] !== '\n') {
    // A shell writes a quote as '\'', and SQL and YAML double it.
    const escaped = ["'\\''", "''"].find((each) => quote === "'" && end > start && text.startsWith(each, end));
    if (!escaped && text.startsWith(quote, end)) return { start, end };
    end += escaped?.length ?? (text[end] === '\\' && quote !== "'" && text[end + 1] !== '\n' ? 2 : 1);
  }
  // A letter before a quote that never closes is part of a bare word.
  return opening === quote ? { start, end: Math.min(end, text.length) } : undefined;
}

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '"': '"', "'": "'", '`': '`' };

/** What would close the innermost bracket or string that is still open at the end of `line`. */
export function closerAfter(line: string): string | undefined {
  const closers: string[] = [];
  for (const [mark] of line.matchAll(/[()[\]{}"`]|(?<!\p{L})'|'(?!\p{L})/gu)) {
    const isQuote = CLOSERS[mark] === mark;
    const opened = isQuote ? closers.lastIndexOf(mark) : closers.at(-1) === mark ? closers.length - 1 : -1;
    if (opened >= 0) closers.length = opened;
    else if (CLOSERS[mark]) closers.push(CLOSERS[mark]);
  }
  return closers.at(-1);
}

const WORD = /(?:\\ |\S)+/y;
/** The next field of a query, a connection string or a list of settings. */
const NEXT_FIELD = /[&,][a-z_.]{3,}=|;[A-Za-z]{3,}(?:=|$)|&&|[;,]$/;

/** The bare word at `at`. `closer` ends what it stands in, and `lead` is the character before its label. */
export function wordAt(text: string, at: number, closer?: string, lead = ''): TextRange {
  const word = matchAt(WORD, text, at)?.[0] ?? '';
  const ends = [
    word.search(/[?&]/.test(lead) ? /[&#"'<>]/ : lead === ';' ? /;/ : NEXT_FIELD),
    closer === undefined ? -1 : closingIn(word, closer),
  ];
  return { start: at, end: at + Math.min(word.length, ...ends.filter((end) => end >= 0)) };
}

function closingIn(word: string, closer: string): number {
  if (CLOSERS[closer] === closer) return word.search(new RegExp(String.raw`\\*${closer}|\\+[nr]`));
  let depth = 0;
  for (const { 0: mark, index } of word.matchAll(/[()[\]{}]|,$/g)) {
    if (CLOSERS[mark]) depth++;
    else if (depth > 0) depth--;
    else if (mark === closer || mark === ',') return index;
  }
  return -1;
}

/** Up to a comment, a remark in brackets, or a table's next column. */
const PHRASE = /\S+(?: (?![#(|│])\S+)*/y;

/** The words at `at`, as in YAML, where a value needs no quotes to hold spaces. */
export function phraseAt(text: string, at: number): TextRange {
  return { start: at, end: at + (matchAt(PHRASE, text, at)?.[0].length ?? 0) };
}
