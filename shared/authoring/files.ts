import type { Remarks } from '../format/folder';

/** A file as it is on disk. */
export interface DiskFile extends Remarks {
  readonly path: string;
  /** With LF line ends. Absent if the file is gone, is a `font`, or has a `problem`. */
  readonly text?: string;
  /** Such as `UTF-8 · CRLF`. */
  readonly format?: string;
  /** Stands for the text with its own line ends, or for the font. */
  readonly fingerprint?: string;
}

export interface DiskChange {
  readonly files: readonly DiskFile[];
  /** Our own save made it. */
  readonly isOurs: boolean;
}

/** A file that differs from the disk. */
export interface UnsavedFile {
  readonly path: string;
  /** Absent if it is to be deleted. */
  readonly text?: string;
  /** The file that it was renamed from, whose encoding and line ends it keeps. */
  readonly origin?: string;
  /** The fingerprint of the file that the edit started from; empty if there was none. */
  readonly base: string;
  /** The disk has changed too, and the author has yet to choose. */
  readonly isConflicted?: boolean;
}

/** What a save did to the disk, and what it found there. */
export interface SaveReport {
  readonly changes: readonly DiskChange[];
  /** A misfit is a character that the file's encoding cannot hold. */
  readonly failure?: { readonly message: string; readonly isMisfit: boolean };
}
