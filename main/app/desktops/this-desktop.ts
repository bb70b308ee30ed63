import { forThisSystem } from '../../systems/this-system';
import type { Desktop } from './desktop';
import { LINUX_DESKTOP } from './linux';
import { MACOS_DESKTOP } from './macos';
import { WINDOWS_DESKTOP } from './windows';

export const DESKTOP: Desktop = forThisSystem({ windows: WINDOWS_DESKTOP, macos: MACOS_DESKTOP, linux: LINUX_DESKTOP });
