import type { Capture, Replacement } from '../capture/session';
import type { DiskFile, SaveReport, UnsavedFile } from './files';

export interface OpenDemo {
  readonly name: string;
  readonly folder: string;
  readonly rulesFile: string;
  readonly isBundled: boolean;
  readonly files: readonly DiskFile[];
  /** Left by a crash or a kill. */
  readonly unsaved: readonly UnsavedFile[];
  /** The file to show first. */
  readonly file?: string;
  /** The script position of a show that was cut off. */
  readonly resumableAt?: number;
}

export interface KnownDemo {
  readonly name: string;
  /** Its rules file. */
  readonly path: string;
  readonly hasUnsavedText: boolean;
}

/** All that the studio's page starts from. */
export interface StudioView {
  readonly demo?: OpenDemo;
  readonly recent: readonly KnownDemo[];
  readonly bundled: readonly KnownDemo[];
  /** Where new demos go. */
  readonly home: string;
  /** The file of a recording that has been neither used up nor discarded. */
  readonly unfinishedRecording: string | undefined;
  readonly notice?: string;
}

export interface LogReading {
  /** Absent if no prompt was found. */
  readonly capture?: Capture;
  readonly warning?: string;
  /** For a recording, those that were made in the one before it. */
  readonly replacements?: readonly Replacement[];
}

/** The author's choices in the review of a log's masks. */
export interface ReviewedMasks {
  /** Indexes in the capture's list. */
  readonly unticked: readonly number[];
  readonly added: readonly string[];
  /** Those of the demo that the steps will go into. */
  readonly digests: readonly string[];
}

export interface SaveResult extends SaveReport {
  /** A bundled demo was saved as a copy, which is now the open one. */
  readonly copy?: OpenDemo;
}
