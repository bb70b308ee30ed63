/** What differs between operating systems on plain Node. Each has one file here; main/app/desktops has what needs Electron. */
export interface System {
  /** What Record offers to run. */
  readonly defaultShell: string;
  /** Endings that a program's name may leave out, in the order in which they are tried. */
  readonly programEndings: readonly string[];
  /** A word as its shells need it. */
  quoted(word: string): string;
  /** The address of a local socket that is named `id`. */
  socketAddress(id: string): string;
  /** Mends node-pty, which is in this folder, before it is loaded. */
  preparePty?(packageFolder: string): void;

  /** Electron's program, inside the folder that it comes in. */
  readonly electronExecutable: string;
  /** Switches that only work on Electron's real command line. */
  electronSwitches(): string[];
  hasDisplay(): boolean;
  /** The cause and the way on, if Electron in the folder `distribution` logs this line before it gives up. */
  explainAbort?(line: string, distribution: string): string | undefined;
}
