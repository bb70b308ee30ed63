import path from 'node:path';
import { quoted } from './unix';

/** Ubuntu 24.04 denies user namespaces to programs that it does not know. Chromium then needs its helper to run as root. */
const SANDBOX_DENIED = /SUID sandbox helper|No usable sandbox|Failed to move to new namespace/;

export function explainLinuxAbort(line: string, distribution: string): string | undefined {
  if (SANDBOX_DENIED.test(line)) {
    const helper = quoted(path.resolve(distribution, 'chrome-sandbox'));
    return (
      'This system does not let Chromium set up its sandbox, and Standin does not switch that off by itself. To allow it:\n\n' +
      `  sudo chown root ${helper} && sudo chmod 4755 ${helper}\n`
    );
  }
  const library = /error while loading shared libraries: ([^:]+)/.exec(line)?.[1];
  if (library) return `Electron needs the library ${library}. Install your system's package for it.`;
  if (!/Missing X server|Failed to connect to Wayland display/.test(line)) return undefined;
  return `The display ${process.env.DISPLAY ?? process.env.WAYLAND_DISPLAY} does not answer.`;
}
