import { BrowserWindow } from 'electron';
import type { LiveAnswer } from '../../../shared/live/live-setup';
import { Failure } from '../../files/failure';
import { type LoadedDemo, titleOf } from '../../files/load';
import { rulesPathOf } from '../../files/locate';
import { claim } from '../claim';
import { DESKTOP } from '../desktops/this-desktop';
import type { PresentOptions } from './stage-windows';
import { StageWindows } from './stage-windows';

/**
 * Gives a talk, and answers when the speaker has left it, with what a real program said in it. A stage that fails to
 * start leaves no window behind.
 */
export async function present(
  loaded: LoadedDemo,
  options: PresentOptions,
  opened?: () => void,
): Promise<readonly LiveAnswer[]> {
  const live = options.live && (await import('../../live/live-run-of')).liveRunOf(loaded.demo, options.live);
  // Two stages of one demo would cover each other, and share one journal.
  const own = await claim(`presenting ${rulesPathOf(loaded.location)}`);
  if (!own) throw new Failure(`${titleOf(loaded)} is on the stage already.`);
  const windowsBefore = BrowserWindow.getAllWindows();
  try {
    await new Promise<void>((left) => {
      new StageWindows(loaded, options, live, left);
      opened?.();
    });
    return live?.answers ?? [];
  } catch (thrown) {
    for (const window of BrowserWindow.getAllWindows()) if (!windowsBefore.includes(window)) DESKTOP.destroy(window);
    throw thrown;
  } finally {
    live?.end();
    own.release();
  }
}
