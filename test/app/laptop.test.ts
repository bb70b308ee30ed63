import { expect, test } from 'vitest';
import { startXvfb } from '../../scripts/setup/virtual-display';
import { onOwnDisplay, windowsOf } from '../support/app';
import { edit } from '../support/studio';

// 1366x768, less a task bar. The title bar and the menu are real.
onOwnDisplay(() => startXvfb('1366x720'));

const rows = (letter: string) => `${letter.repeat(79)}|\n`.repeat(12);
const POD = 'kubectl logs --namespace production shop-frontend-7d9f8c6b54-';
const DEMO = {
  'rules.txt': `@prompt=> \n@size=80x24\nstatus=status.txt\n${POD}2kx7q=go.txt\n${POD}4hn8d=go.txt\n`,
  'script.txt': `status\n${POD}2kx7q\n${POD}4hn8d\nstatus\n`,
  'status.txt': `@if at=end\n${rows('b')}@else\n${rows('a')}@endif\n`,
  'go.txt': '@let at=end\n',
};

/** Runs in the page: the box of each match of `pattern` in one text node, and whether it is what a click there would hit. */
function sightings([scope, pattern]: string[]) {
  return [...document.querySelectorAll(scope)].flatMap((root) => {
    const found = [];
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const node = walker.currentNode;
      for (const { 0: text, index } of node.textContent.matchAll(new RegExp(pattern, 'g'))) {
        const range = new Range();
        range.setStart(node, index);
        range.setEnd(node, index + text.length);
        const { x, y, width, height } = range.getBoundingClientRect();
        const isSeen = (root.closest('.pane') ?? root).contains(
          document.elementFromPoint(x + width - 1, y + height - 1),
        );
        found.push({ text, y, isSeen, size: Number.parseFloat(getComputedStyle(node.parentElement).fontSize) });
      }
    }
    return found;
  });
}

test('two outcomes of 80 columns share a row, whole and in readable type, with no click', async () => {
  const { app, page } = await edit(DEMO);
  const lastColumns = () => page.evaluate(sightings, ['.pane .xterm-rows', '\\|']);
  await expect.poll(async () => (await lastColumns()).filter(({ isSeen }) => isSeen)).toHaveLength(24);
  const ends = await lastColumns();
  expect(ends.slice(0, 12).map(({ y }) => y)).toEqual(ends.slice(12).map(({ y }) => y));
  expect(Math.min(...ends.map(({ size }) => size))).toBeGreaterThan(11.5);
  const { x, y, width, height } = (await windowsOf(app)).studio;
  expect([x + width <= 1366, y + height <= 720]).toEqual([true, true]);
});

test('long commands show their ends, and no heading runs under a button, in the narrowest lists', async () => {
  const { page, area } = await edit(DEMO);
  for (const name of ['Resize the commands', 'Resize the script']) {
    await page.getByRole('separator', { name }).focus();
    await page.keyboard.press('Home');
  }
  await expect.poll(async () => (await area('Script').boundingBox()).width).toBeLessThan(220);
  const seen = (selector: string, pattern: string) => async () =>
    (await page.evaluate(sightings, [selector, pattern])).map(({ text, isSeen }) => isSeen && text);
  const lists = '[aria-label=Commands] .item, [aria-label=Script] .item';
  await expect.poll(seen(lists, '(?<=2kx7)q|(?<=4hn8)d')).toEqual(['q', 'd', 'q', 'd']);
  await expect.poll(seen('h2.caption', 'Commands|Script')).toEqual(['Commands', 'Script']);
  for (const name of ['Commands', 'Script']) {
    const header = area(name).locator('header');
    await expect.poll(() => header.evaluate((row) => row.scrollWidth - row.clientWidth)).toBe(0);
  }
});
