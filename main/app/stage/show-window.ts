import type { BrowserWindow, BrowserWindowConstructorOptions } from 'electron';
import { emit } from '../channel';
import { isQuitting } from '../quitting';
import { openWindow } from '../window';
import { ConsoleFeed } from './console-feed';
import { watchForHangs } from './watchdog';

export interface ShowWindow {
  readonly window: BrowserWindow;
  readonly feed: ConsoleFeed;
}

/** A window with a console in it, which no stray key or click can close. */
export function openShowWindow(
  page: 'stage' | 'presenter',
  options: BrowserWindowConstructorOptions,
  closeAsked: () => void,
): ShowWindow {
  const window = openWindow(page, {
    ...options,
    minimizable: false,
    webPreferences: { backgroundThrottling: false, devTools: false },
  });
  const feed = new ConsoleFeed((batch) => emit(window, 'onOutput', batch));
  window.removeMenu();
  window.on('close', (event) => {
    if (isQuitting()) return;
    event.preventDefault();
    closeAsked();
  });
  watchForHangs(window.webContents);
  window.webContents.on('render-process-gone', () => feed.reset({ attached: false }));
  return { window, feed };
}
