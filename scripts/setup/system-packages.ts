import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { runQuietly } from './run-program';

export const ELECTRON_LIBRARIES = ['libgtk-3-0', 'libnss3', 'libasound2', 'libgbm1'];
export const VIRTUAL_DISPLAY = ['xvfb', 'xauth', 'openbox', 'xdotool'];
export const TWO_DISPLAYS = ['xserver-xorg-core', 'xserver-xorg-video-dummy', 'x11-xserver-utils'];

/** The installed packages, and those that they stand in for, such as libasound2t64 for libasound2. */
function installedPackages(): Set<string> {
  const listing = spawnSync('dpkg-query', ['-W', '-f', '${db:Status-Status} ${Package} ${Provides}\n'], {
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });
  const rows = listing.stdout.split('\n').filter((row) => row.startsWith('installed '));
  return new Set(rows.flatMap((row) => row.split(/[ ,]+/)));
}

/** On Debian and its kin, installs what is missing when root or on a build server, and otherwise says how to. */
export function ensurePackages(wanted: readonly string[]): void {
  if (!fs.existsSync('/etc/debian_version')) return;
  const installed = installedPackages();
  const missing = wanted.filter((name) => !installed.has(name));
  if (missing.length === 0) return;
  const isRoot = process.getuid?.() === 0;
  if (!isRoot && !process.env.GITHUB_ACTIONS) {
    throw new Error(
      `Some system packages are missing. Install them with:\n\n  sudo apt-get install -y ${missing.join(' ')}\n`,
    );
  }
  console.error(`Installing system packages: ${missing.join(' ')}`);
  const aptGet = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get'];
  const [program = '', ...words] = isRoot ? aptGet : ['sudo', ...aptGet];
  runQuietly(program, [...words, 'update']);
  runQuietly(program, [...words, 'install', '-y', '--no-install-recommends', ...missing]);
}
