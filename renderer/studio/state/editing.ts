import { travel } from '../../../shared/authoring/undo-history';
import { withEdit } from '../../../shared/authoring/working-copy';
import { responseTo } from '../../../shared/edit/branch';
import { type Change, replaceAt, write } from '../../../shared/edit/change';
import { addCommand } from '../../../shared/edit/commands';
import { assertPortable } from '../../../shared/edit/file-names';
import { type ScriptItem, scriptItemsOf } from '../../../shared/edit/script';
import type { Diagnostic, Fix } from '../../../shared/format/diagnostic';
import { editedDemo, notify, type StudioSelection, select, updateEditedDemo, useStudio } from './store';

interface EditOptions {
  /** Names a run of edits, such as typing in one field, that undo takes back together. */
  readonly run?: string;
  readonly selection?: StudioSelection;
}

/** Every change to the demo's text goes through here. */
export function edit(
  changes: readonly Change[],
  { run, selection = useStudio.getState().selection }: EditOptions = {},
): void {
  if (changes.length === 0) return;
  const file = changes.reduce(
    (name, change) => (change.kind === 'rename' && change.path === name ? change.to : name),
    selection.file,
  );
  updateEditedDemo(withEdit(editedDemo(), changes, run), file === selection.file ? selection : { ...selection, file });
}

export function undoOrRedo(direction: 'undo' | 'redo'): void {
  const edited = editedDemo();
  const arrived = travel(edited.history, edited, direction);
  if (!arrived) return;
  const { selection } = useStudio.getState();
  const changed = [...arrived.files.keys()].filter((path) => arrived.files.get(path) !== edited.files.get(path));
  // A change in a response that is not open would otherwise go unseen.
  const unseen = changed.includes(selection.file) ? undefined : changed.find((path) => edited.demo.responses.has(path));
  updateEditedDemo(arrived, unseen === undefined ? selection : { file: unseen });
}

/** Says what the last edit did, with a button that takes it back. */
export function announceEdit(text: string): void {
  notify({ text, isAboutLastEdit: true, action: { label: 'Undo', run: () => undoOrRedo('undo') } });
}

export function selectedItem(): ScriptItem | undefined {
  const { edited, selection } = useStudio.getState();
  return edited && scriptItemsOf(edited.demo.script)[selection.item ?? -1];
}

/** Selects a step or a chapter, and opens the step's response. */
export function selectItem(item: number): void {
  const { demo } = editedDemo();
  const selected = scriptItemsOf(demo.script)[item];
  const response = selected?.kind === 'step' ? responseTo(demo, selected.step.command) : undefined;
  select({ file: response?.file ?? demo.scriptFile ?? demo.rulesFile, item: selected && item });
}

export function applyFix(problem: Diagnostic, fix: Fix): void {
  const edited = editedDemo();
  if (fix.kind === 'replace') edit(replaceAt(edited, [fix.place ?? problem], fix.text));
  else if (fix.kind === 'create-file') {
    assertPortable(fix.file);
    edit([write(fix.file, '')], { selection: { file: fix.file } });
  } else {
    const { changes, file } = addCommand(edited, fix.command, '');
    edit(changes, { selection: { file } });
  }
}
