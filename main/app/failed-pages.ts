import { app } from 'electron';
import { onCrash } from './crashes';

/** One crash is mended by a reload. This many of a page are not going to be. */
const HOPELESS_CRASHES = 4;

/** Calls `giveUp` with the cause and the way on, when a window is going to stay blank. */
export function reportBlankPages(giveUp: (message: string) => void): void {
  app.on('web-contents-created', (_event, contents) => {
    let hasLoaded = false;
    const fail = (message: string): void => {
      // A page that has worked is tried for ever, since a show may be on.
      if (!hasLoaded) giveUp(message);
    };
    contents.on('did-navigate', (_navigation, _url, status) => {
      if (status === 404) fail('Some of Standin’s own files are missing. Unpack or install it again.');
    });
    contents.once('did-finish-load', () => {
      hasLoaded = true;
    });
    onCrash(contents, (recentCrashes, reason) => {
      if (recentCrashes !== HOPELESS_CRASHES) return;
      fail(
        `The process that draws the window keeps ending (${reason}). Start Standin with --disable-gpu, or from the machine’s own disk.`,
      );
    });
  });
}
