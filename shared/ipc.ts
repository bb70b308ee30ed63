import type { StudioCommand } from './authoring/commands';
import type { DiskChange, UnsavedFile } from './authoring/files';
import type { LiveForm, LiveOutcome } from './authoring/live-form';
import type { RecordingSetup } from './authoring/recording';
import type { LogReading, ReviewedMasks, SaveResult, StudioView } from './authoring/studio-view';
import type { Capture, Replacement } from './capture/session';
import type { ExportOptions } from './export-formats';
import type { Diagnostic } from './format/diagnostic';
import type { Grid, ToolName } from './format/settings';
import type { WayBack, WayBackChoice } from './live/live-status';
import type { OutputBatch, Progress, StageSetup, StageStart, Talk } from './presenting';
import type { Binding, Intent } from './show/keymap';
import type { DemoFont } from './terminal/fonts';

/** The page owns the unsaved text, so each request that needs it carries it. */
interface WithUnsaved {
  readonly unsaved: readonly UnsavedFile[];
}

/** From a page to the main process, with no answer. */
export interface Messages {
  /** Nothing is sent to a console before this, or after a reload until it comes again. */
  consoleReady: undefined;
  resizeStage: Grid;
  /** The oldest unacknowledged batch has been parsed. */
  acknowledge: undefined;
  /** The speaker scrolls up in a console that was sent only its screen. */
  askForScrollback: undefined;
  drive: Intent;
  assignKeys: readonly Binding[];
  /** Only the presenter console of a show that was started live is served this. */
  goLive: WayBackChoice;
  cancelExport: undefined;
  /** Shows the last export in the system's file manager. */
  showExport: undefined;
  quit: undefined;
  /** The page has heard that the window is to close, and is asking the author. */
  stayOpen: undefined;
  /** Keys, and the console's answers to queries, for the program being recorded. */
  typeIntoRecording: string;
  stopRecording: undefined;
}

/** From a page to the main process, with an answer. */
export interface Requests {
  getSetup(): StageSetup;
  getFont(): DemoFont | undefined;
  getTalk(): Talk;
  getWayBack(): WayBack;
  getProblems(): readonly Diagnostic[];

  getStudio(): StudioView;
  /** With no files, it is the starter demo for the tool. */
  createDemo(demo: { title: string; tool?: ToolName; files?: ReadonlyMap<string, string> }): StudioView;
  /** Undefined if the dialog was cancelled. */
  chooseDemo(): StudioView | undefined;
  chooseHome(): string;
  openKnown(rulesPath: string): StudioView;
  /** The page hands over the dropped `File`, and the preload script turns it into this path. A file that is no demo is held as a log. */
  openDropped(path: string): StudioView | 'log';
  openDroppedOnApp(): StudioView;
  closeDemo(): StudioView;
  /** Stores a copy against a crash, and gives why it could not. An abandoned one goes when the demo is left. */
  keepDraft(request: WithUnsaved & { folder: string; isAbandoned?: boolean }): string | undefined;
  save(request: WithUnsaved & { mayUseUtf8: boolean }): SaveResult;
  /** Gives the file that was written, unless the dialog or the export was cancelled. */
  exportDemo(request: WithUnsaved & ExportOptions): string | undefined;
  /** Answers when the stage has been left. */
  present(request: WithUnsaved & StageStart): void;
  /** As this person last sent it for the open demo. */
  getLiveForm(): LiveForm;
  /** `agreedTo` is the fingerprint of the list of commands that the person has just been shown. */
  presentLive(request: WithUnsaved & { form: LiveForm; rehearse: boolean; agreedTo?: string }): LiveOutcome;

