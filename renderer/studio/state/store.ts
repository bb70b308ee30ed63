import { create } from 'zustand';
import type { DiskFile } from '../../../shared/authoring/files';
import type { OpenDemo, StudioView } from '../../../shared/authoring/studio-view';
import type { UndoHistory, Version } from '../../../shared/authoring/undo-history';
import { NO_HISTORY } from '../../../shared/authoring/undo-history';
import { checkDemo } from '../../../shared/check/check';
import type { Project } from '../../../shared/edit/change';
import { type Beat, rehearseBriefly } from '../../../shared/engine/rehearse';
import { buildDemo, type Demo } from '../../../shared/format/demo';
import type { Diagnostic, Place } from '../../../shared/format/diagnostic';
import { memoryFolder } from '../../../shared/format/folder';

/** The open demo: its text, what the disk holds, and all that follows from the text. */
export interface Work extends Project, Version {
  readonly source: Omit<OpenDemo, 'files' | 'unsaved'>;
  readonly disk: ReadonlyMap<string, DiskFile>;
  /** Files changed both here and on disk. */
  readonly conflicts: readonly string[];
  readonly history: UndoHistory;
  readonly beats: readonly Beat[];
  readonly problems: readonly Diagnostic[];
}

export interface Selection {
  readonly file: string;
  /** An index into the script's timeline. */
  readonly item?: number;
  /** Where the editor should put the cursor, and take the focus. */
  readonly place?: Place;
}

export interface Notice {
  readonly text: string;
  readonly isFailure?: boolean;
  /** It goes at the next change to the text. */
  readonly isAboutLastEdit?: boolean;
  readonly action?: { readonly label: string; run(): void };
}

export interface StudioState extends Omit<StudioView, 'demo' | 'notice'> {
  readonly work?: Work;
  /** Counts the demos opened. It stays when a bundled demo becomes a copy, so that the editor does too. */
  readonly openings: number;
  readonly selection: Selection;
  /** Responses kept in the preview beside the open one. */
  readonly pinned: readonly string[];
  readonly showsProblems: boolean;
  readonly notice?: Notice;
}

export const useStudio = create<StudioState>(() => ({
  recent: [],
  bundled: [],
  home: '',
  hasCutOffRecording: false,
  selection: { file: '' },
  openings: 0,
  pinned: [],
  showsProblems: false,
}));

export function currentWork(): Work {
  const { work } = useStudio.getState();
  if (!work) throw new Error('No demo is open.');
  return work;
}

type Inputs = Omit<Work, 'demo' | 'beats' | 'problems'>;

function analyse(inputs: Inputs, previous?: Demo): Work {
  const demo = buildDemo(
    memoryFolder(inputs.files, { remarks: inputs.disk, location: inputs.source.folder }),
    inputs.source.rulesFile,
    previous,
  );
  const beats = [...rehearseBriefly(demo)];
  return { ...inputs, demo, beats, problems: checkDemo(demo, [...inputs.files.keys()], beats) };
}

export function workOf({ files: onDisk, unsaved, ...source }: OpenDemo): Work {
  const latest = new Map([...onDisk, ...unsaved].map(({ path, text }) => [path, text]));
  const disk = new Map(onDisk.map((file) => [file.path, file]));
  return analyse({
    source,
    disk,
    files: new Map([...latest].flatMap(([path, text]) => (text === undefined ? [] : [[path, text]]))),
    origins: new Map(unsaved.flatMap(({ path, origin }) => (origin === undefined ? [] : [[path, origin]]))),
    conflicts: unsaved
      .filter(({ path, text, isConflicted }) => isConflicted && text !== disk.get(path)?.text)
      .map(({ path }) => path),
    history: NO_HISTORY,
  });
}

export function updateWork(changes: Partial<Inputs>, selection = useStudio.getState().selection): void {
  const old = currentWork();
  const work = changes.files || changes.disk ? analyse({ ...old, ...changes }, old.demo) : { ...old, ...changes };
  if (changes.files && useStudio.getState().notice?.isAboutLastEdit) notify(undefined);
  useStudio.setState({
    work,
    selection: work.files.has(selection.file) ? selection : { ...selection, file: work.demo.rulesFile },
  });
}

export function select(selection: Selection): void {
  useStudio.setState({ selection });
}

export function notify(notice: Notice | undefined): void {
  useStudio.setState({ notice });
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** Runs an action, showing its failure to the author. */
export async function reporting(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (thrown) {
    notify({ text: messageOf(thrown), isFailure: true });
  }
}
