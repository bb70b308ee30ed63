// The least that an Electron app can do: a sandboxed window on each display, empty or with xterm on one real pty.
import path from 'node:path';
import { app, BrowserWindow, type BrowserWindowConstructorOptions, Menu, screen } from 'electron';

const page = process.argv.at(-1);
Menu.setApplicationMenu(null);

/** The presenter console leaves this much of its display for its frame. */
const FRAME = { side: 4, top: 32 };

async function open(role: 'stage' | 'presenter', options: BrowserWindowConstructorOptions): Promise<BrowserWindow> {
  const preload = page === 'xterm' ? path.join(app.getAppPath(), 'preload.cjs') : undefined;
  const window = new BrowserWindow({ ...options, webPreferences: { sandbox: true, spellcheck: false, preload } });
  await window.loadFile(`${page}.html`, { hash: role });
  return window;
}

void app.whenReady().then(async () => {
  const laptop = screen.getPrimaryDisplay();
  const projector = screen.getAllDisplays().find(({ id }) => id !== laptop.id);
  const { x, y, width, height } = laptop.workArea;
  const { side, top } = FRAME;
  const windows = await Promise.all([
    open('stage', { ...projector?.bounds, fullscreen: true }),
    ...(projector
      ? [open('presenter', { x: x + side, y: y + top, width: width - 2 * side, height: height - top - side })]
      : []),
  ]);
  const [stage] = windows;
  stage.focus();
  if (page !== 'xterm') return;
  const shell = (await import('node-pty')).spawn('bash', ['--norc'], {
    cols: 80,
    rows: 24,
    env: { PS1: '> ', TERM: 'xterm' },
  });
  shell.onData((text) => {
    for (const window of windows) window.webContents.send('output', text);
  });
  stage.webContents.ipc.on('input', (_event, text: string) => shell.write(text));
});
