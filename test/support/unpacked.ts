import { execFileSync } from 'node:child_process';
import { installed } from '../../main/installation';

/** The packaged app's folder. */
export const UNPACKED = installed('release', 'linux-unpacked');

/** Vitest calls it once, before the tests of the `package` project. */
export function setup() {
  execFileSync('npm', ['run', 'dist', '--', '--dir']);
}
