import { create } from 'zustand';
import type { OpenDemo, StudioView } from '../../../shared/authoring/studio-view';
import { type WorkingCopy, workingCopyOf } from '../../../shared/authoring/working-copy';
import { checkDemo } from '../../../shared/check/check';
import type { EditableDemo } from '../../../shared/edit/change';
import { playScriptBriefly, type Turn } from '../../../shared/engine/play-script';
import { buildDemo, type Demo } from '../../../shared/format/demo';
import type { Diagnostic } from '../../../shared/format/diagnostic';
import { memoryFolder } from '../../../shared/format/folder';
import type { Place } from '../../../shared/format/token';
import type { HeldAnswer } from '../../../shared/refresh/offers';

/** The open demo: its working copy, and all that follows from the text. */
export interface EditedDemo extends EditableDemo, WorkingCopy {
  readonly source: DemoSource;
  readonly turns: readonly Turn[];
  readonly problems: readonly Diagnostic[];
}

type DemoSource = Omit<OpenDemo, 'files' | 'unsaved'>;

export interface StudioSelection {
  readonly file: string;
  /** An index into the script's list of items. */
  readonly item?: number;
  /** Which of the selected step's marks its screen shows. */
  readonly mark?: number;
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

/** What live shows of the open demo have brought back. */
export interface RealAnswers {
  readonly held: readonly HeldAnswer[];
  /** The author has kept some or turned them down, and needs no reminder. */
  readonly areSettled: boolean;
}

export interface StudioState extends Omit<StudioView, 'demo' | 'notice'> {
  readonly edited?: EditedDemo;
  /** Counts the demos opened. It stays when a bundled demo becomes a copy, so that the editor does too. */
  readonly openings: number;
  readonly selection: StudioSelection;
  /** Responses kept in the preview beside the open one. */
  readonly pinned: readonly string[];
  /** The problems and the Try it console share a place, in which the problems come first. */
  readonly showsProblems: boolean;
  readonly showsTryIt: boolean;
  readonly notice?: Notice;
  readonly realAnswers?: RealAnswers;
  /** Why unsaved text is not safe from a crash just now. */
  readonly draftFailure?: string;
  /** A message for each stored file that could not be read. It stays until it is dismissed. */
  readonly damagedFiles: readonly string[];
}

/** From this width on, the Try it console leaves room for two outcomes beside it. */
const THREE_CONSOLES_WIDE = 1800;

export const useStudio = create<StudioState>(() => ({
  recent: [],
  bundled: [],
  home: '',
  unfinishedRecording: undefined,
  selection: { file: '' },
  openings: 0,
  pinned: [],
  damagedFiles: [],
  showsProblems: false,
  showsTryIt: innerWidth >= THREE_CONSOLES_WIDE,
}));

export function editedDemo(): EditedDemo {
  const { edited } = useStudio.getState();
  if (!edited) throw new Error('No demo is open.');
  return edited;
}

function analyse(copy: WorkingCopy, source: DemoSource, previous?: Demo): EditedDemo {
  const demo = buildDemo(
    memoryFolder(copy.files, { remarks: copy.disk, location: source.folder }),
    copy.rulesFile,
    previous,
  );
  const turns = [...playScriptBriefly(demo)];
  return { ...copy, source, demo, turns, problems: checkDemo(demo, [...copy.files.keys()], turns) };
}

export function editedDemoOf({ files, unsaved, ...source }: OpenDemo): EditedDemo {
  return analyse(workingCopyOf(source.rulesFile, files, unsaved), source);
}

export function updateEditedDemo(
  changes: Partial<WorkingCopy & Pick<EditedDemo, 'source'>>,
  selection = useStudio.getState().selection,
): void {
  const old = editedDemo();
  let edited = { ...old, ...changes };
  if (edited.files !== old.files && useStudio.getState().notice?.isAboutLastEdit) notify(undefined);
  try {
    if (edited.files !== old.files || edited.disk !== old.disk) edited = analyse(edited, edited.source, old.demo);
  } finally {
    // The text is taken even if making sense of it fails.
    useStudio.setState({
      edited,
      selection: edited.files.has(selection.file) ? selection : { ...selection, file: edited.rulesFile },
    });
  }
}

export function select(selection: StudioSelection): void {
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

export function togglePin(file: string): void {
  useStudio.setState(({ pinned }) => ({
    pinned: pinned.includes(file) ? pinned.filter((other) => other !== file) : [...pinned, file].slice(-2),
  }));
}
