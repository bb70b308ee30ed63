import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { electronSwitches } from '../../main/cli/electron';
import { launch, onOwnDisplay, pageOf, stageScreen, TALK, windowsOf, xdotool } from '../support/app';
import { folderWith, readText } from '../support/files';
import { flawsIn, monospacedFont, specimenDemo } from '../support/specimen';
import { answerSaveDialog, openStudio, recordInBash } from '../support/studio';
import { UNPACKED } from '../support/unpacked';
import { frameOf, probe } from '../support/video';

onOwnDisplay();

const stick = fs.mkdtempSync(path.join(os.tmpdir(), 'standin-stick-'));
const packaged = path.join(stick, 'standin');

beforeAll(() => fs.cpSync(UNPACKED, stick, { recursive: true }));
afterAll(() => fs.rmSync(stick, { recursive: true }));

function run(args: string[], input = '') {
  const env = { ...process.env, DISPLAY: '', PS1: '> ' };
  const { status, stdout } = spawnSync(packaged, [...electronSwitches(), ...args], {
    cwd: stick,
    env,
    input,
    encoding: 'utf8',
  });
  return { status, stdout };
}

test('only runtime files ship', () => {
  const script = `const fs = require('fs'); const list = (at) => fs.readdirSync(require('path').resolve('resources/app.asar', at));
    console.log(JSON.stringify([list(''), list('dist'), list('node_modules')].map((names) => names.sort())))`;
  const listing = execFileSync(packaged, ['-e', script], {
    cwd: stick,
    env: { ELECTRON_RUN_AS_NODE: '1' },
    encoding: 'utf8',
  });
  expect(JSON.parse(listing)).toEqual([
    ['LICENSE', 'demos', 'dist', 'node_modules', 'package.json'],
    ['node', 'player', 'renderer'],
    [
      '@napi-rs',
      'argparse',
      'chardet',
      'fontverter',
      'h264-mp4-encoder',
      'harfbuzzjs',
      'iconv-lite',
      'node-pty',
      'p-limit',
      'pako',
      'safer-buffer',
      'subset-font',
      'wawoff2',
      'woff2sfnt-sfnt2woff',
      'x11',
      'yocto-queue',
    ],
  ]);
});

test('it takes the arguments of standin, with no display', () => {
  const demo = folderWith({ ...TALK, 'go.txt': Buffer.from('\ufeffgrößer\n', 'utf16le') });
  expect(run(['play', demo], 'go\n')).toEqual({ status: 0, stdout: 'ready\n> größer\n> ' });
  expect([run(['check', stick]).status, run(['check']).status]).toEqual([1, 2]);
  const recorded = path.join(folderWith(), 'demo');
  expect(run(['record', '-o', recorded, '--', 'bash', '--norc'], 'echo real\n').status).toBe(0);
  expect(readText(recorded, 'echo-real.txt')).toContain('real\n');
  expect(run(['export', recorded, '--to', 'html']).stdout).toContain('echo real');
});

test('it exports a page with symbols and the demo’s own font', () => {
  const demo = folderWith({ ...specimenDemo('@font=a.ttf\n'), 'a.ttf': monospacedFont() });
  const page = path.join(demo, 'page.html');
  expect(run(['export', demo, '--to', 'html', '-o', page]).status).toBe(0);
  // "d09GRg" is how a WOFF file starts, in base 64.
  expect(readText(page)).toMatch(/"symbols":"d09GRg.*"family":"DejaVu Sans Mono".*"base64":"d09GRg/);
});

test('it exports a video, on its command line and from its studio', async () => {
  const demo = folderWith(specimenDemo());
  const [gif, mp4] = [path.join(demo, 'a.gif'), path.join(demo, 'a.mp4')];
  expect(run(['export', demo, '--to', 'gif', '-o', gif]).status).toBe(0);
  expect(flawsIn(frameOf(gif))).toEqual([]);

  const { app, page, click } = await openStudio(['edit', demo], { packaged });
  await answerSaveDialog(app, mp4);
  await click('Export');
  await page.getByRole('radio', { name: 'Video' }).check();
  await click('Choose where…');
  await page.getByText('Exported to').waitFor();
  expect(probe(mp4).codec_name).toBe('h264');
});

test('its studio opens a bundled demo, edits and records', async () => {
  const studio = await openStudio([], { packaged });
  await studio.typeAtEnd('mine');
  await recordInBash(studio, 'echo real');
  await studio.click('Stop and review');
  await studio.page.getByLabel('Where the steps go').selectOption('script');
  await studio.click('Add the steps');
  await studio.page.getByText('Added 1 step').waitFor();
  await studio.save();
  const copy = path.join(studio.home, 'Documents/Standin/deadlock');
  expect([readText(copy, 'k.txt'), readText(copy, 'echo-real.txt')]).toEqual([
    expect.stringMatching(/mine$/),
    expect.stringContaining('real\n'),
  ]);
});

test('it presents the demo folder beside it', async () => {
  fs.cpSync(folderWith(TALK), path.join(stick, 'demo'), { recursive: true });
  const { app } = await launch([], { packaged });
  await expect.poll(() => stageScreen(app)).toBe('ready\n>');
  await expect.poll(() => windowsOf(app)).toMatchObject({ stage: { focused: true } });
  xdotool('type', 'status\n');
  await expect.poll(() => stageScreen(app)).toBe('ready\n> status\nat start\n>');
});

test('its stage checks the demo, on a thread of its own', async () => {
  const { app } = await launch(['present', folderWith({ ...TALK, 'script.txt': 'stauts\n' }), '--rehearse'], {
    packaged,
  });
  await (await pageOf(app, 'presenter')).getByText('The step "stauts" matches no rule').waitFor();
});
