import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { startXvfb } from '../../scripts/setup/virtual-display';
import { onOwnDisplay, present, stageScreen, TALK } from '../support/app';
import { folderWith } from '../support/files';
import { openStudio } from '../support/studio';

const [WIDTH, HEIGHT] = [1280, 720];
const memory = fs.mkdtempSync(path.join(os.tmpdir(), 'standin-screen-'));
onOwnDisplay(() => startXvfb(`${WIDTH}x${HEIGHT}`, ['-fbdir', memory]));
afterAll(() => fs.rmSync(memory, { recursive: true }));

/** The colour of a spot with no text, read from the X server's own memory, whose end is the pixels. */
function colourOfSpot() {
  const screen = fs.openSync(path.join(memory, 'Xvfb_screen0'), 'r');
  const pixel = Buffer.alloc(4);
  fs.readSync(screen, pixel, 0, 4, fs.fstatSync(screen).size - 4 * (WIDTH * 200 + 200));
  fs.closeSync(screen);
  return pixel.readUIntLE(0, 3).toString(16).padStart(6, '0');
}

/** Each colour that the spot takes from now on, once the last test's window has gone. */
async function watchScreen() {
  await expect.poll(colourOfSpot).toBe('000000');
  const seen = new Set<string>();
  const timer = setInterval(() => seen.add(colourOfSpot()));
  onTestFinished(() => clearInterval(timer));
  return seen;
}

test.each([
  ['dark', '14161b'],
  ['light', 'fbfbf8'],
])('a %s stage has its own colour from its first moment', async (theme, background) => {
  const seen = await watchScreen();
  await present({ 'rules.txt': `@prompt=> \n@theme=${theme}\n` });
  await expect.poll(() => seen.has(background)).toBe(true);
  expect([...seen].filter((colour) => colour !== '000000')).toEqual([background]);
});

test('a dark stage that the studio opens does not flash either', async () => {
  const { app, page } = await openStudio(['edit', folderWith(TALK)]);
  const uncoverSpot = () =>
    app.evaluate(({ BrowserWindow }) => {
      const [studio] = BrowserWindow.getAllWindows();
      studio.unmaximize();
      studio.setMinimumSize(100, 100);
      studio.setBounds({ x: 0, y: 0, width: 900, height: 300 });
    });
  // The window manager shows and maximizes the studio in its own time, and ignores bounds until it has unmaximized it.
  await expect.poll(colourOfSpot).not.toBe('000000');
  await expect.poll(() => uncoverSpot().then(colourOfSpot), { interval: 250 }).toBe('000000');
  const seen = await watchScreen();
  await page.keyboard.press('F5');
  await expect.poll(() => seen.has('14161b')).toBe(true);
  await expect.poll(() => stageScreen(app)).toContain('ready');
  expect([...seen]).toEqual(['000000', '14161b']);
});

test('the stage is shown in the turn in which it is made, since Chromium may draw one that waits white', async () => {
  const { app, page } = await openStudio(['edit', folderWith(TALK)]);
  const watch = await app.evaluateHandle(({ app }) => ({
    first: new Promise((happened) =>
      app.once('browser-window-created', (_event, stage) => {
        stage.once('show', () => happened('shown'));
        setImmediate(() => happened('a later turn'));
      }),
    ),
  }));
  await page.keyboard.press('F5');
  expect(await watch.evaluate(({ first }) => first)).toBe('shown');
});
