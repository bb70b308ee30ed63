import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { journalIn, launch, onOwnDisplay, pageOf, present, TALK, xdotool } from '../support/app';
import { folderWith, readText } from '../support/files';
import { colourAt, patchOf, screenshotOf, screenshotOfPart } from '../support/pixels';
import { asJson, itermScheme, windowsScheme } from '../support/schemes';
import { flawsIn, fontsDrawing, hugeFont, monospacedFont, specimenDemo, withTable } from '../support/specimen';
import { edit } from '../support/studio';

onOwnDisplay();

const PLUM = [0x30, 0x0a, 0x24];
const OWN_LOOK = {
  ...TALK,
  'rules.txt': `@theme=mine.itermcolors\n@font=mine.ttf\n${TALK['rules.txt']}`,
  'mine.itermcolors': itermScheme(),
};

describe('the stage', () => {
  async function stageOf(files, switches = []) {
    const { app } = await launch(['present', folderWith(files)], { switches });
    const stage = await pageOf(app, 'stage');
    await stage.waitForSelector('.xterm-rows span');
    return stage;
  }

  test.each([
    ['on a fixed grid', '@size=74x17\n', 1],
    ['filling the screen', '', 1],
    ['at a scale of 125%', '@size=74x17\n', 1.25],
  ])('sets the specimen right %s', async (_, size, scale) => {
    const stage = await stageOf(specimenDemo(size), [`--force-device-scale-factor=${scale}`]);
    await expect.poll(async () => flawsIn(await screenshotOf(stage))).toEqual([]);
  });

  const towering = () => withTable(monospacedFont(), 'hhea', (hhea) => hhea.writeInt16BE(20_000, 4));
  test.each([hugeFont, towering])('keeps its grid on the screen in a font of the demo’s (%#)', async (font) => {
    const stage = await stageOf({ ...specimenDemo('@size=74x17\n@font=a.ttf\n'), 'a.ttf': font() });
    await expect.poll(async () => flawsIn(await screenshotOf(stage))).toEqual([]);
    expect(await stage.evaluate(() => [...document.fonts].filter(({ family }) => /^demo/.test(family)).length)).toBe(1);
    const { y, height } = await stage.locator('.xterm-screen').boundingBox();
    expect([y >= 0, y + height <= 900, height > 700]).toEqual([true, true, true]);
  });

  test('shows reverse video at full contrast in every theme', async () => {
    const stage = await stageOf({
      'rules.txt': '@size=20x4\n@startup=s.txt\n',
      's.txt': '\x1b[?25l\x1b[7m HHHHHH \x1b[m',
    });
    const themes = [
      ['14161b', 'e8ebf0'],
      ['fbfbf8', '1b1f24'],
      ['ffffff', '000000'],
      ['0c0c0c', 'cccccc'],
      ['012456', 'eeedf0'],
      ['000000', 'ffffff'],
    ].map((colours) => colours.map((hex) => [...Buffer.from(hex, 'hex')]));
    for (const [background, foreground] of themes) {
      const shareOfLetters = async () => {
        const picture = await screenshotOf(stage);
        if (`${colourAt(picture, 2, 2)}` !== `${background}`) return 0;
        const [bar, letters] = [patchOf(picture, foreground, 0), patchOf(picture, background, 0)];
        const inside = bar.ys.flatMap((y) => bar.xs.filter((x) => letters.has(x, y)));
        return inside.length / (bar.xs.length * bar.ys.length);
      };
      await expect.poll(shareOfLetters).toSatisfy((share) => share > 0.1 && share < 0.5);
      await stage.keyboard.press('Control+Shift+T');
    }
  });
});

test('the symbols load only when one is shown, even one that no file of the demo holds', async () => {
  const { stage } = await present();
  const isLoaded = () =>
    stage.evaluate(() => [...document.fonts].some((face) => /Symbols/.test(face.family) && face.status !== 'unloaded'));
  expect(await isLoaded()).toBe(false);
  await stage.keyboard.insertText('\uf07b');
  await expect.poll(() => fontsDrawing(stage, '.xterm-rows .glyph')).toBe('Pure Nerd Font');
});

test('the stage and the presenter console have the demo’s colours and font, which a resumed show keeps', async () => {
  const folder = folderWith({ ...OWN_LOOK, 'mine.ttf': monospacedFont() });
  const { app, stage, userData, kill } = await present(folder, ['--rehearse']);
  const presenter = await pageOf(app, 'presenter');
  await expect.poll(() => fontsDrawing(stage, '.xterm-rows span')).toBe('DejaVu Sans Mono');
  await expect.poll(() => fontsDrawing(presenter, '.mirror .xterm-rows span')).toBe('DejaVu Sans Mono');
  expect(patchOf(await screenshotOfPart(presenter, '.mirror .xterm'), PLUM, 0).filled).toBeGreaterThan(0.9);
  xdotool('type', 'status\n');
  await expect.poll(() => journalIn(userData)?.position).toBe(1);
  await kill();

  const resumed = await present(folder, ['--resume'], { userData });
  await expect.poll(resumed.screen).toContain('at start');
  expect(colourAt(await screenshotOf(resumed.stage), 2, 2)).toEqual(PLUM);
});

describe('the studio', () => {
  test('sets the specimen right in a preview', async () => {
    const { page } = await edit(specimenDemo(), 'specimen.txt');
    await expect.poll(async () => flawsIn(await screenshotOfPart(page, '.pane .console'))).toEqual([]);
  });

  test('offers the folder’s schemes and fonts, saves the choice, and follows the disk', async () => {
    const files = { ...TALK, 'plum.json': asJson(windowsScheme()), 'pods.json': '{}', 'mine.ttf': monospacedFont() };
    const { page, folder, click, save, errors } = await edit(files, 'rules.txt');
    const font = () => fontsDrawing(page, '.pane .xterm-rows span');
    const shareOf = async (colour) => {
      const picture = await screenshotOfPart(page, '.pane .console');
      return patchOf(picture, colour, 0).count / (picture.width * picture.height);
    };
    expect((await page.getByLabel('Theme').locator('option').allTextContents()).slice(6)).toEqual(['plum.json']);
    await page.getByLabel('Theme').selectOption('plum.json');
    await page.getByLabel('Font').selectOption('mine.ttf');
    await expect.poll(font).toBe('DejaVu Sans Mono');
    await expect.poll(() => shareOf(PLUM)).toBeGreaterThan(0.8);
    await click('Try it');
    await expect.poll(() => fontsDrawing(page, '.try-it .xterm-rows span')).toBe('DejaVu Sans Mono');
    await save();
    expect(readText(folder, 'rules.txt')).toContain('@theme=plum.json\n@font=mine.ttf\n');
    expect(fs.readFileSync(path.join(folder, 'mine.ttf')).equals(monospacedFont())).toBe(true);

    fs.writeFileSync(path.join(folder, 'plum.json'), asJson(windowsScheme({ background: '#003300' })));
    fs.writeFileSync(path.join(folder, 'mine.ttf'), hugeFont());
    await expect.poll(() => shareOf([0, 0x33, 0])).toBeGreaterThan(0.8);
    await expect.poll(font).toBe('WenQuanYi Micro Hei Mono');
    fs.writeFileSync(path.join(folder, 'mine.ttf'), 'broken');
    await expect.poll(font).toMatch(/^Cascadia/);
    await page.getByRole('button', { name: /1 problem/ }).waitFor();
    expect(errors).toEqual([]);
  });
});
