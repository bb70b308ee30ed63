import { replacer } from '../../shared/capture/replace';
import type { Replacement } from '../../shared/capture/session';
import { stripEscapes } from '../../shared/terminal/escapes';
import { withVisibleText } from '../../shared/terminal/visible-text';
import { findSecrets, findWrappedSecrets } from '../capture/privacy/find-secrets';
import { isEverydayWord, KnownSecrets } from '../capture/privacy/known-secrets';
import { starred, type TextRange } from '../capture/privacy/range';
import { styledStart } from '../capture/read/styled-row';

/** Put after a line that is still being written, it makes a whole secret of the start of one: in a URL, or in any quotes. */
const ANY_REST = `k3Xv9QzT7mB2wL5nR8cY4pD6hJ1fG0sA9eU3iO7x@host"' `;
const KEY_END = '\n-----END PRIVATE KEY-----';
const KEY_MARKER = /-----(BEGIN|END) [A-Z0-9 ]*PRIVATE KEY/g;
/** The starts of tokens that are told by their exact length, or by their later parts. */
const TOKEN_SO_FAR = /(?<![\w-])(?:(?:AKIA|ASIA|eyJ|SG\.)[\w.-]*|[a-z]{2,8}_[\w-]+|https:\/\/hooks\.\S*)$/;
/** Less than this of a known text gives nothing away, and many words end so. */
const SHORTEST_WITHHELD = 3;
const LINES_OF_CONTEXT = 3;
const LONGEST_CONTEXT = 32_768;
const MOST_KNOWN = 2000;

export interface MaskRequest {
  readonly lines: readonly string[];
  /** How many of the first lines will not be asked about again, and are what later ones follow. */
  readonly finished?: number;
  /** The index of the line that more may be added to. What could be the start of a secret is left off its end. */
  readonly growing?: number;
  /** Given if the lines are rows of this width, across which a secret may wrap. */
  readonly columns?: number;
}

/** Masks output while it is still coming, and makes the replacements in it. A secret that it has seen once is known wherever it stands. */
export class StreamMasker {
  readonly #replacements: readonly Replacement[];
  readonly #replace: (text: string) => string;
  readonly #values = new Set<string>();
  #known = new KnownSecrets([]);
  /** The last finished lines, each with its line end. */
  #context = '';

  constructor(replacements: readonly Replacement[]) {
    this.#replacements = replacements;
    this.#replace = replacer(replacements);
  }

  /** Remembers the secrets in a text that is never shown, such as a command or the environment. */
  async learnFrom(text: string): Promise<void> {
    this.remember((await findSecrets(text)).map(({ value }) => value));
  }

  remember(values: readonly string[]): void {
    const count = this.#values.size;
    for (const value of values) if (this.#values.size < MOST_KNOWN && !isEverydayWord(value)) this.#values.add(value);
    if (this.#values.size > count) this.#known = new KnownSecrets(this.#values);
  }

  /** What comes next is another command's. */
  forgetContext(): void {
    this.#context = '';
  }

  async masked({ lines, finished = 0, growing, columns }: MaskRequest): Promise<string[]> {
    const plain = lines.map((line) => stripEscapes(line).replaceAll('\t', ' '));
    const context = columns === undefined ? this.#context : '';
    const text = context + plain.join('\n');
    const found = await findSecrets(isInsideKey(text) ? text + KEY_END : text);
    const wrapped = columns === undefined ? [] : await findWrappedSecrets(plain, found, columns);
    const growingEnd = growing === undefined ? -1 : context.length + plain.slice(0, growing + 1).join('\n').length;
    // A piece of a secret must not be taken for all of one.
    this.remember([...found.filter(({ end }) => end !== growingEnd), ...wrapped].map(({ value }) => value));

    const ranges: TextRange[] = [...found, ...this.#known.rangesIn(text)];
    const seen = starred(text, ranges).slice(context.length).split('\n');
    const masked = lines.map((line, index) => (seen[index] === plain[index] ? line : withStars(line, seen[index])));
    const open = growing === undefined ? '' : (plain[growing] ?? '');
    if (growing !== undefined && open.trim() !== '') {
      const safe = await this.#safeLength(text.slice(0, growingEnd - open.length), open);
      if (safe < open.length) masked[growing] = styledStart(masked[growing] ?? '', safe);
    }
    if (finished > 0) this.#context = contextIn(`${context + plain.slice(0, finished).join('\n')}\n`);
    return masked.map(this.#replace);
  }

  /** How much of an open line would stay as it is, whatever came next. */
  async #safeLength(before: string, open: string): Promise<number> {
    const context = contextIn(before);
    const end = context.length + open.length;
    const wouldBe = await findSecrets(context + open + ANY_REST + (isInsideKey(context) ? KEY_END : ''));
    const starts = wouldBe.filter((range) => range.end > end).map(({ start }) => start - context.length);
    const known = [...this.#values, ...this.#replacements.map(({ from }) => from)];
    const token = TOKEN_SO_FAR.exec(open.slice(-LONGEST_CONTEXT))?.[0] ?? '';
    const unfinished = Math.max(token.length, ...known.map((text) => lengthBegun(open, text)));
    return Math.max(0, Math.min(open.length - unfinished, ...starts));
  }
}

function withStars(line: string, seen = ''): string {
  const units = stripEscapes(line).split('');
  return withVisibleText(
    line,
    units.map((unit, at) => (seen[at] === '*' ? '*' : unit)),
  );
}

function lastKeyMarker(text: string): RegExpExecArray | undefined {
  return [...text.slice(-LONGEST_CONTEXT).matchAll(KEY_MARKER)].at(-1);
}

function isInsideKey(text: string): boolean {
  return lastKeyMarker(text)?.[1] === 'BEGIN';
}

/** The last few lines of `text`, or all of a private key that has begun in it. */
function contextIn(text: string): string {
  const recent = text.slice(-LONGEST_CONTEXT);
  const marker = lastKeyMarker(recent);
  if (marker?.[1] === 'BEGIN') return recent.slice(recent.lastIndexOf('\n', marker.index) + 1);
  return recent
    .split('\n')
    .slice(-LINES_OF_CONTEXT - 1)
    .join('\n');
}

/** How long a start of `text`, short of all of it, `line` ends in. */
function lengthBegun(line: string, text: string): number {
  for (let length = Math.min(text.length - 1, line.length); length >= SHORTEST_WITHHELD; length--)
    if (line.endsWith(text.slice(0, length))) return length;
  return 0;
}
