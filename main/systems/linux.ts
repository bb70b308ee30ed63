import fs from 'node:fs';
import { explainLinuxAbort } from './linux-aborts';
import { PROC_FOLDER } from './linux-processes';
import { PS_COMMAND } from './ps-processes';
import type { System } from './system';
import { unix } from './unix';

export const LINUX: System = {
  // A BSD is taken for Linux too, and has no such /proc.
  ...unix(fs.existsSync('/proc/self/stat') ? PROC_FOLDER : PS_COMMAND),
  // An abstract socket has no file that could outlive its holder.
  socketAddress: (id) => `\0${id}`,

  electronExecutable: 'electron',
  electronSwitches: () => [
    // Chromium refuses to run as root with its sandbox on.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    // On native Wayland an app cannot put the stage on the projector. An older Electron never tries it by itself.
    `--ozone-platform=${process.env.WAYLAND_DISPLAY && !process.env.DISPLAY ? 'wayland' : 'x11'}`,
  ],
  hasDisplay: () => Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY),
  explainAbort: explainLinuxAbort,
};