  getRecordingSetup(): RecordingSetup;
  /** Answers when the program has ended. Its session is then the log that is held. */
  record(options: { program: string; folder: string; size: Grid; isForOpenDemo: boolean }): void;
  /** The recording has gone into the open demo, whose next one starts with its program, its folder and these. */
  rememberRecording(replacements: readonly Replacement[]): void;
  /** Removes the replacements that Record offers from wherever they are stored. */
  forgetReplacements(): void;
  /** False if the dialog was cancelled. */
  chooseLog(): boolean;
  holdPastedLog(text: string): void;
  holdUnfinishedRecording(): void;
  readLog(options: { prompt?: string }): LogReading;
  /** The log that was read, masked anew. */
  maskLog(request: ReviewedMasks): Capture;
  /** Fails if files made from the log that was read hold one of its secrets, which the page never sees. */
  checkForLeaks(files: ReadonlyMap<string, string>): void;
  /** A recording is deleted unless it is kept: only when it has become a demo, or the author discards it. */
  releaseLog(options: { keepsRecording: boolean }): Pick<StudioView, 'unfinishedRecording'>;
}

/** A regular expression in the editor's Find, and the texts that it is to run on. */
export interface EditorSearch {
  readonly source: string;
  readonly matchesCase: boolean;
  readonly texts: readonly string[];
}

/** From a page to the main process, with an answer for which the page stands still. Only for a caller that cannot wait otherwise. */
export interface BlockingRequests {
  /** Gives why the search must not be run. */
  trySearch(search: EditorSearch): string | undefined;
}

/** From the main process to a page. */
export interface Events {
  onOutput: OutputBatch;
  onSetup: StageSetup;
  onProgress: Progress;
  onCommand: StudioCommand;
  onDiskChange: DiskChange;
  /** A folder was dropped on the app's icon. */
  onDropOnApp: undefined;
  /** Says which stored file could not be read, and where it is now. */
  onDamagedFile: string;
  /** From 0 to 1. */
  onReadingProgress: number;
  onExportProgress: number;
}

const namesOf = <Channels>(all: Record<keyof Channels, 0>): (keyof Channels)[] =>
  Object.keys(all) as (keyof Channels)[];

export const MESSAGES = namesOf<Messages>({
  consoleReady: 0,
  resizeStage: 0,
  acknowledge: 0,
  askForScrollback: 0,
  drive: 0,
  assignKeys: 0,
  goLive: 0,
  cancelExport: 0,
  showExport: 0,
  quit: 0,
  stayOpen: 0,
  typeIntoRecording: 0,
  stopRecording: 0,
});
export const REQUESTS = namesOf<Requests>({
  getSetup: 0,
  getFont: 0,
  getTalk: 0,
  getWayBack: 0,
  getProblems: 0,
  getStudio: 0,
  createDemo: 0,
  chooseDemo: 0,
  chooseHome: 0,
  openKnown: 0,
  openDropped: 0,
  openDroppedOnApp: 0,
  closeDemo: 0,
  keepDraft: 0,
  save: 0,
  exportDemo: 0,
  present: 0,
  getLiveForm: 0,
  presentLive: 0,
  getRecordingSetup: 0,
  record: 0,
  rememberRecording: 0,
  forgetReplacements: 0,
  chooseLog: 0,
  holdPastedLog: 0,
  holdUnfinishedRecording: 0,
  readLog: 0,
  maskLog: 0,
  checkForLeaks: 0,
  releaseLog: 0,
});
export const BLOCKING_REQUESTS = namesOf<BlockingRequests>({ trySearch: 0 });
export const EVENTS = namesOf<Events>({
  onOutput: 0,
  onSetup: 0,
  onProgress: 0,
  onCommand: 0,
  onDiskChange: 0,
  onDropOnApp: 0,
  onDamagedFile: 0,
  onReadingProgress: 0,
  onExportProgress: 0,
});

/** A request's failure travels as a value, so that its message arrives as it was written. */
export type RequestOutcome<Value> = { readonly value: Value } | { readonly failure: string };

/** `window.standin`: one named method for each channel. */
export type Bridge = BlockingRequests & {
  readonly [Name in keyof Messages]: Messages[Name] extends undefined ? () => void : (payload: Messages[Name]) => void;
} & {
  readonly [Name in keyof Requests]: (...payload: Parameters<Requests[Name]>) => Promise<ReturnType<Requests[Name]>>;
} & {
  readonly [Name in keyof Events]: (listener: (payload: Events[Name]) => void) => () => void;
};
