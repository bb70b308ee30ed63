import { LINUX } from './linux';
import { MACOS } from './macos';
import type { System } from './system';
import { WINDOWS } from './windows';

/** The one place that asks which system this is. Any other Unix is taken for Linux. */
export function forThisSystem<Value>(choices: { windows: Value; macos: Value; linux: Value }): Value {
  return process.platform === 'win32' ? choices.windows : process.platform === 'darwin' ? choices.macos : choices.linux;
}

export const SYSTEM: System = forThisSystem({ windows: WINDOWS, macos: MACOS, linux: LINUX });
