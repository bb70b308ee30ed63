/** A line that never ends is broken here, at a row's end, where the break does not show. */
const LONGEST_LINE = 16_384;

/** The rows that have scrolled off a terminal and are not yet read, joined into the lines that they were. */
export class ScrolledLines {
  /** In characters, line ends included. */
  length = 0;
  readonly #lines: string[] = [];
  /** The last line, which the next row may continue. */
  #open: string | undefined;

  add(row: string, isWrapped: boolean): void {
    if (!isWrapped || (this.#open?.length ?? 0) > LONGEST_LINE) this.#close();
    this.#open = (this.#open ?? '') + row;
  }

  /**
   * The oldest lines, up to about `limit` characters. If those are all, `unfinished` is the start of the screen's first
   * line, which is empty unless that `isContinued` from a row that has left.
   */
  take(limit: number, isContinued: boolean): { gone: string[]; unfinished?: string } {
    if (!isContinued) this.#close();
    let [count, length] = [0, 0];
    while (count < this.#lines.length && length < limit) length += (this.#lines[count++]?.length ?? 0) + 1;
    this.length -= length;
    const gone = this.#lines.splice(0, count);
    return { gone, unfinished: this.#lines.length === 0 ? (this.#open ?? '') : undefined };
  }

  #close(): void {
    if (this.#open === undefined) return;
    this.#lines.push(this.#open);
    this.length += this.#open.length + 1;
    this.#open = undefined;
  }
}
