import { create } from 'zustand';
import type { OpenDemo, StudioView } from '../../../shared/authoring/studio-view';
import type { WorkingCopy } from '../../../shared/authoring/working-copy';
import { workingCopyOf } from '../../../shared/authoring/working-copy';
import { checkDemo } from '../../../shared/check/check';
import type { Project } from '../../../shared/edit/change';
import { type Beat, rehearseBriefly } from '../../../shared/engine/rehearse';
import { buildDemo, type Demo } from '../../../shared/format/demo';
import type { Diagnostic, Place } from '../../../shared/format/diagnostic';
import { memoryFolder } from '../../../shared/format/folder';

/** The open demo: its working copy, and all that follows from the text. */
export interface Work extends Project, WorkingCopy {
  readonly source: DemoSource;
  readonly beats: readonly Beat[];
  readonly problems: readonly Diagnostic[];
}

type DemoSource = Omit<OpenDemo, 'files' | 'unsaved'>;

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
  /** Why unsaved text is not safe from a crash just now. */
  readonly draftFailure?: string;
}

export const useStudio = create<StudioState>(() => ({
  recent: [],
  bundled: [],
  home: '',
  hasUnfinishedRecording: false,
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

function analyse(copy: WorkingCopy, source: DemoSource, previous?: Demo): Work {
  const demo = buildDemo(
    memoryFolder(copy.files, { remarks: copy.disk, location: source.folder }),
    copy.rulesFile,
    previous,
  );
  const beats = [...rehearseBriefly(demo)];
  return { ...copy, source, demo, beats, problems: checkDemo(demo, [...copy.files.keys()], beats) };
}

export function workOf({ files, unsaved, ...source }: OpenDemo): Work {
  return analyse(workingCopyOf(source.rulesFile, files, unsaved), source);
}

export function updateWork(
  changes: Partial<WorkingCopy & Pick<Work, 'source'>>,
  selection = useStudio.getState().selection,
): void {
  const old = currentWork();
  let work = { ...old, ...changes };
  if (work.files !== old.files && useStudio.getState().notice?.isAboutLastEdit) notify(undefined);
  try {
    if (work.files !== old.files || work.disk !== old.disk) work = analyse(work, work.source, old.demo);
  } finally {
    // The text is taken even if making sense of it fails.
    useStudio.setState({
      work,
      selection: work.files.has(selection.file) ? selection : { ...selection, file: work.rulesFile },
    });
  }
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
