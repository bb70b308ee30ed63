import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { electronSwitches } from '../../main/cli/electron';
import { installed } from '../../main/installation';
import { journalIn, onOwnDisplay, screenOf, TALK, xdotool } from '../support/app';
import { folderWith, readText } from '../support/files';
import { UNPACKED } from '../support/unpacked';

onOwnDisplay();

const IS_ROOT = process.getuid() === 0;
const NOBODY = 65_534;
const title = () => xdotool('getactivewindow', 'getwindowname').trim();

/** A copy of `source` that any user can read. */
function copyOf(source: string) {
  const folder = folderWith();
  fs.cpSync(source, folder, { recursive: true });
  fs.chmodSync(folder, 0o755);
  return folder;
}

function start(program: string, args: string[], { home = folderWith(), env = {}, ...options } = {}) {
  fs.chmodSync(home, 0o777);
  const variables = { PATH: process.env.PATH, DISPLAY: process.env.DISPLAY, HOME: home, ...env };
  const child = spawn(program, args, { env: variables, cwd: home, detached: true, ...options });
  let said = '';
  child.stderr?.on('data', (text) => (said += text));
  const status = once(child, 'close').then(([code]) => code);
  const kill = async () => {
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid, 'SIGKILL');
    await status;
  };
  onTestFinished(kill);
  return { status, kill, home, said: () => said, profile: path.join(home, '.config', 'Standin') };
}

describe('after a double click', () => {
  /** With nowhere for its output to go. */
  function doubleClick(stick: string, args: string[] = [], options = {}) {
    const switches = [...electronSwitches(), '--remote-debugging-port=0'];
    const started = start(path.join(stick, 'standin'), [...switches, ...args], { stdio: 'ignore', ...options });
    async function page() {
      const port = () => readText(started.profile, 'DevToolsActivePort').split('\n')[0];
      const browser = await vi.waitFor(() => chromium.connectOverCDP(`http://127.0.0.1:${port()}`), 20_000);
      return vi.waitUntil(() => browser.contexts()[0].pages()[0], 20_000);
    }
    return { ...started, page };
  }
  function stickWith(demo: Record<string, string>) {
    const stick = copyOf(UNPACKED);
    fs.cpSync(folderWith(demo), path.join(stick, 'demo'), { recursive: true });
    return stick;
  }

  test('a demo folder that is no demo opens the studio, which says so', async () => {
    const page = await doubleClick(stickWith({ 'notes.txt': '' })).page();
    await page.getByText('has no rules.txt, so it is not a demo').waitFor();
  });

  test('a demo that is dropped on the app opens in the studio', async () => {
    const demo = folderWith(TALK);
    doubleClick(UNPACKED, [demo]);
    await expect.poll(title).toBe(`${path.basename(demo)} – Standin`);
  });

  test('a demo’s problems come in a box after the show, and never during it', async () => {
    const { page, status } = doubleClick(stickWith({ ...TALK, 'go.txt': '@sleep soon\n' }));
    const stage = await page();
    await expect.poll(title).toBe('demo');
    await expect.poll(() => screenOf(stage)).toBe('ready\n>');
    xdotool('type', '--delay', '400', 'status\n');
    await expect.poll(() => screenOf(stage)).toContain('at start');
    expect(title()).toBe('demo');
    xdotool('key', 'ctrl+shift+q');
    await expect.poll(title).toBe('Standin');
    xdotool('key', 'Return');
    expect(await status).toBe(0);
  });

  test('a show that was killed is offered before the stage opens', async () => {
    const stick = stickWith(TALK);
    const first = doubleClick(stick);
    const stage = await first.page();
    await expect.poll(() => screenOf(stage)).toBe('ready\n>');
    await stage.keyboard.type('status\n');
    await expect.poll(() => journalIn(first.profile)?.position).toBe(1);
    await first.kill();
    fs.rmSync(path.join(first.profile, 'DevToolsActivePort'));
    const second = doubleClick(stick, [], { home: first.home });
    await expect.poll(title).toBe('demo');
    xdotool('key', 'Return');
    const resumed = await second.page();
    await expect.poll(() => screenOf(resumed)).toBe('ready\n> status\nat start\n>');
  });

  test('a shortcut with wrong arguments gives a box, and the exit code', async () => {
    const { status } = doubleClick(UNPACKED, ['present', '--form', '3']);
    await expect.poll(title).toBe('Standin');
    xdotool('key', 'Return');
    expect(await status).toBe(2);
  });

  test('an AppImage whose launcher has switched the sandbox off says so', async () => {
    const page = await doubleClick(UNPACKED, ['--no-sandbox'], {
      env: { APPIMAGE: path.join(folderWith(), 'a.AppImage') },
    }).page();
    await page.getByText('Chromium’s sandbox is off').waitFor();
  });
});

