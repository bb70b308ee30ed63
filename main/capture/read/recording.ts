import type { Grid } from '../../../shared/format/settings';

export type RecordedEvent =
  /** With `hasStatusRow`, the last row belongs to tmux, and not to the shell inside it. */
  | { readonly kind: 'output'; readonly ms: number; readonly text: string; readonly hasStatusRow?: boolean }
  /** Keys were pressed. Of them, `text` keeps only Enter, Ctrl+C and Ctrl+D: commands are read from the screen. */
  | { readonly kind: 'input'; readonly ms: number; readonly text: string }
  | { readonly kind: 'resize'; readonly ms: number; readonly size: Grid };

/** What went to a terminal, and when. */
export interface Recording {
  readonly events: readonly RecordedEvent[];
  readonly size: Grid;
  /** Otherwise it is a log, and all its times are 0. */
  readonly isTimed: boolean;
  /** What was recorded, if the recorder says so. */
  readonly command?: string;
}

/** What a terminal answers to queries, and reports of focus and the mouse. They arrive like typing. */
const REPORTS = /\x1b(?:\[[?>=<]?[\d;]*(?:\$y|[RcnIOtMm])|\[\?\d*u|[\]P][^\x07\x1b]*(?:\x07|\x1b\\))/g;

/** The one place where typed text is thrown away, so that no password is ever stored. */
export function inputEvent(ms: number, keys: string): RecordedEvent | undefined {
  const typed = keys.replace(REPORTS, '');
  if (typed === '' && keys !== '') return undefined;
  return { kind: 'input', ms, text: typed.replace(/\r?\n/g, '\r').replace(/[^\r\x03\x04]/g, '') };
}
