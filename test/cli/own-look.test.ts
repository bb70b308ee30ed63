import fs from 'node:fs';
import path from 'node:path';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { DemoOnDisk } from '../../main/files/demo-on-disk';
import { locateDemo } from '../../main/files/locate';
import { Stored } from '../../main/files/stored';
import { TALK } from '../support/app';
import { standin } from '../support/cli';
import { exported, open } from '../support/exported';
import { folderWith, readText } from '../support/files';
import { colourAt, screenshotOf } from '../support/pixels';
import { asJson, itermScheme, PALETTE, windowsScheme } from '../support/schemes';
import {
  flawsIn,
  fontsDrawing,
  hugeFont,
  monospacedFont,
  proportionalFont,
  specimenDemo,
  withTable,
} from '../support/specimen';

const FIRST_TEXT = '.xterm-rows span';
const withFont = (font: Buffer, files = {}) =>
  folderWith({
    'rules.txt': '@prompt=> \n@font=Fonts\\MINE.ttf\n@startup=s.txt\n',
    's.txt': 'hello',
    'fonts/mine.ttf': font,
    ...files,
  });
const woff2 = () =>
  fs.readFileSync('node_modules/@fontsource/cascadia-mono/files/cascadia-mono-latin-700-normal.woff2');
const woff = () => fs.readFileSync('node_modules/@fontsource/cascadia-mono/files/cascadia-mono-latin-700-normal.woff');

describe('check', () => {
  test.each([monospacedFont, hugeFont, woff, woff2])('passes a good font and scheme (%#)', (font) => {
    const demo = folderWith({ 'rules.txt': '@font=a.ttf\n@theme=a.txt\n', 'a.ttf': font(), 'a.txt': itermScheme() });
    expect(standin(['check', '--strict', demo])).toMatchObject({ status: 0, stdout: '' });
  });

  test.each([
    ['is not a TrueType, OpenType or WOFF font', () => Buffer.from('<html>Not found</html>')],
    ['is not a TrueType, OpenType or WOFF font', () => Buffer.alloc(0)],
    ['is damaged: its end is missing', () => monospacedFont().subarray(0, -1000)],
    ['is damaged: its end is missing', () => woff2().subarray(0, -1000)],
    ['is damaged', () => woff2().fill(7, 500, 5000)],
    ['is damaged', () => monospacedFont().fill(0, 400)],
    ['is not monospaced', proportionalFont],
    ['lacks some of the letters', () => fs.readFileSync('dist/renderer/symbols.woff2')],
    ['is larger than 32 MB', () => Buffer.concat([monospacedFont(), Buffer.alloc(2 ** 25)])],
  ])('says that a font %s (%#), and the demo still plays', (cause, font) => {
    const demo = withFont(font());
    const { status, stdout } = standin(['check', demo]);
    expect([status, stdout]).toEqual([
      1,
      expect.stringMatching(`rules.txt:2:7: error: .*MINE.ttf" ${cause}.*default font`),
    ]);
    expect(standin(['export', demo, '--to', 'text']).stdout).toBe('hello\n> ');
  });

  test('refuses a font and a scheme that are links out of the folder', () => {
    const outside = folderWith({ 'a.ttf': monospacedFont(), 'a.json': asJson(windowsScheme()) });
    const demo = folderWith({ 'rules.txt': '@font=a.ttf\n@theme=a.json\n' });
    for (const name of ['a.ttf', 'a.json']) fs.symlinkSync(path.join(outside, name), path.join(demo, name));
    expect(standin(['check', demo]).stdout.match(/leads outside/g)).toHaveLength(2);
    expect(standin(['check', demo, '--root', path.dirname(demo)]).status).toBe(0);
  });
});

test('a copy of the demo, and a show of its unsaved text, have the font', () => {
  const folder = folderWith({ 'rules.txt': '', 'fonts/a.ttf': monospacedFont() });
  const disk = new DemoOnDisk(locateDemo(folder), new Stored(path.join(folderWith(), 'draft.json'), v.any()));
  const unsaved = [{ path: 'rules.txt', text: '@font=FONTS/a.ttf\n', base: '' }];
  expect(disk.loadedWith(unsaved).demo.font?.family).toBe('DejaVu Sans Mono');
  expect(disk.contentsWith(unsaved).get('fonts/a.ttf')?.equals(monospacedFont())).toBe(true);
});

