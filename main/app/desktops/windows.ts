import type { Desktop } from './desktop';
import { PLAIN } from './plain';

export const WINDOWS_DESKTOP: Desktop = {
  ...PLAIN,
  // The portable exe starts the app in a temporary folder that it then deletes, with whatever was written there.
  prepare: () => process.chdir(process.env.PORTABLE_EXECUTABLE_DIR ?? '.'),
  folderOfApp: () => process.env.PORTABLE_EXECUTABLE_DIR ?? PLAIN.folderOfApp(),

  setBounds(window, bounds) {
    // Between displays of different scale, the first move is sized by the old one.
    window.setBounds(bounds);
    window.setBounds(bounds);
  },
};
