import type { Replacement } from '../capture/session';

/** How to run a show live. It comes from the person's own command line or form, and never from a demo. */
export interface LiveSetup {
  /** The program and its arguments. */
  readonly program: readonly string[];
  /** Where it starts. By default, where Standin did. */
  readonly folder?: string;
  /** Commands to type into it first, off the stage. */
  readonly before?: readonly string[];
  /** How many seconds longer than the canned answer it may be silent. */
  readonly patience?: number;
  /** Regular expressions for failures, besides the usual ones. */
  readonly failOn?: readonly string[];
  readonly replace?: readonly Replacement[];
  /** Its prompt, as text or a regular expression, if that is not found by itself. */
  readonly prompt?: string;
}

export const DEFAULT_PATIENCE_SECONDS = 2;

/** A whole answer that the real program gave in a show, masked and with the replacements made. */
export interface LiveAnswer {
  /** As it was sent. */
  readonly command: string;
  /** The index of its step in the script. Absent for a line that the demo had no answer to. */
  readonly step?: number;
  /** With their colours, and no line ends. */
  readonly lines: readonly string[];
  /** The last line has no line end. */
  readonly endsOpen: boolean;
}
