import { findElectron } from '../../main/cli/electron';
import { causeOf } from '../../main/files/failure';
import { cachedSubstitute, fetchSubstitute, SUBSTITUTE_NOTICE } from './substitute';
import { ELECTRON_LIBRARIES, ensurePackages } from './system-packages';

/** The folder of the Electron for this repository's own scripts: the official one whenever it can be had. */
export async function electronRuntime(): Promise<string> {
  ensurePackages(ELECTRON_LIBRARIES);
  try {
    return await findElectron();
  } catch (thrown) {
    const hasSubstitute = process.platform === 'linux' && process.arch === 'x64';
    if (!hasSubstitute || process.env.ELECTRON_OVERRIDE_DIST_PATH) throw thrown;
    console.error(causeOf(thrown));
  }
  console.error(SUBSTITUTE_NOTICE);
  return cachedSubstitute() ?? fetchSubstitute();
}
