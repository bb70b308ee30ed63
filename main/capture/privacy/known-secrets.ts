import type { Secret } from './find-secrets';
import { isWithin, starred, type TextRange } from './range';
import { TextIndex } from './text-index';

/** Stock passwords, and words that commands and demos are full of. Masking them everywhere would hide far more than a secret. */
const STOCK_WORDS = new Set(
  `access account active administrator answer backup branch change changeme cisco client cluster command commit config
  connect console create database default delete deploy develop development docker elastic enable example export guest
  import install jenkins kibana localhost manager mariadb master message mongodb network number object oracle output
  postgres powershell private production project prompt public rabbitmq release remote result return running sample
  script secret select server service source staging startup status string system testing ubuntu update username vagrant
  version welcome windbg wordpress worker`.split(/\s+/),
);

/** Such a secret is masked only where it is given as one. */
export function isEverydayWord(value: string): boolean {
  return /^(?:.{0,3}|[a-z]{0,5}|\d{0,5})$/i.test(value) || STOCK_WORDS.has(value.toLowerCase());
}

/** This many letters and digits of a generated secret do not turn up by chance. */
const SEED_LENGTH = 10;
/** A longer secret is looked for in pieces. One that repeats itself would otherwise cost its length at each of its places. */
const LONGEST_PIECE = 64;
const NOT_SPELLING = /[^a-z0-9]/gi;

/** Words keep to one kind of character for a while, and generated text keeps changing. */
function looksRandom(piece: string): boolean {
  return (piece.match(/[a-z](?=[A-Z\d])|[A-Z](?=\d)|\d(?=[a-zA-Z])/g)?.length ?? 0) >= 3;
}

/** A word or a number is found only as a whole one. */
export function isOneWord(value: string): boolean {
  return /^(?:\p{L}+|\d+)$/u.test(value);
}

/** Finds secrets again wherever they stand with no label: whole, cut short, wrapped, or made into a file name. */
export class KnownSecrets {
  /** Those that are looked for. */
  readonly values = new Set<string>();
  /** From a random-looking piece of a secret's letters and digits, in lower case, to its place among them. */
  readonly #seeds = new Map<string, { readonly spelling: string; readonly offset: number }>();
  /** The secrets that have no such piece. */
  readonly #wordLike = new TextIndex();
  readonly #chosen = new TextIndex();
  /** A text that is kept may share a piece with one that is not, as two tokens of one service do. */
  readonly #kept = new TextIndex();

  get isEmpty(): boolean {
    return this.values.size === 0;
  }

  add(secrets: Iterable<Pick<Secret, 'value' | 'choice'>>): this {
    for (const { value, choice } of secrets) {
      if (choice === 'keep') this.#kept.add(value);
      else if (choice === 'mask') this.#chosen.add(value);
      if (choice === 'keep' || this.values.has(value) || (!choice && isEverydayWord(value))) continue;
      this.values.add(value);
      if (this.#sow(value)) continue;
      for (let at = 0; at < value.length; at += LONGEST_PIECE) {
        const piece = value.slice(0, at + LONGEST_PIECE).slice(-LONGEST_PIECE);
        this.#wordLike.add(piece, piece === value && isOneWord(value));
      }
    }
    return this;
  }

  rangesIn(text: string): TextRange[] {
    const grown =
      this.#seeds.size > 0 ? inWholeText(text, this.#grow(text.replace(NOT_SPELLING, '').toLowerCase())) : [];
    const isKept = isWithin(this.#kept.rangesIn(text));
    return [...this.#wordLike.rangesIn(text), ...grown]
      .filter((range) => !isKept(range))
      .concat(this.#chosen.rangesIn(text));
  }

  /** `text` with stars over these secrets, and over those that were `found` in it and are not kept. */
  starred(text: string, found: readonly Secret[]): string {
    return starred(text, [...found.filter(({ choice }) => choice !== 'keep'), ...this.rangesIn(text)]);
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
