import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { launch, pageOf, screenOf, TALK, windowsOf } from '../support/app';
import { folderWith } from '../support/files';

test('with Wayland and no X server, the stage fills the screen, answers, and leaves', async () => {
  const runtime = folderWith();
  const flags = [
    '--backend=headless-backend.so',
    '--socket=wayland-test',
    '--width=1280',
    '--height=720',
    '--no-config',
  ];
  const weston = spawn('weston', flags, { env: { ...process.env, XDG_RUNTIME_DIR: runtime }, stdio: 'ignore' });
  onTestFinished(() => void weston.kill());
  await expect.poll(() => fs.existsSync(path.join(runtime, 'wayland-test'))).toBe(true);
  for (const [name, value] of Object.entries({
    DISPLAY: undefined,
    WAYLAND_DISPLAY: 'wayland-test',
    XDG_RUNTIME_DIR: runtime,
  }))
    vi.stubEnv(name, value);

  const { app, exited } = await launch(['present', folderWith(TALK)]);
  const stage = await pageOf(app, 'stage');
  await expect.poll(() => screenOf(stage)).toBe('ready\n>');
  await expect.poll(() => windowsOf(app)).toMatchObject({ stage: { fullScreen: true, width: 1280, height: 720 } });
  // A headless compositor has no keyboard.
  await stage.keyboard.type('status\n');
  await expect.poll(() => screenOf(stage)).toBe('ready\n> status\nat start\n>');
  await stage.evaluate(() => standin.drive({ kind: 'stage', action: 'leave' }));
  expect(await exited).toBe(0);
});
