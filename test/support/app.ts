import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { _electron, type ElectronApplication, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { electronSwitches, executableIn } from '../../main/cli/electron';
import { installed } from '../../main/installation';
import { startXvfb, type VirtualDisplay } from '../../scripts/setup/virtual-display';
import { folderWith, readText } from './files';

/** Gives this test file an X server of its own, so that real keys reach only its windows. */
export function onOwnDisplay(start: () => Promise<VirtualDisplay> = () => startXvfb('1600x900')) {
  if (process.platform !== 'linux') return;
  let display: VirtualDisplay;
  beforeAll(async () => {
    display = await start();
    process.env.DISPLAY = display.name;
  });
  afterAll(() => display.stop());
}

/** Real key and mouse events. On some keymaps a line feed is a key of its own, so Return is typed instead. */
export const xdotool = (...args: string[]) =>
  execFileSync(
    'xdotool',
    args.map((arg) => arg.replaceAll('\n', '\r')),
    { encoding: 'utf8', stdio: 'pipe' },
  );

function killWithHelpers(pid: number) {
  // On Windows, Playwright's child is only the cmd.exe that it starts the app through. Elsewhere it leads a group.
  if (process.platform === 'win32') spawnSync('taskkill', ['/T', '/F', '/PID', String(pid)]);
  else process.kill(-pid, 'SIGKILL');
}

/**
 * The inspector breaks into a busy main process, and holds a plain result so weakly that the garbage collector can take
 * it before it is sent. The promise of an async function is kept, so every function that a test sends becomes one.
 */
function keepResults(app: ElectronApplication) {
  for (const method of ['evaluate', 'evaluateHandle']) {
    const send = app[method].bind(app);
    app[method] = (run, argument) =>
      send(new Function('...given', `return (async () => (${run})(...given))()`), argument);
  }
}

interface LaunchOptions {
  userData?: string;
  /** A packaged app, in place of Electron on this checkout. */
  packaged?: string;
  /** What Electron runs in place of this checkout. */
  appFolder?: string;
  switches?: string[];
  env?: Record<string, string>;
  /** The app is told of no data folder, and cannot make its own. */
  isHomeReadOnly?: boolean;
}

/** Root can write anywhere, until it gives up the capability for that. */
function boundByPermissions(program: string) {
  if (process.getuid?.() !== 0) return program;
  const script = `#!/bin/sh\nexec setpriv --bounding-set -dac_override --inh-caps -dac_override '${program}' "$@"\n`;
  const file = path.join(folderWith(), 'start');
  fs.writeFileSync(file, script, { mode: 0o755 });
  return file;
}

export async function launch(
  args: string[],
  {
    userData = folderWith(),
    packaged,
    appFolder = installed(),
    switches = [],
    env = {},
    isHomeReadOnly,
  }: LaunchOptions = {},
) {
  const runtime = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  if (!runtime) throw new Error('Run these tests through "npm test", which finds Electron.');
  const program = packaged ?? executableIn(runtime);
  if (isHomeReadOnly) fs.chmodSync(userData, 0o555);
  const home = isHomeReadOnly && { HOME: userData, XDG_CONFIG_HOME: '', XDG_DATA_HOME: '', XDG_CACHE_HOME: '' };
  const app = await _electron.launch({
    executablePath: isHomeReadOnly ? boundByPermissions(program) : program,
    args: [
      ...electronSwitches(),
      ...switches,
      ...(isHomeReadOnly ? [] : [`--user-data-dir=${userData}`]),
      ...(packaged ? [] : [appFolder]),
      ...args,
    ],
    env: { ...process.env, ...env, ...home },
    cwd: userData,
    colorScheme: null,
  });
  keepResults(app);
  const child = app.process();
  const exited = new Promise((resolve) => child.once('exit', resolve));
  const kill = async () => {
    if (child.exitCode === null && child.signalCode === null) killWithHelpers(child.pid);
    await exited;
  };
  onTestFinished(kill);
  return { app, userData, exited, kill };
}

export async function pageOf(app: ElectronApplication, name: string) {
  const find = () => app.windows().find((page) => page.url().includes(`/${name}/`));
  await expect.poll(find).toBeDefined();
  return find() as Page;
}

/** Runs in the page. */
function rowsOf(scope: string) {
  const rows = [...document.querySelectorAll(`${scope} .xterm-rows > div`)];
  return rows
    .map((row) => row.textContent?.replaceAll('\u00a0', ' ').trimEnd())
    .join('\n')
    .trimEnd();
}

/** The text that a console shows. */
export const screenOf = (page: Page, scope = 'body') => page.evaluate(rowsOf, scope);

/** The same, asked through the main process, which also reaches a renderer that has been replaced. */
export const stageScreen = (app: ElectronApplication) =>
  app.evaluate(({ webContents }, script) => {
    const stage = webContents.getAllWebContents().find((contents) => contents.getURL().includes('/stage/'));
    return stage && !stage.isCrashed() && !stage.isLoading() ? stage.executeJavaScript(script) : '';
  }, `(${rowsOf})('body')`);

export const windowsOf = (app: ElectronApplication) =>
  app.evaluate(({ BrowserWindow }) =>
    Object.fromEntries(
      BrowserWindow.getAllWindows().map((window) => [
        window.webContents.getURL().split('/')[3],
        {
          ...window.getBounds(),
          visible: window.isVisible(),
          fullScreen: window.isFullScreen(),
          focused: window.isFocused(),
        },
      ]),
    ),
  );

export const TALK = {
  'rules.txt':
    '@prompt=> \n@size=40x12\n@typing=200\n@duration=5\n@startup=start.txt\nstatus=status.txt\ngo=go.txt\nslow=slow.txt\nask=ask.txt\n',
  'script.txt':
    '@chapter One\n@note Secret first note\nstatus\ngo\n@chapter Two\n@note <img src=x> stays text\nstatus\n',
  'start.txt': 'ready\n@let at=start\n',
  'status.txt': '@print at ${at}\n',
  'go.txt': '@let at=end\ngoing\n',
  'slow.txt': '@write \\e[?1049h\\e[?25l\\e[31m\nworking\n@sleep 3600000\nnever\n@let at=slow\n',
  'ask.txt': '@print asked\\e[6n\\e[c\\e[>c\\e]11;?\\x07\\e[?1004h\n',
};

/** Opens the stage, and waits for its first prompt. */
export async function present(
  files: Record<string, string> | string = TALK,
  args: string[] = [],
  options: LaunchOptions = {},
) {
  const folder = typeof files === 'string' ? files : folderWith(files);
  const launched = await launch(['present', folder, ...args], options);
  const stage = await pageOf(launched.app, 'stage');
  const screen = () => stageScreen(launched.app);
  await expect.poll(screen).not.toBe('');
  await expect.poll(async () => (await windowsOf(launched.app)).stage.focused).toBe(true);
  return { ...launched, folder, stage, screen };
}

export async function dropOn(page: Page, file: string) {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [file], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', { type, x: 200, y: 200, data });
}

/** The journal that a show keeps in the app's data folder. */
export function journalIn(userData: string) {
  const folder = path.join(userData, 'shows');
  const name = fs.existsSync(folder) && fs.readdirSync(folder).find((file) => file.endsWith('.json'));
  return name ? JSON.parse(readText(folder, name)) : undefined;
}
