import { BrowserWindow, type BrowserWindowConstructorOptions } from 'electron';
import { installed } from '../installation';
import { onCrash } from './crashes';
import { ORIGIN } from './security';

/** Reloading inside the crash's own event can take the main process down too. */
const RELOAD_DELAY_MS = 50;
/** A page that keeps crashing is retried ever more slowly, up to this. */
const LONGEST_RELOAD_DELAY_MS = 5000;

/** A sandboxed window on one of our pages, which comes back by itself if its renderer dies. */
export function openWindow(
  page: 'stage' | 'presenter' | 'studio',
  options: BrowserWindowConstructorOptions,
): BrowserWindow {
  const window = new BrowserWindow({
    ...options,
    webPreferences: {
      ...options.webPreferences,
      preload: installed('dist', 'node', 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
      disableDialogs: true,
    },
  });
  const load = (): void => {
    // A load fails only when the window closes or crashes meanwhile, and each has its own handler.
    if (!window.isDestroyed()) window.loadURL(`${ORIGIN}/${page}/index.html`).catch(() => {});
  };
  onCrash(window.webContents, (recentCrashes) => {
    setTimeout(load, Math.min(RELOAD_DELAY_MS * 2 ** (recentCrashes - 1), LONGEST_RELOAD_DELAY_MS));
  });
  window.on('page-title-updated', (event) => event.preventDefault());
  load();
  return window;
}
