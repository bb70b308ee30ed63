import { app, type BrowserWindow } from 'electron';
import type { Handlers } from '../channel';
import { isQuitting } from '../quitting';

/** A page that has not answered by then is broken, and its draft holds the text. */
const ANSWER_PATIENCE_MS = 5000;

/** Only the page knows whether anything is unsaved, so closing the window asks it to quit. */
export function askBeforeClosing(window: BrowserWindow, askPage: () => void): Handlers {
  let timer: NodeJS.Timeout | undefined;
  window.on('close', (event) => {
    // When the system quits us there is no time to ask.
    if (isQuitting() || window.webContents.isCrashed()) return;
    event.preventDefault();
    timer ??= setTimeout(() => app.quit(), ANSWER_PATIENCE_MS);
    askPage();
  });
  window.on('closed', () => app.quit());
  return {
    stayOpen() {
      clearTimeout(timer);
      timer = undefined;
    },
  };
}
