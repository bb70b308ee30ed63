import { type BrowserWindow, nativeTheme, screen } from 'electron';
import { openWindow } from '../window';
import type { Preferences } from './saved';
import { openingPlacement } from './window-bounds';

/** The studio's window, where it was last time if that place is still on a screen. */
export function openStudioWindow(preferences: Preferences): BrowserWindow {
  nativeTheme.themeSource = preferences.values.appearance;
  const { isMaximized, ...bounds } = openingPlacement(
    screen.getPrimaryDisplay().workArea,
    screen.getAllDisplays().map(({ workArea }) => workArea),
    preferences.values.window,
  );
  const window = openWindow('studio', {
    ...bounds,
    title: 'Standin',
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#15171c' : '#f4f5f8',
  });
  if (isMaximized) window.maximize();
  const remember = (): void =>
    void preferences.update({ window: { ...window.getNormalBounds(), isMaximized: window.isMaximized() } });
  // A window manager may report the new size before the new state.
  window.on('resize', remember).on('move', remember).on('maximize', remember).on('unmaximize', remember);
  return window;
}
