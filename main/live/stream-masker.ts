import { replacer } from '../../shared/capture/replace';
import type { Replacement } from '../../shared/capture/session';
import { stripEscapes } from '../../shared/terminal/escapes';
import { withVisibleText } from '../../shared/terminal/visible-text';
import { findWrappedSecrets } from '../capture/privacy/find-secrets';
import { ShowSecrets } from '../capture/privacy/show-secrets';
import { styledStart } from '../capture/read/styled-row';

/** Put after a line that is still being written, it makes a whole secret of the start of one: in a URL, or in any quotes. */
const ANY_REST = `k3Xv9QzT7mB2wL5nR8cY4pD6hJ1fG0sA9eU3iO7x@host"' `;
const KEY_END = '\n-----END PRIVATE KEY-----';
const KEY_MARKER = /-----(BEGIN|END) [A-Z0-9 ]*PRIVATE KEY/g;
/** The starts of tokens that are told by their exact length, or by their later parts. */
const TOKEN_SO_FAR = /(?<![\w-])(?:(?:AKIA|ASIA|eyJ|SG\.)[\w.-]*|[a-z]{2,8}_[\w-]+|https:\/\/hooks\.\S*)$/;
/** A digest cannot tell the start of its text, so while the demo has one, any unfinished word waits. */
const WORD_SO_FAR = /[\p{L}\p{N}][\p{L}\p{N}_@/-]{0,200}$/u;
/** Less than this of a known text gives nothing away, and many words end so. */
const SHORTEST_WITHHELD = 3;
/** Enough for a table's heading, or the `kind: Secret` above a value. */
const LINES_OF_CONTEXT = 30;
const LONGEST_CONTEXT = 32_768;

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
  readonly secrets: ShowSecrets;
  readonly #replacements: readonly Replacement[];
  readonly #replace: (text: string) => string;
  /** The last finished lines, each with its line end. */
  #context = '';

  constructor(replacements: readonly Replacement[], secrets = new ShowSecrets()) {
    this.secrets = secrets;
    this.#replacements = replacements;
    this.#replace = replacer(replacements);
  }

  /** What comes next is another command's. */
  forgetContext(): void {
    this.#context = '';
  }

  async masked({ lines, finished = 0, growing, columns }: MaskRequest): Promise<string[]> {
    const plain = lines.map((line) => stripEscapes(line).replaceAll('\t', ' '));
    const context = columns === undefined ? this.#context : '';
    const text = context + plain.join('\n');
    const found = await this.secrets.find(isInsideKey(text) ? text + KEY_END : text);
    const wrapped =
      columns === undefined ? [] : await findWrappedSecrets(plain, found, columns, await this.secrets.choices);
    const growingEnd = growing === undefined ? -1 : context.length + plain.slice(0, growing + 1).join('\n').length;
    // A piece of a secret must not be taken for all of one.
    this.secrets.remember([...found.filter(({ end }) => end !== growingEnd), ...wrapped]);

    const seen = this.secrets.known.starred(text, found).slice(context.length).split('\n');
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
    const wouldBe = await this.secrets.find(context + open + ANY_REST + (isInsideKey(context) ? KEY_END : ''));
    const starts = wouldBe.filter((range) => range.end > end).map(({ start }) => start - context.length);
    const known = [...this.secrets.known.values, ...this.#replacements.map(({ from }) => from)];
    const { digests } = await this.secrets.choices;
    const tails = [TOKEN_SO_FAR, ...(digests.length > 0 ? [WORD_SO_FAR] : [])].map(
      (pattern) => pattern.exec(open.slice(-LONGEST_CONTEXT))?.[0].length ?? 0,
    );
    const unfinished = Math.max(...tails, ...known.map((text) => lengthBegun(open, text)));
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