/** As `npm install` leaves it, with an Electron beside it that starts with `switches`. */
function commandLineWith(...switches: string[]) {
  const [root, runtime] = [copyOf(installed('demos')), copyOf(process.env.ELECTRON_OVERRIDE_DIST_PATH)];
  for (const name of ['dist', 'package.json']) fs.cpSync(installed(name), path.join(root, name), { recursive: true });
  fs.renameSync(path.join(runtime, 'electron'), path.join(runtime, 'real'));
  fs.writeFileSync(path.join(runtime, 'electron'), `#!/bin/sh\nexec ${runtime}/real ${switches.join(' ')} "$@"\n`, {
    mode: 0o755,
  });
  fs.copyFileSync(process.execPath, path.join(root, 'node'));
  const args = [
    path.join(root, 'dist', 'node', 'standin.cjs'),
    'present',
    copyOf(folderWith({ ...TALK, 'rules.txt': `@title=talk\n${TALK['rules.txt']}` })),
  ];
  return {
    root,
    run: (options = {}) =>
      start(path.join(root, 'node'), args, { env: { ELECTRON_OVERRIDE_DIST_PATH: runtime }, ...options }),
  };
}

function packagedWith(...switches: string[]) {
  const stick = copyOf(UNPACKED);
  const demo = copyOf(folderWith({ ...TALK, 'rules.txt': `@title=talk\n${TALK['rules.txt']}` }));
  return { run: (options) => start(path.join(stick, 'standin'), [...switches, 'present', demo], options) };
}

describe.each([
  ['the command line', commandLineWith],
  ['the packaged app', packagedWith],
])('as a user who is not root, %s', (_, appWith) => {
  const asUser = IS_ROOT ? { uid: NOBODY, gid: NOBODY } : {};

  async function expectSandboxedStage({ status, home, profile }) {
    await expect.poll(title).toBe('talk');
    await expect.poll(() => xdotool('type', 'status\n') || journalIn(profile)?.position, { interval: 500 }).toBe(1);
    const ours = fs
      .readdirSync('/proc')
      .filter((pid) => /^\d+$/.test(pid) && attempt(() => readText('/proc', pid, 'cmdline')).includes(home));
    const renderers = ours.filter((pid) => readText('/proc', pid, 'cmdline').includes('--type=renderer'));
    // A sandboxed renderer has a filter on its system calls, and process ids of its own.
    expect(renderers.map((pid) => readText('/proc', pid, 'status'))).toEqual([
      expect.stringMatching(/NSpid:\t\d+\t\d+.*Seccomp:\t2/s),
    ]);
    xdotool('key', 'ctrl+shift+q');
    expect(await status).toBe(0);
  }

  test('presents with the sandbox on', () => expectSandboxedStage(appWith().run(asUser)));

  test('says why where the sandbox is denied, with the one line that then makes it work', async () => {
    const { run } = appWith('--disable-namespace-sandbox');
    const denied = run(asUser);
    expect(await denied.status).toBe(1);
    expect(denied.said()).toContain('Standin does not switch that off by itself');
    const line = /^ {2}(sudo .*)$/m.exec(denied.said())[1];
    execFileSync('sh', ['-c', IS_ROOT ? line.replaceAll('sudo ', '') : line]);
    await expectSandboxedStage(run(asUser));
  });
});

test('a start whose pages are missing ends with the cause, and not in a blank window', async () => {
  const { root, run } = commandLineWith();
  fs.rmSync(path.join(root, 'dist', 'renderer'), { recursive: true });
  const { status, said } = run();
  expect(await status).toBe(1);
  expect(said()).toContain('Some of Standin’s own files are missing.');
  expect(said().includes('cannot use its sandbox as root')).toBe(IS_ROOT);
});

/** A process may end while it is being looked at. */
function attempt(read: () => string) {
  try {
    return read();
  } catch {
    return '';
  }
}
