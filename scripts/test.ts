import { installed } from '../main/installation';
import { ensureBuilt } from './build';
import { findChromium, findFirefox } from './setup/browsers';
import { electronRuntime } from './setup/electron-runtime';
import { runAttached } from './setup/run-program';
import { ensurePackages, TWO_DISPLAYS, VIRTUAL_DISPLAY } from './setup/system-packages';

const WAYLAND = ['weston'];
/** Electron moves files to the trash with gio. */
const TRASH = ['libglib2.0-bin'];
const RECORDED_PROGRAMS = ['gdb', 'python3', 'zsh', 'fish', 'tmux', 'git'];
/** `more` comes with every Debian, and procps has top and watch. */
const PAGERS_AND_EDITORS = ['less', 'man-db', 'vim', 'nano', 'procps', 'htop'];
/** Stand-ins for a speaker's own fonts. */
const FONTS = ['fonts-dejavu-core', 'fonts-wqy-microhei'];
const EXPORT_READERS = [
  'asciinema',
  'ffmpeg',
  ...(findFirefox() ? [] : ['firefox-esr']),
  ...(findChromium() ? [] : ['chromium']),
];
/** The slow `package` and `windows` run only when named. */
const USUAL_PROJECTS = ['unit', 'cli', 'app'];

/** Arguments go to Vitest, such as `--project unit` or a part of a file's name. */
export async function main(args: string[]): Promise<number> {
  ensurePackages([
    ...VIRTUAL_DISPLAY,
    ...TWO_DISPLAYS,
    ...WAYLAND,
    ...TRASH,
    ...RECORDED_PROGRAMS,
    ...PAGERS_AND_EDITORS,
    ...FONTS,
    ...EXPORT_READERS,
  ]);
  if (process.platform !== 'linux')
    console.error('Tests that need X11, xdotool or Linux programs run only on Linux, and are left out here.');
  await ensureBuilt();
  const env = { ...process.env, ELECTRON_OVERRIDE_DIST_PATH: await electronRuntime() };
  const projects = args.some((arg) => arg.startsWith('--project'))
    ? []
    : USUAL_PROJECTS.map((name) => `--project=${name}`);
  return runAttached(
    process.execPath,
    [installed('node_modules', 'vitest', 'vitest.mjs'), 'run', ...projects, ...args],
    { env },
  );
}
