import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { onOwnDisplay, screenOf, TALK } from '../support/app';
import { standin } from '../support/cli';
import { folderWith, readText } from '../support/files';
import { BASH, edit, enterInRecording, openStudio, seriousFindings } from '../support/studio';

onOwnDisplay();

const transcript = (demo: string) => standin(['export', demo, '--to', 'text']).stdout;
const SCRIPT = 'cat state\ntouch made\n@chapter Two\n@note Look\ncat state\n@mark up\n';
const DEMO = {
  'rules.txt': '@prompt=$ \n@size=60x14\n@theme=windbg\ncat state=state.txt\ntouch made=touch.txt\n',
  'script.txt': SCRIPT,
  'state.txt': 'up for an hour\n',
  'touch.txt': '',
};

async function start({ page, click, fill }, folder: string) {
  await fill('Program', BASH);
  await fill('Start in', folder);
  await click('Start recording');
  await expect.poll(() => screenOf(page, 'dialog')).toBe('>');
}

async function replace({ click, fill }, from: string, to: string) {
  await click('Another replacement');
  await fill('Text to replace', from);
  await fill(`Replacement for ${from}`, to);
}

test('one step is recorded again, with nothing run unasked, as one edit that undo takes back', async () => {
  const studio = await edit(DEMO, 'state.txt');
  const { page, folder, userData, area, click, save, errors } = studio;
  const real = folderWith({ state: 'up on corp-17\n' });
  await area('Script').getByText('cat state').last().click();
  await click('Re-record…');
  await page.getByText('The program gets 60 columns and 14 rows, in the WinDbg theme.').waitFor();
  expect(await seriousFindings(page)).toEqual([]);
  await start(studio, real);

  const cues = area('The script’s commands');
  await cues.getByText('touch made').click();
  await expect.poll(() => screenOf(page, 'dialog')).toBe('> touch made');
  await page.keyboard.press('Control+u');
  await expect.poll(() => screenOf(page, 'dialog')).toBe('>');
  await cues.getByText('cat state').last().click();
  await page.keyboard.press('Enter');
  await expect.poll(() => screenOf(page, 'dialog')).toBe('> cat state\nup on corp-17\n>');
  expect(await seriousFindings(page)).toEqual([]);
  await page.keyboard.type('exit\n');

  await replace(studio, 'corp-17', 'demo');
  expect(await seriousFindings(page)).toEqual([]);
  await click('Replace the answer of step 3');
  await page.getByText('Step 3 has its new answer.').waitFor();
  await area('Step 3').waitFor();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await save();
  expect(transcript(folder)).toBe('$ cat state\nup for an hour\n$ touch made\n$ cat state\nup on demo\n$ ');
  expect([readText(folder, 'script.txt'), fs.readdirSync(real)]).toEqual([SCRIPT, ['state']]);
  expect(fs.existsSync(path.join(userData, 'recording.cast'))).toBe(false);

  await page.keyboard.press('Control+z');
  await save();
  const files = Object.fromEntries(fs.readdirSync(folder).map((name) => [name, readText(folder, name)]));
  expect([files, errors]).toEqual([DEMO, []]);
});

test('a step that is recorded again is masked, and brings its answers', async () => {
  const command = "read -p 'Sure? ' a; cat key";
  const studio = await edit(
    { 'rules.txt': `@prompt=$ \n${command}=a.txt\n`, 'script.txt': `${command}\n`, 'a.txt': 'old\n' },
    'a.txt',
  );
  const { page, folder, area, click, save } = studio;
  const token = `ghp_${'a1B2c3D4e5F6'.repeat(3)}`;
  await area('Script').getByText('cat key').click();
  await page.keyboard.press('Control+Shift+r');
  await start(studio, folderWith({ key: `${token}\n` }));
  await page.keyboard.type(`${command}\n`);
  await expect.poll(() => screenOf(page, 'dialog')).toMatch(/\nSure\?$/);
  await enterInRecording(page, 'y');
  await enterInRecording(page, 'echo more');
  await click('Stop and review');
  expect(await page.getByLabel('Keep the recording, for its 1 other step').isChecked()).toBe(true);
  await click('Replace the answer of step 1');
  await page.getByText('A recording is kept').waitFor();
  await save();
  expect(readText(folder, 'script.txt')).toBe(`${command}\n@answer y\n`);
  expect(transcript(folder)).toMatch(/\nSure\? y\n(ghp_)?\*+\n\$ $/);
});

test('extra answers stay out of the script, and the next start remembers how they were recorded until told to forget', async () => {
  const first = await edit();
  const { folder, userData, home } = first;
  const real = folderWith({ host: 'corp-17\n' });
  await first.click('Record');
  await first.page.getByLabel('Where the steps go').selectOption('answers');
  await start(first, real);
  for (const command of ['status', 'cat host']) await enterInRecording(first.page, command);
  await first.click('Stop and review');
  await first.page.getByText('"status" is left out: it is step 1.').waitFor();
  await replace(first, 'corp-17', 'demo');
  await first.click('Add 1 answer');
  await expect.poll(first.editorText).toMatch(/^(@sleep \d+\n)?demo\n$/);
  await first.page.getByRole('dialog').waitFor({ state: 'detached' });
  await first.save();
  expect(readText(folder, 'script.txt')).toBe(TALK['script.txt']);
  expect(fs.readdirSync(folder).filter((name) => /corp-17|norc/.test(readText(folder, name)))).toEqual([]);
  expect(fs.statSync(path.join(userData, 'record')).mode & 0o077).toBe(0);
  await first.kill();

  const { page, click } = await openStudio(['edit', folder], { userData, home });
  await click('Record');
  expect([await page.getByLabel('Program').inputValue(), await page.getByLabel('Start in').inputValue()]).toEqual([
    BASH,
    real,
  ]);
  await click('Start recording');
  await expect.poll(() => screenOf(page, 'dialog')).toBe('>');
  await enterInRecording(page, 'echo corp-17');
  await click('Stop and review');
  await click('Create the demo');
  await page.getByRole('heading', { name: 'Captured demo' }).waitFor();
  expect(transcript(path.join(home, 'Documents/Standin/captured-demo'))).toBe('> echo demo\ndemo\n> ');

  await click('Record');
  expect(readText(userData, 'record/choices.json')).toContain('corp-17');
  await click('Forget');
  await expect.poll(() => readText(userData, 'record/choices.json')).not.toContain('corp-17');
});
