import { expect, test } from 'vitest';
import { launch, onOwnDisplay, pageOf, screenOf, TALK } from '../support/app';
import { folderWith, readText } from '../support/files';
import { answerSaveDialog, edit } from '../support/studio';

// These use no X11 tool, so they run on every system.
onOwnDisplay();

test('the stage answers', async () => {
  const { app } = await launch(['present', folderWith(TALK)], { switches: ['--disable-gpu'] });
  const stage = await pageOf(app, 'stage');
  await expect.poll(() => screenOf(stage)).toBe('ready\n>');
  await stage.keyboard.type('status\n');
  await expect.poll(() => screenOf(stage)).toBe('ready\n> status\nat start\n>');
});

test('the studio exports the unsaved demo', async () => {
  const { app, page, click, fill } = await edit();
  const filePath = `${folderWith()}/talk.txt`;
  await answerSaveDialog(app, filePath);
  await click('Add a command');
  await fill('Command', 'new');
  await fill('Output', 'unsaved');
  await click('Add');
  await click('Export');
  await page.getByRole('radio', { name: 'Text' }).check();
  await click('Choose where…');
  await page.getByText('Exported to').waitFor();
  expect(readText(filePath)).toMatch(/> new\nunsaved\n> $/);
});
