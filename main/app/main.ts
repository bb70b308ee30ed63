import { app, BrowserWindow, Menu } from 'electron';
import { EXIT, exitCodeOf } from '../cli/exit';
import type { PresentArguments } from '../cli/invocation';
import { parseArguments } from '../cli/program';
import { causeOf, Failure } from '../files/failure';
import { type LoadedDemo, loadDemo } from '../files/load';
import { onDamagedFile } from '../files/stored';
import { ownArguments, withDemoBesideApp, withDroppedDemo } from './arguments';
import { surviveGpuCrashes } from './crashes';
import { DESKTOP } from './desktops/this-desktop';
import { droppedOnApp } from './dropped';
import { reportBlankPages } from './failed-pages';
import { tell, tellLast, wasDoubleClicked } from './messages';
import { runOnNode, runWithSwitches } from './rerun';
import { lockDown, secureSession } from './security';
import { present } from './stage/present';
import { prepareDataFolder } from './user-data';

console.error = (...parts) => void tell(parts.join(' '));
// Electron's own handler would put a dialog on the stage.
process.on('uncaughtException', (thrown) => console.error(`standin: ${causeOf(thrown)}`));
// The terminal that started us may be gone.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
// Each way through ends the app itself, once its last message has been read.
app.on('window-all-closed', () => {});

async function main(): Promise<void> {
  DESKTOP.prepare();
  const args = withDemoBesideApp(wasDoubleClicked() ? withDroppedDemo(ownArguments()) : ownArguments());
  const invocation = parseArguments(args);
  if (invocation.name !== 'present' && invocation.name !== 'edit') return process.exit(runOnNode(args));
  const switches = app.isPackaged ? DESKTOP.missingSwitches() : [];
  if (switches.length > 0) return process.exit(runWithSwitches(switches));
  const notice = [DESKTOP.startNotice(), prepareDataFolder()].filter(Boolean).join('\n') || undefined;
  lockDown();
  surviveGpuCrashes();
  Menu.setApplicationMenu(null);
  reportBlankPages((message) => void fail(new Failure(message)));
  const ready = app.whenReady().then(secureSession);

  const loaded = invocation.name === 'present' ? demoToPresent(invocation) : undefined;
  if (typeof loaded === 'object') void DESKTOP.expectStage();
  // A dropped folder wins over the demo beside the app.
  if (invocation.name === 'present' && typeof loaded === 'object' && !(await ready.then(droppedOnApp))) {
    onDamagedFile((message) => void tell(`standin: ${message}`));
    await present(
      loaded,
      { ...invocation, standsAlone: wasDoubleClicked() },
      () => void (notice && tell(`standin: ${notice}`)),
    );
    app.quit();
    return;
  }
  const [{ startStudio }] = await Promise.all([import('./studio/start'), ready]);
  const opening = invocation.name === 'edit' ? { ...invocation, notice } : { notice: String(loaded) };
  const dropped = droppedOnApp();
  if (!(await startStudio(dropped ? { demo: dropped } : opening))) app.quit();
}

/** For someone who double-clicked, a demo that cannot be read gives the cause, for the studio to show. */
function demoToPresent({ demo, root }: PresentArguments): LoadedDemo | string {
  try {
    return loadDemo(demo, root);
  } catch (thrown) {
    if (wasDoubleClicked()) return causeOf(thrown);
    throw thrown;
  }
}

async function fail(thrown: unknown): Promise<void> {
  const exitCode = exitCodeOf(thrown);
  if (exitCode === EXIT.fine || !wasDoubleClicked()) process.exit(exitCode);
  for (const window of BrowserWindow.getAllWindows()) DESKTOP.hide(window);
  await tellLast(causeOf(thrown));
  process.exit(exitCode);
}

main().catch(fail);
