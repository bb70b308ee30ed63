import type { Replacement } from '../../shared/capture/session';
import type { ExportOptions } from '../../shared/export-formats';
import type { ToolName } from '../../shared/format/settings';
import type { LiveSetup } from '../../shared/live/live-setup';
import type { IgnoredText } from '../../shared/refresh/drift';
import type { ShowModes } from '../../shared/show/show';

export interface DemoArguments {
  readonly demo: string;
  readonly root?: string;
}

export interface ShowArguments extends DemoArguments, ShowModes {
  readonly live?: LiveSetup;
}

export interface PlayArguments extends ShowArguments {
  readonly input?: string;
}

export interface PresentArguments extends ShowArguments {
  readonly rehearse?: boolean;
  readonly resume?: boolean;
  /** Counted from 1. */
  readonly from?: number;
}

export interface EditArguments {
  readonly demo?: string;
  readonly file?: string;
}

export interface CheckArguments extends DemoArguments {
  readonly json?: boolean;
  readonly strict?: boolean;
}

export interface ExportArguments extends DemoArguments, ExportOptions {
  readonly output?: string;
}

export interface CaptureArguments {
  readonly output: string;
  readonly prompt?: string;
  readonly replace?: readonly Replacement[];
  readonly maxPause?: number;
  readonly keep?: readonly string[];
  readonly mask?: readonly string[];
}

export interface ImportArguments extends CaptureArguments {
  readonly log: string;
  readonly timing?: string;
}

export interface ProgramArguments {
  readonly program: readonly string[];
  /** Commands to type into it first, off the stage. */
  readonly before?: readonly string[];
}

export interface RecordArguments extends CaptureArguments, ProgramArguments {}

export interface VerifyArguments extends DemoArguments, ProgramArguments {
  readonly update?: boolean;
  readonly ignore?: readonly IgnoredText[];
  readonly replace?: readonly Replacement[];
  readonly prompt?: string;
  /** In seconds. */
  readonly timeout: number;
}

/** A command line, understood. */
export type Invocation =
  | ({ readonly name: 'play' } & PlayArguments)
  | ({ readonly name: 'present' } & PresentArguments)
  | ({ readonly name: 'edit' } & EditArguments)
  | ({ readonly name: 'check' } & CheckArguments)
  | ({ readonly name: 'export' } & ExportArguments)
  | ({ readonly name: 'import' } & ImportArguments)
  | ({ readonly name: 'record' } & RecordArguments)
  | ({ readonly name: 'verify' } & VerifyArguments)
  | { readonly name: 'new'; readonly folder: string; readonly tool: ToolName };
