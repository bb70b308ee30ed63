/** Long enough to tell hundreds of thousands of numbered rules apart. */
const LONGEST_KEY = 6;

/**
 * Narrows down which of many patterns a line could match, so that a lookup does not grow with their number. Each is
 * filed under one short piece of the text that any line which it matches must hold: the piece that is least used so far.
 */
export class LiteralIndex<Item> {
  readonly #items: Item[] = [];
  readonly #ranksByKey = new Map<string, number[]>();
  readonly #keyLengths = new Set<number>();

  add(literals: readonly string[], item: Item): void {
    let [key, uses] = ['', Infinity];
    for (const literal of literals.filter(Boolean).sort((a, b) => b.length - a.length)) {
      for (let at = Math.max(0, literal.length - LONGEST_KEY); at >= 0 && uses > 0; at--) {
        const piece = literal.slice(at, at + LONGEST_KEY);
        const used = this.#ranksByKey.get(piece)?.length ?? 0;
        if (used < uses) [key, uses] = [piece, used];
      }
    }
    const ranks = this.#ranksByKey.get(key) ?? [];
    ranks.push(this.#items.push(item) - 1);
    this.#ranksByKey.set(key, ranks);
    this.#keyLengths.add(key.length);
  }

  /** The items that `line` might match, in the order in which they were added. */
  candidates(line: string): Item[] {
    const keys = new Set<string>();
    for (const length of this.#keyLengths) {
      for (let at = 0; at + length <= line.length; at++) keys.add(line.slice(at, at + length));
    }
    const ranks = [...keys].flatMap((key) => this.#ranksByKey.get(key) ?? []).sort((a, b) => a - b);
    return ranks.map((rank) => this.#items[rank] as Item);
  }
}
