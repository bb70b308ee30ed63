import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { startXvfb } from '../../scripts/setup/virtual-display';
import { onOwnDisplay, present, TALK } from '../support/app';

const [WIDTH, HEIGHT] = [1280, 720];
const memory = fs.mkdtempSync(path.join(os.tmpdir(), 'standin-screen-'));
onOwnDisplay(() => startXvfb(`${WIDTH}x${HEIGHT}`, ['-fbdir', memory]));
afterAll(() => fs.rmSync(memory, { recursive: true }));

/** Each colour that a spot with no text takes, read from the X server's own memory, whose end is the pixels. */
function watchScreen() {
  const screen = fs.openSync(path.join(memory, 'Xvfb_screen0'), 'r');
  const position = fs.fstatSync(screen).size - 4 * (WIDTH * 200 + 200);
  const [pixel, seen] = [Buffer.alloc(4), new Set<string>()];
  const timer = setInterval(() => {
    fs.readSync(screen, pixel, 0, 4, position);
    seen.add(pixel.readUIntLE(0, 3).toString(16).padStart(6, '0'));
  });
  onTestFinished(() => {
    clearInterval(timer);
    fs.closeSync(screen);
  });
  return seen;
}

test('a dark stage starts with no white flash', async () => {
  const seen = watchScreen();
  await present(TALK);
  await expect.poll(() => seen.has('14161b')).toBe(true);
  expect([...seen].filter((colour) => Math.max(...Buffer.from(colour, 'hex')) > 0x40)).toEqual([]);
});
