import { execFileSync } from 'node:child_process';
import { startXorg, startXvfb, type VirtualDisplay } from '../setup/virtual-display';

/** The stage is alone on one display, or on a projector beside a laptop that shows the presenter console. */
export const SETTINGS = ['alone', 'with the console'] as const;
export type Setting = (typeof SETTINGS)[number];

export type Displays = Readonly<Record<Setting, VirtualDisplay>>;

/** Debian's packages for an X server with two outputs. */

export const DISPLAY_SIZES = 'a stage of 1920x1080 and a laptop of 1600x900';

/** Both modes are 60 Hz. */
const LAPTOP_AND_PROJECTOR = [
  '--newmode laptop 97.79 1600 1648 1680 1760 900 903 908 926',
  '--newmode projector 138.65 1920 1968 2000 2080 1080 1083 1088 1111',
  '--addmode DUMMY0 laptop',
  '--addmode DUMMY1 projector',
  '--output DUMMY0 --mode laptop --pos 0x0 --primary',
  '--output DUMMY1 --mode projector --right-of DUMMY0',
  // The X server notices a change only when it is next asked.
  '--query',
];

export async function withDisplays<Value>(use: (displays: Displays) => Promise<Value>): Promise<Value> {
  const one = await startXvfb('1920x1080');
  let two: VirtualDisplay | undefined;
  try {
    two = await startXorg();
    for (const command of LAPTOP_AND_PROJECTOR) execFileSync('xrandr', ['--display', two.name, ...command.split(' ')]);
    return await use({ alone: one, 'with the console': two });
  } finally {
    await Promise.all([one.stop(), two?.stop()]);
  }
}
