import { createRequire } from 'node:module';
import type { BrowserWindow } from 'electron';
import type * as X11 from 'x11';

const OPAQUE = 0xff000000;

let connection: Promise<X11.Client | undefined> | undefined;

/** Gives nothing where the server cannot be reached. */
export function connectToX11(): Promise<X11.Client | undefined> {
  connection ??= new Promise<X11.Client>((connected, failed) => {
    const x11: typeof X11 = createRequire(import.meta.url)('x11');
    const options = { shm: false, disableBigRequests: true };
    const client = x11.createClient(options, (failure) => (failure ? failed(failure) : connected(client)));
    client.on('error', failed);
  }).catch(() => undefined);
  return connection;
}

/**
 * The X server fills a new window with the GTK theme's colour until Chromium has drawn it, and Electron has no say in
 * that. So this tells the server itself. It needs no answer, since showing a window takes the window manager longer.
 */
export async function setX11Background(window: BrowserWindow): Promise<void> {
  const id = window.getNativeWindowHandle().readUInt32LE();
  const backgroundPixel = OPAQUE + Number.parseInt(window.getBackgroundColor().slice(-6), 16);
  const client = await connectToX11();
  client?.ChangeWindowAttributes(id, { backgroundPixel });
  client?.flush(() => {});
}
