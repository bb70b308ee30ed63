import path from 'node:path';
import { app } from 'electron';
import { pendingWrites } from '../files/stored';

app.on('will-quit', (event) => {
  const writes = pendingWrites();
  if (writes.length === 0) return;
  event.preventDefault();
  void Promise.all(writes).then(() => app.exit());
});

/** A file in the app's own data folder. */
export function userFile(name: string): string {
  return path.join(app.getPath('userData'), name);
}
