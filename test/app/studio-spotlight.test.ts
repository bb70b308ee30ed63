import { expect, test } from 'vitest';
import { startXvfb } from '../../scripts/setup/virtual-display';
import { onOwnDisplay, screenOf } from '../support/app';
import { readText } from '../support/files';
import { edit, seriousFindings } from '../support/studio';

onOwnDisplay(() => startXvfb('1366x720'));

const DEMO = {
  'rules.txt': '@prompt=> \nfirst=first.txt\nlocks=locks.txt\ntall=tall.txt\n',
  'script.txt': 'first\nlocks\ntall\n@mark needle\n',
  'first.txt': 'earlier 00404b6e\n',
  'locks.txt': '00404b6e is held\n',
  'tall.txt': `needle\n${'hay\n'.repeat(200)}`,
};

test('text that is selected on a step’s screen becomes a mark, which is shown, undone and removed', async () => {
  const { page, folder, area, click, save, errors } = await edit(DEMO, 'locks.txt');
  const lit = page.locator('.whole-screen .lit');
  const selectFirstWordOf = async (row: number) => {
    const { x, y } = await page.locator('.whole-screen .xterm-rows > div').nth(row).boundingBox();
    await page.mouse.dblclick(x + 10, y + 5);
  };
  await area('Script').getByText('locks').click();
  await expect.poll(() => screenOf(page, '.whole-screen')).toContain('is held');

  await selectFirstWordOf(1);
  await page.getByText('Select in this step’s own output').waitFor();
  await selectFirstWordOf(3);
  await click('Spotlight');
  await expect.poll(() => lit.allTextContents()).toEqual(['00404b6e']);
  expect(await seriousFindings(page)).toEqual([]);
  await save();
  expect(readText(folder, 'script.txt')).toBe('first\nlocks\n@mark 00404b6e\ntall\n@mark needle\n');
  await page.keyboard.press('Control+z');
  await expect.poll(() => lit.count()).toBe(0);

  await area('Script').getByText('tall').click();
  await click('needle');
  await expect.poll(() => lit.allTextContents()).toEqual(['needle']);
  const [text, pane] = [await lit.boundingBox(), await page.locator('.whole-screen .paper').boundingBox()];
  expect([text.y >= pane.y, text.y < pane.y + pane.height]).toEqual([true, true]);
  await click('Remove the spotlight on needle');
  await expect.poll(() => lit.count()).toBe(0);
  await save();
  expect([readText(folder, 'script.txt'), errors]).toEqual(['first\nlocks\ntall\n', []]);
});
