import { expect, test } from 'vitest';
import { openingPlacement } from '../../main/app/studio/window-bounds';

const LAPTOP = { x: 0, y: 0, width: 1366, height: 720 };
const DESK = { x: 1366, y: 0, width: 2560, height: 1400 };
const LARGE = { x: 100, y: 50, width: 1800, height: 1000, isMaximized: false };

test.each([
  ['a first start', LAPTOP, undefined],
  ['a first start at 150%', { x: 0, y: 0, width: 910, height: 464 }, undefined],
  ['a window last seen on a larger screen', LAPTOP, LARGE],
  ['a window last seen on a screen that is gone', LAPTOP, { ...LARGE, x: 1500 }],
])('%s fills a small screen, and fits it with a title bar when restored', (_, room, last) => {
  const { x, y, width, height, minWidth, minHeight, isMaximized } = openingPlacement(room, [room], last);
  expect(isMaximized).toBe(true);
  expect(Math.min(x, y)).toBeGreaterThanOrEqual(0);
  expect(x + Math.max(width, minWidth)).toBeLessThanOrEqual(room.width);
  expect(y + Math.max(height, minHeight) + 20).toBeLessThanOrEqual(room.height);
});

test('a window that still fits opens where it was', () => {
  const last = { ...LARGE, x: 1500 };
  expect(openingPlacement(LAPTOP, [LAPTOP, DESK], last)).toMatchObject(last);
});
