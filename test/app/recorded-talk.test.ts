import path from 'node:path';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { onOwnDisplay, screenOf, TALK } from '../support/app';
import { folderWith, readText } from '../support/files';
import { itermScheme } from '../support/schemes';
import { fontsDrawing, monospacedFont } from '../support/specimen';
import { BASH, edit, enterInRecording, recordInBash, seriousFindings } from '../support/studio';

onOwnDisplay();

const LOOP = '@write ... \n@ask line\n@write ... \n@ask line\ndone\n';
const LESSON = {
  'rules.txt': '@startup=start.txt\nfor p in ps:=loop.txt\nvim=vim.txt\nname()=name.txt\nextra=extra.txt\n',
  'script.txt': 'for p in ps:\n@more     print(p)\n@more\n@mark done\nvim\nname()\n@answer Ada\n',
  'start.txt': '@set prompt=\\e[35m>>> \\e[0m\n',
  'loop.txt': LOOP,
  'vim.txt': '@write \\e[?1049h\\e[1Hfirst\n@wait\n@write \\e[1Hlater\n@wait\n@write \\e[?1049l\n',
  'name.txt': '@write Name? \n@ask name\n',
  'extra.txt': 'main \uf418\n',
};

const colourOf = (page: Page, text: string) =>
  page
    .locator('.text-editor .view-line span span', { hasText: text })
    .first()
    .evaluate((span) => getComputedStyle(span).color);

test('a loop is shown as one step of several lines, and not as questions', async () => {
  const { page, area, fill, panes, errors } = await edit(LESSON, 'loop.txt');
  const [loop, , name] = await area('Script').locator('.item').all();
  expect(await loop.locator('.further-lines').textContent()).toBe('    print(p)');
  expect(await loop.getByLabel(/asks/).count()).toBe(0);
  expect(await name.getByLabel('asks 1 question').count()).toBe(1);
  expect(await area('Preview').locator('figcaption').innerText()).not.toContain('asks');

  await loop.click();
  await fill('Its further lines', '    p += 1\n    print(p)\n');
  const shown = '>>> for p in ps:\n...     p += 1\n...     print(p)\n...\ndone';
  await expect.poll(panes).toEqual([`${shown}\n>>>`, shown]);
  await page.getByLabel('Type them straight on').uncheck();
  await fill('Answers to its 3 questions', 'a\nb\nc\nd');
  await page.getByText('The response reads 3 lines. Give it an @ask for each one more.').waitFor();
  expect(await seriousFindings(page)).toEqual([]);
  expect(errors).toEqual([]);
});

test('an editor is previewed where it waits, and an extra answer gets no warning', async () => {
  const { page, area, panes } = await edit(LESSON, 'vim.txt');
  await expect.poll(panes).toEqual(['first']);
  await area('Commands').getByText('extra', { exact: true }).click();
  await expect.poll(() => area('Preview').locator('figcaption').innerText()).toMatch(/^Always\s+not in the script$/);
  expect(await page.locator('.unreached').count()).toBe(0);
});

test('the editor draws symbols, and tells directives and escapes from text', async () => {
  const { page, area } = await edit(LESSON, 'extra.txt');
  await expect.poll(() => fontsDrawing(page, '.text-editor .view-line span span')).toBe('Pure Nerd Font,Cascadia Mono');
  await area('Commands').getByText('vim', { exact: true }).click();
  await expect
    .poll(() => page.locator('.text-editor .view-line').first().locator('span span').last().innerText())
    .toBe('first');
  await area('Commands').getByText('Script as text').click();
  await expect.poll(async () => (await colourOf(page, '@mark')) === (await colourOf(page, '@answer'))).toBe(true);
  expect(await colourOf(page, '@mark')).not.toBe(await colourOf(page, 'vim'));
});

test('the settings show a prompt that the start-up sets, and say where to change it', async () => {
  const { page } = await edit(LESSON, 'rules.txt');
  const prompt = page.getByLabel('Prompt (ends in a space)');
  expect([await prompt.inputValue(), await prompt.isEditable()]).toEqual(['>>> ', false]);
  await page.getByText('Change it in start.txt.').waitFor();
});

test('a flag is never parted at the end of a line', async () => {
  const commands = Array.from({ length: 14 }, (_, length) => `git log ${'x'.repeat(length + 6)} --graph --all`);
  const { area } = await edit({ 'rules.txt': '', 'script.txt': commands.join('\n') }, 'script.txt');
  const linesOfFlags = await area('Script')
    .getByText(/^--(graph|all)$/)
    .evaluateAll((flags) => flags.map((flag) => flag.getClientRects().length));
  expect(linesOfFlags).toEqual(Array(28).fill(1));
});

