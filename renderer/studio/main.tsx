import type { StudioView } from '../../shared/authoring/studio-view';
import { loadConsoleFont, offerSymbols } from '../console/typeface';
import { mount } from '../ui/mount';
import { App } from './app';
import { Review } from './capture/review';
import { RunCommand } from './command-button';
import { runCommand, runShortcut } from './commands';
import { closeDialog, isDialogOpen, openDialog } from './dialogs/dialog';
import { afterSettlingUnsaved } from './dialogs/unsaved';
import { showView } from './state/demo-actions';
import { followDemoFont } from './state/demo-font';
import { keepDraftAsItChanges, takeDiskChange } from './state/disk';
import { notify, reporting, useStudio } from './state/store';
import './studio.css';

function takeDrop(event: DragEvent): void {
  const [file] = event.dataTransfer?.files ?? [];
  if (!file) return;
  event.preventDefault();
  event.stopPropagation();
  openDropped(() => standin.openDropped(file));
}

function openDropped(open: () => Promise<StudioView | 'log'>): void {
  if (isDialogOpen() && !document.querySelector('.takes-drops')) return;
  afterSettlingUnsaved(async () => {
    const opened = await open();
    closeDialog();
    if (opened === 'log') openDialog(<Review />);
    else showView(opened);
  });
}

/** Monaco cancels work by throwing, and the browser's remarks on layout come with no error. */
function reportStrayError(thrown: unknown): void {
  if (!(thrown instanceof Error) || thrown.message === 'Canceled') return;
  notify({ text: `Something went wrong: ${thrown.message.split('\n')[0]} Your text is still here.`, isFailure: true });
}

addEventListener('keydown', runShortcut, { capture: true });
addEventListener(
  'contextmenu',
  (event) => (event.target as Element).closest('input, textarea, .text-editor') ?? event.preventDefault(),
);
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', takeDrop, { capture: true });
addEventListener('error', ({ error }) => reportStrayError(error));
addEventListener('unhandledrejection', ({ reason }) => reportStrayError(reason));
standin.onCommand(runCommand);
standin.onDiskChange(takeDiskChange);
standin.onDamagedFile((message) =>
  useStudio.setState(({ damagedFiles }) => ({ damagedFiles: [...new Set([...damagedFiles, message])] })),
);
standin.onDropOnApp(() => openDropped(standin.openDroppedOnApp));

offerSymbols();
await Promise.all([reporting(async () => showView(await standin.getStudio())), loadConsoleFont()]);
await followDemoFont();
keepDraftAsItChanges();
mount(
  <RunCommand value={runCommand}>
    <App />
  </RunCommand>,
);
