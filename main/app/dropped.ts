import { app } from 'electron';

// On macOS, a folder that is dropped on the app's icon is no argument. It comes as an event, at a start before `ready`.

let latest: string | undefined;

app.on('open-file', (event, folder) => {
  event.preventDefault();
  latest = folder;
});

/** The folder that was last dropped on the app's icon. */
export function droppedOnApp(): string | undefined {
  return latest;
}