test('a new chapter says where it will start, and the text follows the selected one', async () => {
  const script = `${'status\n'.repeat(80)}@chapter Late\nstatus\n`;
  const { page, area, click, editorText } = await edit({ ...TALK, 'script.txt': script });
  await area('Script').getByText('Late').click();
  await expect.poll(editorText).toContain('@chapter Late');
  await area('Script').locator('.item').last().click();
  await click('Start a chapter');
  await page.getByText('It starts before step 81.').waitFor();
});

test('steps that the studio does not play are not said to have no answer', async () => {
  const { area } = await edit(
    {
      'rules.txt': 'big=big.txt\n',
      'script.txt': `unknown\n${'big\n'.repeat(150)}`,
      'big.txt': `${'x'.repeat(999)}\n`.repeat(1000),
    },
    'script.txt',
  );
  const times = await area('Script').locator('.time').allTextContents();
  expect([times[0], times[1], times.at(-1)]).toEqual(['no answer', expect.stringMatching(/^0:\d\d$/), '']);
});

const OWN_LOOK = {
  ...TALK,
  'rules.txt': `@size=60x14\n@theme=mine.itermcolors\n@font=mine.ttf\n${TALK['rules.txt']}`,
  'mine.itermcolors': itermScheme(),
  'mine.ttf': monospacedFont(),
};
const backgroundOfRecording = (page: Page) =>
  page.locator('dialog .console').evaluate((element) => getComputedStyle(element).backgroundColor);

test('a recording for the open demo has its grid, colour scheme and font', async () => {
  const { page, click, fill, errors } = await edit(OWN_LOOK);
  await click('Record');
  await page.getByLabel('Where the steps go').selectOption('script');
  await fill('Program', BASH);
  await click('Start recording');
  await expect.poll(() => screenOf(page, 'dialog')).toBe('>');
  await enterInRecording(page, 'stty size');
  expect(await screenOf(page, 'dialog')).toBe('> stty size\n14 60\n>');
  expect(await backgroundOfRecording(page)).toBe('rgb(48, 10, 36)');
  expect(await fontsDrawing(page, 'dialog .xterm-rows span')).toBe('DejaVu Sans Mono');
  await click('Stop and review');
  await click('Add the steps');
  await page.getByText('Added 1 step to the end of the script.').waitFor();
  expect(errors).toEqual([]);
});

test('a new demo is recorded on a grid of its own, and its first live form starts from the recording', async () => {
  const { page, home, click, fill } = await edit(OWN_LOOK);
  const real = folderWith({ host: 'corp-17\n' });
  await click('Record');
  await fill('Program', BASH);
  await fill('Start in', real);
  await page.getByLabel(/^Columns and rows/).selectOption('100x30');
  await click('Start recording');
  await expect.poll(() => screenOf(page, 'dialog')).toBe('>');
  expect(await backgroundOfRecording(page)).not.toBe('rgb(48, 10, 36)');
  await enterInRecording(page, 'cat host');
  await click('Stop and review');
  await click('Another replacement');
  await fill('Text to replace', 'corp-17');
  await fill('Replacement for corp-17', 'demo');
  await click('Create the demo');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  expect(readText(path.join(home, 'Documents/Standin/captured-demo'), 'rules.txt')).toContain('@size=100x30\n');

  await click('Live');
  const entered = (label: string) => page.getByLabel(label, { exact: true }).inputValue();
  expect(await Promise.all(['Program', 'Start in', 'Replace'].map(entered))).toEqual([BASH, real, 'corp-17=demo']);
  expect(await page.getByLabel('Replace', { exact: true }).isVisible()).toBe(true);
});

test('the review shows what a full-screen program drew, and warns of a grid that is too small for it', async () => {
  const studio = await edit();
  const { page, area, click } = studio;
  await recordInBash(studio);
  await page.keyboard.type(`printf '\\e[?1049h\\e[Hfull %s' screen; read -sn1; printf '\\e[?1049l'\n`);
  await expect.poll(() => screenOf(page, 'dialog')).toBe('full screen');
  await page.keyboard.press('q');
  await expect.poll(() => screenOf(page, 'dialog')).toMatch(/\n>$/);
  await click('Stop and review');
  await expect.poll(() => area('Output').locator('.frames').innerText()).toMatch(/it shows:\s+full screen$/);
  await page.getByLabel('Where the steps go').selectOption('script');
  await page.getByText('was recorded at 80x24, and may be cut off on this demo’s 40x12.').waitFor();
  expect(await seriousFindings(page)).toEqual([]);
});
