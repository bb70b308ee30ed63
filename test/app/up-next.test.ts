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

test('the current step stays in view when the list of answers takes half of the script’s room', async () => {
  const files = { 'rules.txt': '@prompt=$ \none=one.txt\n', 'script.txt': 'one\n'.repeat(40), 'one.txt': 'first\n' };
  const { app } = await present(files, ['--rehearse', '--from', '20']);
  const presenter = await pageOf(app, 'presenter');
  const outline = presenter.getByRole('navigation', { name: 'Chapters and steps' });
  const current = outline.locator('[aria-current]');
  await expect.poll(() => current.innerText()).toMatch(/^20/);
  xdotool('type', 'o');
  await presenter.getByRole('region', { name: 'Commands with an answer' }).waitFor();
  const roomBelow = async () => {
    const [card, step] = [await outline.boundingBox(), await current.boundingBox()];
    return card.y + card.height - (step.y + step.height);
  };
  await expect.poll(roomBelow).toBeGreaterThan(0);
});

test('one turn of the wheel scrolls the script away from the current step', async () => {
  const files = { 'rules.txt': '@prompt=$ \none=one.txt\n', 'script.txt': 'one\n'.repeat(40), 'one.txt': 'first\n' };
  const { app } = await present(files, ['--rehearse', '--from', '20']);
  const presenter = await pageOf(app, 'presenter');
  const outline = presenter.getByRole('navigation', { name: 'Chapters and steps' });
  await expect.poll(() => outline.locator('[aria-current]').innerText()).toMatch(/^20/);
  await outline.hover();
  const before = await outline.evaluate((card) => card.scrollTop);
  await presenter.mouse.wheel(0, 53);
  await expect.poll(() => outline.evaluate((card) => card.scrollTop)).toBe(before + 53);
});
