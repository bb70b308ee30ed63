import { STUDIO_COMMANDS, type StudioCommand } from '../../shared/authoring/commands';
import { chordOf } from '../../shared/show/keymap';
import { pressOf } from '../console/keyboard';
import { selectedStepAsDestination } from './capture/destination';
import { ImportLog } from './capture/import-log';
import { beginRecording } from './capture/record';
import { AddCommand } from './dialogs/add-command';
import { isDialogOpen, openDialog } from './dialogs/dialog';
import { Export } from './dialogs/export';
import { NewDemo } from './dialogs/new-demo';
import { afterSettlingUnsaved } from './dialogs/unsaved';
import { demoEditor } from './editor/models';
import { reviewRealAnswers } from './live/keep-answers';
import { LiveFormDialog } from './live/live-form';
import { toggleTryIt } from './preview/try-it';
import { present, presentFromSelectedStep, save, showView } from './state/demo-actions';
import { undoOrRedo } from './state/editing';
import { editedDemo, reporting, select, useStudio } from './state/store';

type Actions = { readonly [Command in StudioCommand]?: () => unknown };

const ANYWHERE: Actions = {
  new: () => afterSettlingUnsaved(() => openDialog(<NewDemo />)),
  open: () =>
    afterSettlingUnsaved(async () => {
      const view = await standin.chooseDemo();
      if (view) showView(view);
    }),
  record: () => beginRecording({ kind: 'new' }),
  import: () => openDialog(<ImportLog />),
  quit: () => {
    standin.stayOpen();
    afterSettlingUnsaved(standin.quit);
  },
  'next-area': focusNextArea,
};

const WITH_A_DEMO: Actions = {
  export: () => openDialog(<Export />),
  save: () => save(),
  'close-demo': () => afterSettlingUnsaved(async () => showView(await standin.closeDemo())),
  undo: () => undoOrRedo('undo'),
  redo: () => undoOrRedo('redo'),
  'go-to-definition': () => inEditor('editor.action.revealDefinition'),
  'rename-symbol': () => inEditor('editor.action.rename'),
  'record-answers': () => beginRecording({ kind: 'answers' }),
  'record-step': recordSelectedStep,
  'add-command': () => openDialog(<AddCommand />),
  settings: () => select({ file: editedDemo().demo.rulesFile }),
  problems: () => useStudio.setState(({ showsProblems }) => ({ showsProblems: !showsProblems })),
  'try-it': toggleTryIt,
  present: () => present(),
  'present-from-step': presentFromSelectedStep,
  rehearse: () => present({ rehearse: true }),
  'present-live': async () => openDialog(<LiveFormDialog remembered={await standin.getLiveForm()} />),
  'keep-answers': reviewRealAnswers,
};

function recordSelectedStep(): Promise<void> {
  const destination = selectedStepAsDestination();
  if (!destination) throw new Error('Select a command in the script first.');
  return beginRecording(destination);
}

function inEditor(action: string): void {
  const editor = demoEditor();
  editor?.focus();
  editor?.trigger('menu', action, undefined);
}

function isInTextField(): boolean {
  const focused = document.activeElement;
  return (
    focused?.matches('input, textarea') === true && focused.closest('.monaco-editor .inputarea, .console') === null
  );
}

export function runCommand(command: StudioCommand): void {
  // A field has an undo of its own.
  if ((command === 'undo' || command === 'redo') && isInTextField()) document.execCommand(command);
  else if (!isDialogOpen() || command === 'quit') {
    const action = ANYWHERE[command] ?? (useStudio.getState().edited && WITH_A_DEMO[command]);
    if (action) void reporting(action);
  }
}

const BY_CHORD = new Map<string, StudioCommand>([
  ...Object.entries<{ label: string; chord?: string }>(STUDIO_COMMANDS).flatMap(([name, { chord }]) =>
    chord ? [[chord, name as StudioCommand] as const] : [],
  ),
  ['Ctrl+Y', 'redo'],
  // On a Mac, Command+F5 is the system's.
  ['Ctrl+Shift+P', 'rehearse'],
]);

export function runShortcut(event: KeyboardEvent): void {
  const command = BY_CHORD.get(chordOf(pressOf(event))?.replace('Meta', 'Ctrl') ?? '');
  if (!command || isDialogOpen()) return;
  event.preventDefault();
  event.stopPropagation();
  runCommand(command);
}

function focusNextArea(): void {
  const areas = [...document.querySelectorAll('[data-area]')];
  const next = areas[(areas.findIndex((area) => area.contains(document.activeElement)) + 1) % areas.length];
  const selector = next?.getAttribute('data-area') || 'button:enabled';
  (next?.querySelector<HTMLElement>(selector) ?? next?.querySelector<HTMLElement>('button:enabled'))?.focus();
}
