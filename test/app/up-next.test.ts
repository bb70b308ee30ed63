import { expect, test } from 'vitest';
import { onOwnDisplay, pageOf, present, screenOf, xdotool } from '../support/app';

onOwnDisplay();

test('the next answer is drawn in type that can be read, and is named while Next does something else', async () => {
  const { app } = await present(
    {
      'rules.txt': '@prompt=$ \n@size=80x50\none=one.txt\ntwo=two.txt\n',
      'script.txt': 'one\n@mark first\ntwo\n',
      'one.txt': 'first\n',
      'two.txt': 'second\n',
    },
    ['--rehearse'],
  );
  const presenter = await pageOf(app, 'presenter');
  const card = presenter.getByRole('region', { name: 'Next command' });
  await expect.poll(() => screenOf(presenter, '.up-next')).toBe('$ one\nfirst');
  const size = await card.locator('.xterm-rows').evaluate((rows) => Number.parseFloat(getComputedStyle(rows).fontSize));
  expect(size).toBeGreaterThanOrEqual(11);
  expect(await card.innerText()).not.toMatch(/Then step/i);
  xdotool('type', 'one\n');
  await expect.poll(() => card.innerText()).toMatch(/^Next spotlights\s+first\s+Then step 2/i);
});
