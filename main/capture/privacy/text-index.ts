import type { TextRange } from './range';

/** Lower case, with each character where it was. */
export function folded(text: string): string {
  return text.replaceAll('İ', 'i').toLowerCase().replaceAll('ς', 'σ');
}

const [LINE_FEED, SPACE] = [10, 32];
const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u;

/** Finds any of many texts, in any letter case and across a line end. It is a trie, so their number costs nothing. */
export class TextIndex {
  /** From a node and a character, as `node * 65536 + code`, to the next node. The root is 0. */
  readonly #edges = new Map<number, number>();
  /** The nodes at which a text ends, and whether it counts only as a whole word. */
  readonly #ends = new Map<number, boolean>();

  get isEmpty(): boolean {
    return this.#ends.size === 0;
  }

  add(text: string, isWord = false): void {
    let node = 0;
    for (const unit of folded(text).split('')) {
      const edge = node * 65536 + unit.charCodeAt(0);
      node = this.#edges.get(edge) ?? this.#edges.size + 1;
      this.#edges.set(edge, node);
    }
    this.#ends.set(node, isWord && this.#ends.get(node) !== false);
  }

  /** The longest text at each place. They may overlap. */
  rangesIn(text: string): TextRange[] {
    if (this.isEmpty) return [];
    const lower = folded(text);
    const isEdge = (at: number): boolean => !LETTER_OR_DIGIT.test(lower.charAt(at));
    const ranges: TextRange[] = [];
    for (let start = 0; start < lower.length; start++) {
      let end = 0;
      let node = this.#edges.get(lower.charCodeAt(start));
      for (let at = start + 1; node !== undefined; at++) {
        const isWord = this.#ends.get(node);
        if (isWord === false || (isWord && isEdge(start - 1) && isEdge(at))) end = at;
        if (lower.charCodeAt(at) === LINE_FEED) {
          // A line that wraps at a space loses it.
          node = this.#edges.get(node * 65536 + SPACE) ?? node;
          while (lower.charCodeAt(++at) === SPACE);
        }
        node = this.#edges.get(node * 65536 + lower.charCodeAt(at));
      }
      if (end > 0) ranges.push({ start, end });
    }
    return ranges;
  }
}
