import fs from 'node:fs';
import { expect, test } from 'vitest';
import { onOwnDisplay, pageOf, present, stageScreen, TALK, xdotool } from '../support/app';
import { folderWith, readText } from '../support/files';
import { openStudio } from '../support/studio';

onOwnDisplay();

test('the show starts, plays and ends in a home where no data folder can be made', async () => {
  const { app, screen, exited, userData } = await present(TALK, ['--rehearse'], { isHomeReadOnly: true });
  await (await pageOf(app, 'presenter')).getByText('Secret first note').waitFor();
  xdotool('type', 'status\ngo\n');
  await expect.poll(screen).toBe('ready\n> status\nat start\n> go\ngoing\n>');
  xdotool('key', 'ctrl+shift+q');
  expect([await exited, fs.readdirSync(userData)]).toEqual([0, []]);
});

test('the studio opens there too, says what it cannot keep, and saves and presents a demo', async () => {
  const folder = folderWith(TALK);
  const { app, page, typeAtEnd, save, userData } = await openStudio(['edit', folder, '--file', 'go.txt'], {
    isHomeReadOnly: true,
  });
  expect(await page.getByRole('alert').first().textContent()).toMatch(
    /^Cannot write to .*Standin: permission is denied\..*unsaved text.*resumed/,
  );
  await typeAtEnd('mine');
  await save();
  expect(readText(folder, 'go.txt')).toBe(`${TALK['go.txt']}mine`);
  await page.keyboard.press('F5');
  await expect.poll(() => stageScreen(app)).toBe('ready\n>');
  expect(fs.readdirSync(userData)).toEqual([]);
});
