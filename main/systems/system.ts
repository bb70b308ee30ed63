import type { Launch, NodePty, Pty } from './pty';

/** What differs between operating systems on plain Node. Each has a file here; main/app/desktops has what needs Electron. */
export interface System {
  /** What Record offers to run, with its arguments. */
  readonly defaultShell: readonly string[];
  /** A word as its shells need it. */
  quoted(word: string): string;
  /** The words of a command line that was typed into a form. Nothing is expanded. */
  wordsOf(commandLine: string): string[];
  /** Its shells may drop a `--` on the way to us. */
  readonly losesDoubleDash?: boolean;
  /** The cause and the way on, if this process can be sent neither keys nor piped lines. */
  explainMissingInput?(): string | undefined;

  /** The variables that the person's programs are found with, and get. */
  environment(): NodeJS.ProcessEnv;
  /** The program that this path stands for, if there is one. */
  findProgram(file: string): string | undefined;
  /** Mends node-pty, which is in this folder, before it is loaded. */
  preparePty?(packageFolder: string): void;
  startPty(nodePty: NodePty, launch: Launch): Pty;
  /** Ends a program's tree for a process that died with no chance to. Absent where the system does that by itself. */
  endOrphans?(leader: number, mark?: string): void;
  /** Keys that all programs in a terminal know. */
  readonly keys: { readonly eraseLine?: string; readonly endOfInput?: string };

  /** Keeps other users out of a file, where its mode does not. */
  keepPrivate?(file: string): void;
  /** The address of a local socket that is named `id`. */
  socketAddress(id: string): string;

  /** Electron's program, inside the folder that it comes in. */
  readonly electronExecutable: string;
  /** Switches that only work on Electron's real command line. */
  electronSwitches(): string[];
  hasDisplay(): boolean;
  /** The cause and the way on, if Electron in the folder `distribution` logs this line before it gives up. */
  explainAbort?(line: string, distribution: string): string | undefined;
}
