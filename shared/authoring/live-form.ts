import type { LiveAnswer } from '../live/live-setup';
import type { RunList } from './run-list';

/** The form for presenting live, as the person typed it. `before`, `failOn` and `replace` hold one item a line. */
export interface LiveForm {
  readonly program: string;
  readonly folder: string;
  readonly before: string;
  readonly patience: string;
  readonly failOn: string;
  readonly replace: string;
  readonly prompt: string;
}

export interface FormMistake {
  readonly field: keyof LiveForm;
  readonly message: string;
}

/** What came of asking to present live. Nothing was started unless it is `shown`. */
export type LiveOutcome =
  | { readonly kind: 'mistaken'; readonly mistake: FormMistake }
  /** To agree to the list, ask again with its fingerprint. */
  | { readonly kind: 'not-agreed'; readonly list: RunList; readonly fingerprint: string; readonly hasChanged: boolean }
  | { readonly kind: 'shown'; readonly answers: readonly LiveAnswer[] };
