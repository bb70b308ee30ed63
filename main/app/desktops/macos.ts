import path from 'node:path';
import type { Desktop } from './desktop';
import { PLAIN } from './plain';

const TRANSLOCATED =
  'macOS runs a downloaded app from a hidden copy, so Standin cannot see a "demo" folder beside it. ' +
  'Open the demo from here, or move the app once in Finder and start it again.';

export const MACOS_DESKTOP: Desktop = {
  ...PLAIN,
  // The program is in Standin.app/Contents/MacOS.
  folderOfApp: () => path.resolve(process.execPath, '../../../..'),
  startNotice: () => (process.execPath.includes('/AppTranslocation/') ? TRANSLOCATED : undefined),

  // Native full screen slides to a Space of its own, so the stage takes the simple kind.
  isFullScreen: (window) => window.isSimpleFullScreen(),
  setFullScreen(window, isOn) {
    window.setSimpleFullScreen(isOn);
    // The change takes the keyboard from the page.
    window.webContents.focus();
  },
  hide(window) {
    // A window that hides in native full screen leaves its Space behind, black.
    if (window.isFullScreen()) window.once('leave-full-screen', () => window.hide()).setFullScreen(false);
    else window.hide();
  },
  destroy(window) {
    // Otherwise the menu bar and the Dock stay hidden.
    if (window.isSimpleFullScreen()) window.setSimpleFullScreen(false);
    window.destroy();
  },

  // There is always a menu bar, and pasting works only through it.
  stageMenu: [{ label: '', submenu: [{ role: 'paste' }] }],
  hasAppMenu: true,
  // Command+F5 starts VoiceOver.
  acceleratorFor: (chord) => (chord === 'Ctrl+F5' ? 'Cmd+Shift+P' : chord.replace('Ctrl', 'Cmd')),
};
