import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { onOwnDisplay, TALK } from '../support/app';
import { folderWith, readText } from '../support/files';
import { openStudio } from '../support/studio';

onOwnDisplay();

test.each([
  ['is not there', ({ app }) => app.setPath('documents', '/no/such/folder')],
  [
    'cannot even be named, as on Windows',
    ({ app }) => {
      const getPath = app.getPath.bind(app);
      app.getPath = (name) => {
        if (name === 'documents') throw new Error("Failed to get 'documents' path");
        return getPath(name);
      };
    },
  ],
])('if Documents %s, the studio opens and saves under the home folder', async (_, loseDocuments) => {
  const { app, page, home, typeAtEnd, save } = await openStudio();
  await app.evaluate(loseDocuments);
  await page.reload();
  await typeAtEnd('mine');
  await save();
  expect(readText(home, 'Standin', 'deadlock', 'k.txt')).toMatch(/mine$/);
});

test('where there is no trash, a deleted file goes into a hidden folder, and saving goes on', async () => {
  const folder = folderWith({ ...TALK, '.trash/slow.txt': 'earlier' });
  // The system's trash is in this folder, and a file stands in its way.
  const home = folderWith({ 'Documents/.keep': '', data: '' });
  const { page, area, save } = await openStudio(['edit', folder], { home });
  await area('Commands').getByText('slow', { exact: true }).click();
  await page.keyboard.press('Backspace');
  await save();
  expect(fs.existsSync(path.join(folder, 'slow.txt'))).toBe(false);
  expect([readText(folder, '.trash', 'slow.txt'), readText(folder, '.trash', 'slow-2.txt')]).toEqual([
    'earlier',
    TALK['slow.txt'],
  ]);
});
