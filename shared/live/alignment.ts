import { ESCAPE_SEQUENCE, stripEscapes } from '../terminal/escapes';
import { IN_PLACE } from '../terminal/frames';
import type { CannedLeg, LastingLine } from './canned-leg';
import { areAlike, lengthInCommon, lettersOf, outlineOf, wordingOf } from './likeness';

/** How far ahead a real line is looked for: word for word, and with other figures. */
const REACH = { same: 200, outlined: 8, begun: 3 };
/** A line such as `}` or `ok` could be any of its kind, so it cannot show that lines were left out. */
const LEAST_TELLING = 4;
const MOST_REMEMBERED = 2000;
const PERCENTAGE = /\d+(?:\.\d+)?(?= ?%)/g;

/** Where the canned answer goes on from real output. */
export interface Seam {
  /** If real lines must be taken back first, since they were unfinished: how many whole ones stay. */
  readonly keeps?: number;
  /** The offset in the canned text up to which the screen then stands. */
  readonly from: number;
  /** The offset up to which the room has seen progress, which must not seem to start over. */
  readonly dueBy: number;
}

/** Follows which canned line the real output has got to. */
export class Alignment {
  readonly #leg: CannedLeg;
  readonly #redrawsInPlace: boolean;
  readonly #wordings: string[] = [];
  /** For each of the latest real lines, the index of the canned line that comes after it. */
  #nextAfter: number[] = [];
  #forgotten = 0;
  #firstRedrawn = Infinity;
  #percentage = 0;
  /** The canned lines that the real output has gone past without showing. */
  readonly #passedOver = new Set<number>();
  /** One of those came after all, as lines do from jobs that run side by side. */
  #isOutOfOrder = false;
  #guessed = -1;

  constructor(leg: CannedLeg) {
    this.#leg = leg;
    this.#redrawsInPlace = leg.frames.some(({ start }) => leg.text.startsWith(IN_PLACE.begin, start));
  }

  /** The first canned line that has no real one yet. */
  get due(): LastingLine {
    return this.#lineAt(this.#nextAt(this.#count));
  }

