import type { Page } from 'playwright-core';
import { expect } from 'vitest';

/** Its first mark is in the command too, in dark blue, and across a wrap. Its second has scrolled away. */
export const MARKED_TALK = {
  'rules.txt': '@prompt=> \n@size=40x12\n@typing=200\n@line-delay=0\ndump 0042=dump.txt\nbye=bye.txt\n',
  'script.txt': '@note Find the address.\ndump 0042\n@mark 0042\n@mark 世界 top\n@note Say goodbye.\nbye\n',
  'dump.txt': `世界 top\n${'filler\n'.repeat(30)}@print at \\e[34m0042\\e[0m\n${'-'.repeat(38)}0042\nlast\n`,
  'bye.txt': 'see you\n',
};

/** The texts that a page has lit, a row at a time. */
export const litOn = (page: Page) => page.$$eval('.spotlight .lit', (runs) => runs.map((run) => run.textContent));

/** The middle of a cell, in the page's pixels. */
export async function middleOf(page: Page, scope: string, row: number, column: number) {
  const { x, y, width, height } = await page.$eval(`${scope} .xterm-screen`, (screen) =>
    screen.getBoundingClientRect().toJSON(),
  );
  return [x + (width * (column + 0.5)) / 40, y + (height * (row + 0.5)) / 12] as const;
}

export async function dragOver(page: Page, scope: string, from: [number, number], to: [number, number]) {
  await page.mouse.move(...(await middleOf(page, scope, ...from)));
  await page.mouse.down();
  await page.mouse.move(...(await middleOf(page, scope, ...to)), { steps: 3 });
  await page.mouse.up();
}

/** Types `MARKED_TALK`'s first command into an exported page, lights its mark, and then drags over its last line. */
export async function pointInMarkedTalk(page: Page, screen: () => Promise<string>) {
  await page.keyboard.type('dump 0042\n');
  await expect.poll(screen).toMatch(/last\n>$/);
  await page.keyboard.press('PageDown');
  await expect.poll(() => litOn(page)).toEqual(['0042', '00', '42']);
  await dragOver(page, '', [10, 0], [10, 3]);
  await expect.poll(() => litOn(page)).toEqual(['last']);
}
