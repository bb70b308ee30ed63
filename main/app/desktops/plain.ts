import path from 'node:path';
import type { Desktop } from './desktop';

/** What Electron's documentation would lead one to write. Each system's file has only where it departs from this. */
export const PLAIN: Desktop = {
  prepare() {},
  missingSwitches: () => [],
  folderOfApp: () => path.dirname(process.execPath),
  startNotice: () => undefined,
  isSystemLog: () => false,

  async expectStage() {},
  preventFlash() {},
  isFullScreen: (window) => window.isFullScreen(),
  setFullScreen: (window, isOn) => window.setFullScreen(isOn),
  setBounds: (window, bounds) => window.setBounds(bounds),
  frame: { side: 0, top: 0 },
  hide: (window) => window.hide(),
  destroy: (window) => window.destroy(),

  stageMenu: undefined,
  hasAppMenu: false,
  acceleratorFor: (chord) => chord,
};
