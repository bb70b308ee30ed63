import type { Terminal } from '@xterm/headless';

/** The one terminal of a run, with whatever its owner reads from it. */
export interface ProgramScreen {
  readonly terminal: Terminal;
  readonly isFullScreen: boolean;
  readonly leftOfCursor: string;
  readonly lineAbove: string;
  write(output: string): void;
  /** Hears of the keys of a line, just before they are sent. */
  noteKeys?(keys: string): void;
}
