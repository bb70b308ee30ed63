import { BrowserWindow, dialog, screen } from 'electron';
import type { LiveAnswer } from '../../../shared/live/live-setup';
import { Failure } from '../../files/failure';
import { type LoadedDemo, titleOf } from '../../files/load';
import { rulesPathOf } from '../../files/locate';
import { claim } from '../claim';
import { DESKTOP } from '../desktops/this-desktop';
import { withoutBoxes } from '../messages';
import { storedJournal } from './saved';
import { type PresentOptions, StageWindows } from './stage-windows';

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
  await DESKTOP.expectStage();
  // Two stages of one demo would cover each other, and share one journal.
  const own = await claim(`presenting ${rulesPathOf(loaded.location)}`);
  if (!own) throw new Failure(`${titleOf(loaded)} is on the stage already.`);
  const windowsBefore = BrowserWindow.getAllWindows();
  try {
    const resume = options.resume || (options.standsAlone && !options.rehearse && (await wantsToResume(loaded)));
    const show = (): Promise<void> =>
      new Promise((left) => {
        new StageWindows(loaded, { ...options, resume }, live, left);
        opened?.();
      });
    await withoutBoxes(show);
    return live?.answers ?? [];
  } catch (thrown) {
    for (const window of BrowserWindow.getAllWindows()) if (!windowsBefore.includes(window)) DESKTOP.destroy(window);
    throw thrown;
  } finally {
    live?.end();
    own.release();
  }
}

/** With one display there is no presenter console to make the offer, so it comes first, in words that the room may see. */
async function wantsToResume(loaded: LoadedDemo): Promise<boolean> {
  const journal = storedJournal(loaded.location).read();
  if (!journal || screen.getAllDisplays().length > 1) return false;
  const message = `Go on from step ${journal.position + 1}?`;
  const buttons = ['Go on', 'Start over'];
  const { response } = await dialog.showMessageBox({
    title: titleOf(loaded),
    message,
    buttons,
    defaultId: 0,
    cancelId: 1,
  });
  return response === 0;
}
