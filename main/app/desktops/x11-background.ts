import { createRequire } from 'node:module';
import { setTimeout as delay } from 'node:timers/promises';
import type { BrowserWindow } from 'electron';
import type * as X11 from 'x11';

const OPAQUE = 0xff000000;

/** A stage that flashes is better than one that is never seen. */
const SLOWEST_CONNECTION_MS = 1000;

let connecting: Promise<void> | undefined;
/** Absent where the server cannot be reached. */
let server: X11.Client | undefined;

export function connectToX11(): Promise<void> {
  connecting ??= new Promise<X11.Client>((connected, failed) => {
    const x11: typeof X11 = createRequire(import.meta.url)('x11');
    const options = { shm: false, disableBigRequests: true };
    const client = x11.createClient(options, (failure) => (failure ? failed(failure) : connected(client)));
    client.on('error', failed);
  }).then(
    (client) => {
      server = client;
    },
    () => {},
  );
  return Promise.race([connecting, delay(SLOWEST_CONNECTION_MS)]);
}

/**
 * The X server fills a new window with the GTK theme's colour until Chromium has drawn it, and Electron has no say in
 * that. So this tells the server itself. It needs no answer, since showing a window takes the window manager longer.
 */
export function setX11Background(window: BrowserWindow): void {
  if (!server) return;
  const id = window.getNativeWindowHandle().readUInt32LE();
  const backgroundPixel = OPAQUE + Number.parseInt(window.getBackgroundColor().slice(-6), 16);
  server.ChangeWindowAttributes(id, { backgroundPixel });
  server.flush(() => {});
}
