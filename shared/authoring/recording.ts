import type { Replacement } from '../capture/session';

/** What Record remembers. */
export interface RecordingChoices {
  readonly program: string;
  readonly folder: string;
  readonly replacements: readonly Replacement[];
}

export interface RecordingSetup extends RecordingChoices {
  /** Why recording is not possible here. */
  readonly obstacle?: string;
}
