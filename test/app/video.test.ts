import fs from 'node:fs';
import path from 'node:path';
import axe from 'axe-core';
import type { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { startXvfb } from '../../scripts/setup/virtual-display';
import { onOwnDisplay, present, TALK, xdotool } from '../support/app';
import { folderWith, readText } from '../support/files';
import { screenshotOf } from '../support/pixels';
import { monospacedFont } from '../support/specimen';
import { answerSaveDialog, edit, openStudio } from '../support/studio';
import { frameOf, probe, videoOf } from '../support/video';

onOwnDisplay(() => startXvfb('1920x1080'));

const STYLES = [
  'plain \x1b[1mbold\x1b[m \x1b[2mdim\x1b[m \x1b[3mitalic\x1b[m \x1b[4munder\x1b[m \x1b[7minverse\x1b[m \x1b[8mhidden\x1b[m',
  '\x1b[31mred \x1b[1mbright\x1b[m \x1b[44m on blue \x1b[m \x1b[38;5;229mpale\x1b[m \x1b[48;2;90;200;30m true \x1b[m',
  '┌──┬──┐ ███ ░▒▓ \ue0b0 \uf07b  Привет 日本語',
  '└──┴──┘ the needle is here',
];

/** The largest difference between two pictures' mean colours, over squares of half a letter. */
function differenceOf(one: PNG, other: PNG, side = 24) {
  const meanAt = (picture: PNG, left: number, top: number, channel: number) => {
    let sum = 0;
    for (let at = 0; at < side * side; at++)
      sum += picture.data[4 * ((top + Math.floor(at / side)) * picture.width + left + (at % side)) + channel];
    return sum / side / side;
  };
  let most = 0;
  for (let top = 0; top + side <= one.height; top += side)
    for (let left = 0; left + side <= one.width; left += side)
      for (const channel of [0, 1, 2])
        most = Math.max(most, Math.abs(meanAt(one, left, top, channel) - meanAt(other, left, top, channel)));
  return most;
}

test.each([
  ['the dark theme', '', ''],
  ['a light theme, a fixed grid and the demo’s own font', '@theme=light\n@size=60x16\n@font=a.ttf\n', ''],
  ['a spotlight', '@theme=powershell\n', '@mark needle\n'],
])('a video shows what the stage shows, with %s', async (_name, settings, marks) => {
  const { folder, stage, screen } = await present({
    'rules.txt': `@prompt=> \n@typing=200\n${settings}go=go.txt\n`,
    'script.txt': `go\n${marks}`,
    'go.txt': `${STYLES.join('\n')}\n`,
    'a.ttf': monospacedFont(),
  });
  const filmed = frameOf(videoOf(folder, 'mp4'), marks ? 3 : 0);
  expect(differenceOf(filmed, await screenshotOf(stage))).toBeGreaterThan(100);
  xdotool('key', 'Next');
  await expect.poll(screen).toBe('> go');
  xdotool('key', 'Next');
  await expect.poll(screen).toMatch(/here\n>$/);
  if (marks) xdotool('key', 'Next');
  await expect.poll(async () => differenceOf(filmed, await screenshotOf(stage))).toBeLessThan(35);
});

async function exportDialog(files, name: string) {
  const studio = await openStudio(['edit', folderWith(files)]);
  const filePath = path.join(folderWith({ [name]: 'old' }), name);
  await answerSaveDialog(studio.app, filePath);
  await studio.click('Export');
  return { ...studio, filePath };
}

test('the studio exports some steps as a video, at the speed that was chosen', async () => {
  const files = { ...TALK, 'script.txt': 'status\nslow\ngo\n', 'slow.txt': '@sleep 40000\n' };
  const { page, click, filePath, errors } = await exportDialog(files, 'talk.mp4');
  await page.getByRole('radio', { name: 'Video' }).check();
  await page.getByLabel('From step').selectOption('2');
  await page.getByLabel('Until step').selectOption('2');
  await page.getByLabel('Speed', { exact: true }).selectOption('4');
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate('axe.run("dialog")');
  expect(violations).toEqual([]);
  await click('Choose where…');
  await page.getByText('Exported to').waitFor({ timeout: 60_000 });
  // The sleep, and about 4.5 s of pauses around it.
  expect(probe(filePath)).toMatchObject({ codec_name: 'h264', seconds: expect.closeTo(44.5 / 4, 0) });
  expect([await page.locator('dialog').count(), errors]).toEqual([0, []]);
});

test('it shows progress, and Cancel leaves the old file and goes back to the choices', async () => {
  const files = {
    ...TALK,
    'script.txt': 'slow\n',
    'slow.txt': '@write \\ra\n@sleep 50\n@write \\rb\n@sleep 50\n'.repeat(20_000),
  };
  const { page, click, filePath } = await exportDialog(files, 'talk.gif');
  await page.getByRole('radio', { name: 'GIF' }).check();
  await click('Choose where…');
  await expect.poll(() => page.getByRole('progressbar').evaluate((bar) => bar.value)).toBeGreaterThan(0);
  await page.keyboard.press('Escape');
  await expect.poll(() => page.getByRole('radio', { name: 'GIF' }).isChecked()).toBe(true);
  expect([
    fs.readdirSync(path.dirname(filePath)),
    readText(filePath),
    await page.locator('dialog [role=alert]').count(),
  ]).toEqual([['talk.gif'], 'old', 0]);
});

test('a video that cannot be written says why', async () => {
  const { page, click, filePath } = await exportDialog(TALK, 'talk.gif');
  fs.rmSync(filePath);
  fs.mkdirSync(filePath);
  await page.getByRole('radio', { name: 'GIF' }).check();
  await click('Choose where…');
  await expect.poll(() => page.locator('dialog [role=alert]').textContent()).toContain(`Cannot write ${filePath}`);
});

test.each([
  ['uses', false],
  ['uses until an edit is saved', true],
])('the studio does not export over a file that the demo %s', async (_, isDropped) => {
  const { app, page, click, area, folder } = await edit();
  if (isDropped) {
    await area('Commands').getByText('slow', { exact: true }).click();
    await page.keyboard.press('Backspace');
    await area('Commands').getByText('slow', { exact: true }).waitFor({ state: 'detached' });
  }
  await answerSaveDialog(app, path.join(folder, 'slow.txt'));
  await click('Export');
  await page.getByRole('radio', { name: 'Text' }).check();
  await click('Choose where…');
  expect(await page.locator('dialog [role=alert]').textContent()).toContain('the demo uses that file, as slow.txt');
  expect(readText(folder, 'slow.txt')).toBe(TALK['slow.txt']);
});

test('the stage loads nothing of video', async () => {
  const { app } = await present();
  const loaded = await app.evaluate(() => Object.keys(process.getBuiltinModule('module')._cache));
  expect(loaded.filter((file) => file.endsWith('app.cjs'))).toHaveLength(1);
  expect(loaded.filter((file) => /canvas|h264|mp4|gif|video/.test(path.relative(process.cwd(), file)))).toEqual([]);
});
