import { app, Menu } from 'electron';
import { exitCodeOf } from '../cli/exit';
import { parseArguments } from '../cli/program';
import { causeOf } from '../files/failure';
import { loadDemo } from '../files/load';
import { ownArguments, withDemoBesideApp } from './arguments';
import { DESKTOP } from './desktops/this-desktop';
import { runOnNode, runWithSwitches } from './rerun';
import { lockDown, secureSession } from './security';
import { present } from './stage/present';

// Electron's own handler would put a dialog on the stage.
process.on('uncaughtException', (thrown) => console.error(`standin: ${causeOf(thrown)}`));
// The terminal that started us may be gone.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

async function main(): Promise<void> {
  DESKTOP.prepare();
  const args = withDemoBesideApp(ownArguments());
  const invocation = parseArguments(args);
  if (invocation.name !== 'present' && invocation.name !== 'edit') return process.exit(runOnNode(args));
  const switches = app.isPackaged ? DESKTOP.missingSwitches() : [];
  if (switches.length > 0) return process.exit(runWithSwitches(switches));
  lockDown();
  Menu.setApplicationMenu(null);
  const ready = app.whenReady().then(secureSession);
  if (invocation.name === 'present') {
    const loaded = loadDemo(invocation.demo, invocation.root);
    await ready;
    await present(loaded, invocation);
    app.quit();
  } else {
    const [{ startStudio }] = await Promise.all([import('./studio/start'), ready]);
    if (!(await startStudio(invocation))) app.quit();
  }
}

main().catch((thrown) => process.exit(exitCodeOf(thrown)));
