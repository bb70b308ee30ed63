import type { Theme } from '../../../shared/terminal/themes';
import type { Pixel } from './pixel';

// What a screen shows, as data. Rows that are equal are drawn only once.

export interface Face {
  readonly isBold: boolean;
  readonly isItalic: boolean;
}

/** One character, with the colours that it ends up in. */
export interface SceneCell extends Face {
  readonly text: string;
  readonly column: number;
  readonly width: number;
  readonly ink: Pixel;
  /** Absent for the theme's background. */
  readonly paper?: Pixel;
  readonly lines: readonly ('under' | 'through' | 'over')[];
}

export interface LitBox {
  /** A box's rim reaches into the rows above and below its own, where this is 1 and -1. */
  readonly rowsDown: number;
  readonly column: number;
  readonly width: number;
  readonly cells: readonly SceneCell[];
}

export interface SceneRow {
  /** Those that show nothing are left out. */
  readonly cells: readonly SceneCell[];
  /** A block is no more than a cell's colours, so only the other styles come here. */
  readonly cursor?: { readonly column: number; readonly style: Theme['cursorStyle']; readonly ink: Pixel };
  /** Present while a spotlight is on anywhere. */
  readonly lit?: readonly LitBox[];
}

/** The margin above the console, its rows, and the margin below. */
export type Scene = readonly SceneRow[];
