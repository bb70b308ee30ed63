import { expect, test } from 'vitest';
import { onOwnDisplay, TALK } from '../support/app';
import { NESTED, tooSlow, WORDS } from '../support/patterns';
import { edit } from '../support/studio';

onOwnDisplay();

test('Find names a pattern that would never finish, and goes on to run one that does', async () => {
  const { page, errors } = await edit({ ...TALK, 'status.txt': `${WORDS}\nid=aa id=bc id=dd\n` });
  await page.locator('.text-editor .inputarea').focus();
  await page.keyboard.press('Control+f');
  await page.getByRole('checkbox', { name: /Use Regular Expression/ }).click();
  const field = page.getByRole('textbox', { name: 'Find', exact: true });
  const count = () => page.locator('.find-widget .matchesCount').textContent();

  await field.fill(NESTED);
  await page.getByText(tooSlow('The search', NESTED)).waitFor();
  await field.press('Enter');
  await field.press('Shift+Enter');
  expect(await count()).toBe('No results');

  await field.fill('(?<=id=)(.)\\1');
  await expect.poll(count).toMatch(/ of 2$/);
  expect(errors).toEqual([]);
});
