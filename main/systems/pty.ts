import type { IPty } from 'node-pty';
import type { Grid } from '../../shared/format/settings';

export type NodePty = typeof import('node-pty');

/** A program that has been found, and how to run it. */
export interface Launch {
  /** As the person wrote it. */
  readonly name: string;
  readonly file: string;
  readonly args: readonly string[];
  readonly options: { name: string; cols: number; rows: number; cwd: string; env: NodeJS.ProcessEnv };
  /** Tells the program's descendants, even a daemon, where the system can look for it. */
  readonly mark?: string;
}

/** A program on a pty, as each system must run one. */
export interface Pty {
  /** For what node-pty does alike everywhere. */
  readonly common: Pick<IPty, 'pid' | 'cols' | 'rows' | 'pause' | 'resume' | 'onExit'>;
  /** Absent where the system tells nothing of what runs in a terminal. */
  readonly inspector?: TerminalInspector;
  onOutput(listener: (text: string) => void): void;
  write(keys: string): void;
  resize(size: Grid): void;
  /** Ends the program and all that it started. It does so at once, since this process may be exiting. */
  end(): void;
}

export interface TerminalInspector {
  /** Those that have the keyboard. */
  foregroundProcesses(): Process[];
  awaitedInput(processes: readonly Process[]): AwaitedInput;
  /** Whether the terminal hands over each key at once, and not a line at Enter. */
  passesSingleKeys(): boolean;
}

export interface Process {
  readonly pid: number;
  readonly name: string;
  readonly parent: number;
  readonly group: number;
  readonly session: number;
  /** The group that has the keyboard of its terminal. */
  readonly foregroundGroup: number;
}

/** What the programs in the foreground wait for at their terminal. A system does not always tell. */
export type AwaitedInput = 'key' | 'line' | 'nothing' | 'unknown';
