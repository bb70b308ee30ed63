import type { Drawing, FullScreen } from '../../shared/live/live-program';
import { stripEscapes } from '../../shared/terminal/escapes';
import type { LiveScreen } from './live-screen';
import type { StreamMasker } from './stream-masker';

interface ReadOptions {
  /** Given once a prompt has ended the output. */
  withoutPrompt?(lines: readonly string[]): string[];
  /** Nothing more will come. */
  readonly isFinal?: boolean;
  /** What is new is the echo of the speaker's own keys, which must show as they are typed. */
  readonly isTyped?: boolean;
}

/** Reads one command's output again and again, and gives what has changed each time, masked. */
export class Drawings {
  readonly #screen: LiveScreen;
  readonly #masker: StreamMasker;
  /** How many lines have scrolled away. */
  #goneCount = 0;
  /** The lines after those, as they were last given. */
  #given: readonly string[] = [''];
  #lastRead = JSON.stringify([[''], null, null, false]);

  constructor(screen: LiveScreen, masker: StreamMasker) {
    this.#screen = screen;
    this.#masker = masker;
  }

  /** Undefined if the program has drawn nothing new. */
  async read(limit: number, { withoutPrompt, isFinal = false, isTyped }: ReadOptions): Promise<Drawing | undefined> {
    const { isCleared, gone, lines: onScreen, cursor, fullScreen } = this.#screen.readOutput(limit, withoutPrompt);
    const read = JSON.stringify([onScreen, cursor, fullScreen, isFinal]);
    if (!isCleared && gone.length === 0 && read === this.#lastRead) return undefined;
    this.#lastRead = read;
    if (isCleared) [this.#goneCount, this.#given] = [0, ['']];

    const mayGrow = !isFinal && !isTyped;
    const raw = [...gone, ...onScreen];
    const growing = mayGrow && !fullScreen ? raw.length - 1 : undefined;
    const lines = await this.#masker.masked({ lines: raw, finished: gone.length, growing });
    let same = 0;
    while (same < Math.min(lines.length, this.#given.length) - 1 && lines[same] === this.#given[same]) same++;
    const from = this.#goneCount + same;
    this.#goneCount += gone.length;
    this.#given = lines.slice(gone.length);
    return {
      isCleared,
      from,
      lines: lines.slice(same),
      cursor,
      fullScreen: fullScreen && !isFinal ? await this.#masked(fullScreen, mayGrow) : undefined,
    };
  }

  async #masked({ rows, cursor }: FullScreen, mayGrow: boolean): Promise<FullScreen> {
    const isAtRowEnd = cursor && stripEscapes(rows[cursor.row] ?? '').length <= cursor.column;
    const growing = mayGrow && isAtRowEnd ? cursor.row : undefined;
    return { rows: await this.#masker.masked({ lines: rows, growing, columns: this.#screen.terminal.cols }), cursor };
  }
}