test('an asciicast has the colours of the scheme', () => {
  const demo = folderWith({ 'rules.txt': '@theme=a.itermcolors\n', 'a.itermcolors': itermScheme() });
  const [header] = readText(exported(demo, 'cast')).split('\n');
  expect(JSON.parse(header).theme).toEqual({ bg: '#300a24', fg: '#eeddaa', palette: PALETTE.join(':') });
});

describe('the web page', () => {
  test.each([1, 1.25, 2])('sets the specimen right at a scale of %d, with few symbols', async (scale) => {
    const file = exported(folderWith(specimenDemo()), 'html');
    expect(fs.statSync(file).size - fs.statSync(exported(folderWith(TALK), 'html')).size).toBeLessThan(10_000);
    const { page, incidents } = await open(file, scale);
    await expect.poll(async () => flawsIn(await screenshotOf(page))).toEqual([]);
    expect(incidents).toEqual([]);
  });

  test('has the speaker’s colours and font, and no more of their settings', async () => {
    const settings = asJson({ profiles: { list: [{ commandline: 'ssh secret-host' }] }, schemes: [windowsScheme()] });
    const rules = specimenDemo('@size=74x17\n@theme=private.json\n@font=private.ttf\n');
    const file = exported(folderWith({ ...rules, 'private.json': settings, 'private.ttf': monospacedFont() }), 'html');
    expect(readText(file)).not.toMatch(/secret-host|private\.ttf/);
    const { page, incidents } = await open(file);
    await expect.poll(async () => flawsIn(await screenshotOf(page))).toEqual([]);
    expect(colourAt(await screenshotOf(page), 2, 2)).toEqual([0x30, 0x0a, 0x24]);
    expect(await fontsDrawing(page, '.xterm-rows > :nth-child(2) > :nth-child(2)')).toBe('DejaVu Sans Mono');
    expect(incidents).toEqual([]);
  });

  test('stays under 1.5 MB with a huge font, of which it keeps the commonest characters', async () => {
    const all = Array.from({ length: 20_000 }, (_, index) => String.fromCharCode(0x4e00 + index)).join('');
    const file = exported(withFont(hugeFont(), { 's.txt': `${all}\n@clear\n鼠鼠` }), 'html');
    expect(fs.statSync(file).size).toBeLessThan(1_500_000);
    const { page } = await open(file);
    await expect.poll(() => fontsDrawing(page, '.xterm-rows .glyph')).toBe('WenQuanYi Micro Hei Mono');
  });

  test('falls back on a font that only the browser finds damaged', async () => {
    const font = withTable(monospacedFont(), 'head', (head) => head.writeUInt16BE(3, 18));
    const { page, screen } = await open(exported(withFont(font), 'html'));
    expect([await screen(), await fontsDrawing(page, FIRST_TEXT)]).toEqual([
      'hello\n>',
      expect.stringMatching(/^Cascadia/),
    ]);
  });

  test('lets text be selected and copied, after which Ctrl+C interrupts again', async () => {
    const { page, press, screen } = await open(
      exported(folderWith({ ...TALK, 'start.txt': '┌ Привет 日本 ┐\nend\n' }), 'html'),
    );
    const { x, y, width, height } = await page.locator('.xterm-screen').boundingBox();
    const [cell, row] = [width / 40, height / 12];
    await page.mouse.move(x + 2.2 * cell, y + row / 2);
    await page.mouse.down();
    await page.mouse.move(x + 3.2 * cell, y + 1.5 * row, { steps: 4 });
    await page.mouse.up();
    await press('Control+c', 'Control+c', 'Control+v');
    await expect.poll(screen).toMatch(/^┌ Привет 日本 ┐\nend\n> \^C\n> Привет 日本 ┐\n> end$/);
  });
});
