import type { Session } from '../../../shared/capture/session';
import type { Recording } from './recording';

/** What a file to import holds, whatever its format. */
export type Source =
  /** Output that takes a terminal to read. */
  | { readonly kind: 'recording'; readonly recording: Recording }
  /** Plain text, in which the prompts have yet to be found. */
  | { readonly kind: 'lines'; readonly lines: readonly string[] }
  /** Steps that the file names as such. */
  | { readonly kind: 'session'; readonly session: Session };
