import { createRequire } from 'node:module';
import type { BrowserWindow } from 'electron';
import type * as X11 from 'x11';

const OPAQUE = 0xff000000;

/**
 * The X server fills a new window with the GTK theme's colour until Chromium has drawn it, and Electron has no say in
 * that. So this tells the server itself. Where the server cannot be reached, the window keeps that colour.
 */
export function setX11Background(window: BrowserWindow): Promise<void> {
  const id = window.getNativeWindowHandle().readUInt32LE();
  const backgroundPixel = OPAQUE + Number.parseInt(window.getBackgroundColor().slice(-6), 16);
  return new Promise<void>((done) => {
    const x11: typeof X11 = createRequire(import.meta.url)('x11');
    const client = x11.createClient({ shm: false, disableBigRequests: true }, (failure) => {
      if (failure) return done();
      client.ChangeWindowAttributes(id, { backgroundPixel });
      client.sync(done);
      client.terminate();
    });
    client.on('error', () => done());
  }).catch(() => {});
}
