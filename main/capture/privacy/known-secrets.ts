import escapeRegExp from 'escape-string-regexp';
import type { TextRange } from './range';

/** Stock passwords, and the words of a demo's own files. Masking them everywhere would hide far more than a secret. */
const STOCK_WORDS = new Set(
  `administrator answer changeme cisco command default docker elastic example guest jenkins kibana localhost mariadb
  mongodb oracle postgres powershell private prompt public rabbitmq script secret startup system testing ubuntu vagrant
  windbg wordpress`.split(/\s+/),
);

/** Such a secret is masked only where it is given as one. */
export function isEverydayWord(value: string): boolean {
  return /^(?:.{0,3}|[a-z]{0,5}|\d{0,5})$/i.test(value) || STOCK_WORDS.has(value.toLowerCase());
}

/** This many letters and digits of a generated secret do not turn up by chance. */
const SEED_LENGTH = 10;
const NOT_SPELLING = /[^a-z0-9]/gi;

/** Words keep to one kind of character for a while, and generated text keeps changing. */
function looksRandom(piece: string): boolean {
  return (piece.match(/[a-z](?=[A-Z\d])|[A-Z](?=\d)|\d(?=[a-zA-Z])/g)?.length ?? 0) >= 3;
}

/** Matches `value` also across a line end. A word or a number matches only as a whole one. */
export function patternFor(value: string): string {
  const spelled = [...value].map(escapeRegExp).join('(?:\\n *)?');
  return /^(?:\p{L}+|\d+)$/u.test(value) ? `(?<![\\p{L}\\p{N}])${spelled}(?![\\p{L}\\p{N}])` : spelled;
}

/** Finds secrets again wherever they stand with no label: whole, cut short, wrapped, or made into a file name. */
export class KnownSecrets {
  /** From a random-looking piece of a secret's letters and digits, in lower case, to its place among them. */
  readonly #seeds = new Map<string, { readonly spelling: string; readonly offset: number }>();
  /** Finds the secrets that have no such piece. */
  readonly #wordLike: RegExp | undefined;

  constructor(values: Iterable<string>) {
    const wordLike = [...new Set(values)].filter((value) => !isEverydayWord(value) && !this.#sow(value));
    const longestFirst = wordLike.sort((a, b) => b.length - a.length).map(patternFor);
    // Looking ahead finds secrets that overlap, too.
    this.#wordLike = wordLike.length > 0 ? new RegExp(`(?=(${longestFirst.join('|')}))`, 'giu') : undefined;
  }

  get isEmpty(): boolean {
    return this.#seeds.size === 0 && !this.#wordLike;
  }

  rangesIn(text: string): TextRange[] {
    const wordLike = [...(this.#wordLike ? text.matchAll(this.#wordLike) : [])];
    return [
      ...wordLike.map(({ 1: found = '', index }) => ({ start: index, end: index + found.length })),
      ...(this.#seeds.size > 0 ? inWholeText(text, this.#grow(text.replace(NOT_SPELLING, '').toLowerCase())) : []),
    ];
  }

  #sow(value: string): boolean {
    const cased = value.replace(NOT_SPELLING, '');
    const spelling = cased.toLowerCase();
    let hasSeed = false;
    for (let offset = 0; offset + SEED_LENGTH <= cased.length; offset++) {
      if (!looksRandom(cased.slice(offset, offset + SEED_LENGTH))) continue;
      const seed = spelling.slice(offset, offset + SEED_LENGTH);
      if (!this.#seeds.has(seed)) this.#seeds.set(seed, { spelling, offset });
      hasSeed = true;
    }
    return hasSeed;
  }

  /** Each seed in `letters`, grown both ways for as long as its secret agrees. */
  #grow(letters: string): TextRange[] {
    const ranges: TextRange[] = [];
    for (let at = 0; at + SEED_LENGTH <= letters.length; at++) {
      const seed = this.#seeds.get(letters.slice(at, at + SEED_LENGTH));
      if (!seed) continue;
      const agrees = (index: number): boolean =>
        letters[index] !== undefined && letters[index] === seed.spelling[index - at + seed.offset];
      let [start, end] = [at, at + SEED_LENGTH];
      while (agrees(start - 1)) start--;
      while (agrees(end)) end++;
      ranges.push({ start, end });
      at = end - SEED_LENGTH;
    }
    return ranges;
  }
}

/** From ranges that count only letters and digits to ranges of `text`. */
function inWholeText(text: string, ranges: readonly TextRange[]): TextRange[] {
  const places = new Map<number, number>();
  const wanted = ranges.flatMap(({ start, end }) => [start, end - 1]).sort((a, b) => b - a);
  let passed = 0;
  for (const { 0: word, index } of text.matchAll(/[a-z0-9]+/gi)) {
    if (wanted.length === 0) break;
    for (let next = wanted.at(-1); next !== undefined && next < passed + word.length; next = wanted.at(-1)) {
      places.set(next, index + next - passed);
      wanted.pop();
    }
    passed += word.length;
  }
  return ranges.map(({ start, end }) => ({ start: places.get(start) ?? 0, end: (places.get(end - 1) ?? 0) + 1 }));
}
