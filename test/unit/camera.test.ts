import { expect, test } from 'vitest';
import { Camera } from '../../main/capture/frames/camera';
import { writeTo } from '../../main/headless-terminal';

// Eight line feeds from the top of five rows push four rows off the screen.
test.each([
  ['a fresh screen', '', 4],
  ['a region below the top', '\x1b[2;5r', 0],
  ['a region that was given up', '\x1b[2;5r\x1b[r', 4],
  ['a region that a reset has ended', '\x1b[2;5r\x1bc', 4],
])('rows that scroll away are counted after %s', async (_name, before, rowsGone) => {
  const camera = new Camera({ columns: 20, rows: 5 });
  await writeTo(camera.terminal, before + 'line\r\n'.repeat(8));
  expect(camera.start().top).toBe(rowsGone);
});
