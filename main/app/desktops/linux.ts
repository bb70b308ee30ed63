import fs from 'node:fs';
import path from 'node:path';
import { app } from 'electron';
import type { Desktop } from './desktop';
import { PLAIN } from './plain';
import { connectToX11, setX11Background } from './x11-background';

const UNSANDBOXED =
  'Chromium’s sandbox is off, since this system denies it to an AppImage. To have it on, use the tar.gz, or run: ' +
  'sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0';

const isOnX11 = (): boolean =>
  Boolean(process.env.DISPLAY) && app.commandLine.getSwitchValue('ozone-platform') !== 'wayland';

export const LINUX_DESKTOP: Desktop = {
  ...PLAIN,
  // On native Wayland the stage cannot be put on the projector, and only the real command line can ask for X11.
  missingSwitches() {
    const { DISPLAY, WAYLAND_DISPLAY } = process.env;
    const isChosen = process.argv.some((argument) => argument.startsWith('--ozone-platform='));
    return WAYLAND_DISPLAY && !isChosen ? [`--ozone-platform=${DISPLAY ? 'x11' : 'wayland'}`] : [];
  },
  folderOfApp: () => path.dirname(process.env.APPIMAGE ?? process.execPath),
  // An AppImage's own launcher switches the sandbox off without a word, wherever user namespaces are denied.
  startNotice: () => (process.env.APPIMAGE && app.commandLine.hasSwitch('no-sandbox') ? UNSANDBOXED : undefined),
  // A desktop connects what it starts to the journal, which names that stream, or to one file for the whole session.
  isSystemLog(descriptor) {
    const { dev, ino } = fs.fstatSync(descriptor);
    const target = fs.readlinkSync(`/proc/self/fd/${descriptor}`);
    return process.env.JOURNAL_STREAM === `${dev}:${ino}` || /(?:xsession-errors|-session\.log)$/.test(target);
  },

  // Wayland shows no window before its first frame.
  expectStage: async () => (isOnX11() ? connectToX11() : undefined),
  preventFlash: setX11Background,
  frame: { side: 4, top: 32 },
};