  /** The real output has as many lines as the canned one, or has got to its last. */
  get isAtEnd(): boolean {
    return Math.max(this.#count, this.#nextAt(this.#count)) >= this.#leg.lines.length - 1;
  }

  /** Takes in the whole real lines from the index `from` on, in place of any that it had. */
  follow(from: number, closed: readonly string[], open: string): void {
    if (from < this.#count) this.#firstRedrawn = Math.min(this.#firstRedrawn, from);
    this.#nextAfter.length = Math.max(0, from - this.#forgotten);
    for (const line of closed) this.#nextAfter.push(this.#nextFor(wordingOf(line), this.#nextAt(this.#count)));
    if (this.#nextAfter.length > MOST_REMEMBERED) {
      this.#forgotten += this.#nextAfter.length - MOST_REMEMBERED / 2;
      this.#nextAfter = this.#nextAfter.slice(-MOST_REMEMBERED / 2);
    }
    const latest = stripEscapes(open || (closed.at(-1) ?? ''))
      .match(PERCENTAGE)
      ?.at(-1);
    // Words that are written over a progress line are not shown, so the room still sees the last figure.
    if (latest !== undefined || closed.length > 0) this.#percentage = Number(latest ?? 0);
  }

  /** The canned lines that are still owed, from before where the canned answer goes on. */
  get owedLines(): string[] {
    return this.#isOutOfOrder ? [...this.#passedOver].map((index) => this.#lineAt(index).text) : [];
  }

  /** The screen was cleared, so real lines count from 0 again. */
  restart(): void {
    [this.#nextAfter, this.#forgotten, this.#firstRedrawn] = [[], 0, Infinity];
  }

  /** Whether an open line is the start of what the canned answer prints about now, or of a state that it goes through. */
  expects(open: string): boolean {
    const letters = lettersOf(wordingOf(open));
    const next = this.#nextAt(this.#count);
    return this.#leg.lines
      .slice(next, next + REACH.begun)
      .flatMap(({ start, end }) => this.#leg.text.slice(start, end).split(/[\r\n]/))
      .some((state) => lettersOf(wordingOf(state)).startsWith(letters));
  }

  /** `open` is the open line as it shows. */
  seam(open: string): Seam {
    let keeps = this.#count;
    if (this.#redrawsInPlace) {
      // The frames draw those rows again.
      keeps = Math.min(keeps, this.#firstRedrawn);
      const drawsNext = this.#leg.frames.some(({ end }) => end > this.#lineAt(this.#nextAt(keeps)).start);
      while (drawsNext && keeps > this.#forgotten && this.#nextAt(keeps) === this.#nextAt(keeps - 1)) keeps--;
    }
    const { start, end } = this.#lineAt(this.#nextAt(keeps));
    const canned = this.#leg.text.slice(start, end);
    const mayGoOn = keeps === this.#count && !/\r[^\n]|\x1b\[\?/.test(canned);
    const shared = mayGoOn ? lengthInCommon(stripEscapes(open), stripEscapes(canned).replace(/\r?\n$/, '')) : undefined;
    const from = start + offsetAfter(canned, shared ?? 0);
    if (shared !== undefined) return { from, dueBy: from };
    const reached = [...canned.matchAll(PERCENTAGE)].find(([figure]) => Number(figure) >= this.#percentage);
    return { keeps, from, dueBy: from + (reached && this.#percentage > 0 ? stateEndAt(canned, reached.index) : 0) };
  }

  get #count(): number {
    return this.#forgotten + this.#nextAfter.length;
  }

  #lineAt(index: number): LastingLine {
    return this.#leg.lines[index] as LastingLine;
  }

  /** The index of the canned line that comes after the first `count` real ones. */
  #nextAt(count: number): number {
    return count === 0 ? 0 : (this.#nextAfter[Math.max(0, count - 1 - this.#forgotten)] ?? 0);
  }

  #nextFor(wording: string, next: number): number {
    const closedCount = this.#leg.lines.length - 1;
    const outline = outlineOf(wording);
    const find = (reach: number, matches: (canned: string) => boolean): number | undefined => {
      const end = Math.min(closedCount, next + (wording.length < LEAST_TELLING ? 1 : reach));
      for (let index = next; index < end; index++) if (matches(this.#wordingAt(index))) return index;
      return undefined;
    };
    if (
      this.#guessed === next - 1 &&
      this.#guessed >= 0 &&
      this.#wordingAt(this.#guessed) === wording &&
      this.#wordingAt(next) !== wording
    )
      return next;
    const exact = find(REACH.same, (canned) => canned === wording);
    const late =
      exact === undefined ? [...this.#passedOver].find((index) => this.#wordingAt(index) === wording) : undefined;
    if (late !== undefined) {
      this.#passedOver.delete(late);
      this.#isOutOfOrder = true;
      return next;
    }
    const same = exact ?? find(REACH.outlined, (canned) => outlineOf(canned) === outline);
    for (let index = next; index < (same ?? 0) && this.#passedOver.size < REACH.same; index++)
      this.#passedOver.add(index);
    // A row of a progress display is much like the line that it ends as, which is still to come.
    const counterpart = same ?? (this.#redrawsInPlace ? undefined : find(1, (canned) => areAlike(canned, wording)));
    // A guess may have taken the place of a line that is still to come.
    if (same === undefined && counterpart !== undefined) this.#guessed = counterpart;
    return counterpart === undefined ? next : counterpart + 1;
  }

  #wordingAt(index: number): string {
    this.#wordings[index] ??= wordingOf(this.#lineAt(index).text.replace(/\r+$/, '').split('\r').at(-1) ?? '');
    return this.#wordings[index];
  }
}

/** The offset in `styled` just after its first `count` visible characters. */
function offsetAfter(styled: string, count: number): number {
  let offset = count;
  for (const { 0: sequence, index } of styled.matchAll(ESCAPE_SEQUENCE)) if (index < offset) offset += sequence.length;
  return offset;
}

/** Where the state of a progress line that takes in `offset` ends. */
function stateEndAt(text: string, offset: number): number {
  return offset + text.slice(offset).search(/[\r\n]|$/);
}
