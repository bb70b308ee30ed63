import path from 'node:path';
import { expect, test } from 'vitest';
import { installed } from '../../main/installation';
import { onOwnDisplay, TALK, windowsOf } from '../support/app';
import { folderWith } from '../support/files';
import { edit, openStudio } from '../support/studio';

// Only macOS sends `open-file`, so these tests send it themselves.
onOwnDisplay();

const otherDemo = () => folderWith({ 'rules.txt': 'a=a.txt\n', 'script.txt': 'a\n', 'a.txt': 'dropped' });

test.each([
  ['the studio', () => []],
  ['a show', () => ['present', folderWith(TALK)]],
])('a folder that is dropped to start the app opens in place of %s', async (_what, args) => {
  const starter = folderWith({
    'package.json': JSON.stringify({ name: 'standin', version: '0.1.0', main: 'main.cjs' }),
    'main.cjs': `require(${JSON.stringify(installed('dist', 'node', 'app.cjs'))});
      require('electron').app.emit('open-file', { preventDefault() {} }, ${JSON.stringify(otherDemo())});`,
  });
  const { app, editorText } = await openStudio(args(), { appFolder: starter });
  await expect.poll(editorText).toBe('dropped');
  expect(Object.keys(await windowsOf(app))).toEqual(['studio']);
});

test('a folder that is dropped on the running app opens, after asking about unsaved text', async () => {
  const { app, page, click, typeAtEnd, editorText, folder } = await edit();
  await typeAtEnd('unsaved');
  await app.evaluate(({ app }, dropped) => app.emit('open-file', { preventDefault() {} }, dropped), otherDemo());
  await page.getByText(`Save the changes to ${path.basename(folder)}?`).waitFor();
  await click('Don’t save');
  await expect.poll(editorText).toBe('dropped');
});
