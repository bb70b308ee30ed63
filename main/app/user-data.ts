import fs from 'node:fs';
import path from 'node:path';
import { app } from 'electron';
import { causeOf } from '../files/failure';
import { pendingWrites } from '../files/stored';
import { makeFolder } from '../systems/disks';

app.on('will-quit', (event) => {
  const writes = pendingWrites();
  if (writes.length === 0) return;
  event.preventDefault();
  void Promise.all(writes).then(() => app.exit());
});

/** Makes the app's own data folder, before Chromium starts. Gives a notice for the person if nothing can be kept there. */
export function prepareDataFolder(): string | undefined {
  try {
    app.getPath('userData');
  } catch {
    // Electron refuses to name a folder that it cannot make, and Chromium then stops. With a name, both do without it.
    app.setPath('userData', path.join(app.getPath('appData'), app.getName()));
  }
  const folder = app.getPath('userData');
  try {
    makeFolder(folder);
    fs.accessSync(folder, fs.constants.W_OK);
    return undefined;
  } catch (thrown) {
    return `Cannot write to ${folder}: ${causeOf(thrown)}. So settings, recordings and unsaved text are not kept, and a show that is cut off cannot be resumed.`;
  }
}

/** A file in the app's own data folder. */
export function userFile(name: string): string {
  return path.join(app.getPath('userData'), name);
}
