import type { Frame } from '../../../shared/capture/session';

export interface SightedRow {
  readonly styled: string;
  /** It goes on from the row above. */
  readonly isWrapped: boolean;
}

/** A look at the screen. Rows of the main screen are numbered from the start of the recording, so scrolling changes none. */
export interface Sighting {
  readonly ms: number;
  /** The rows of the main screen that differ from the last look. */
  readonly changes: ReadonlyMap<number, SightedRow>;
  /** The number of the screen's first row. */
  readonly top: number;
  /** The row after the last that has anything on it, or else the cursor's. */
  readonly bottom: number;
  readonly cursor: Frame['cursor'];
  /** All rows of the other screen, if that is showing. The cursor is then counted from its top. */
  readonly fullScreen?: readonly string[];
  /** What `top` was when the whole main screen was erased, if that has happened since the last look. */
  readonly erasedAt?: number;
  /** Nothing has been drawn since the last look, but perhaps at the end of the cursor's row. */
  readonly isLikeEcho: boolean;
  /** The first key since the last look, or else a Ctrl+C. */
  readonly key?: { readonly ms: number; readonly isInterrupt: boolean };
}

/** All that one command showed, from its Enter to the next prompt. */
export interface Footage {
  /** The screen at Enter. Its changes are all of its rows. */
  readonly start: Sighting;
  readonly sightings: readonly Sighting[];
  /** The row at which the next prompt begins. Absent if none came. */
  readonly promptRow?: number;
}
