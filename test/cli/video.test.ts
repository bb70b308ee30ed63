import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { installed } from '../../main/installation';
import { CLI, standin, standinInTerminal } from '../support/cli';
import { folderWith, readText } from '../support/files';
import { colourAt, patchOf } from '../support/pixels';
import { flawsIn, monospacedFont, specimenDemo } from '../support/specimen';
import { coloursInMiddle, flood, frameOf, probe, videoOf } from '../support/video';

/** Each step fills the screen with a colour of its own. */
const COLOURS = {
  'rules.txt': '@prompt=> \n@size=40x12\n@typing=100\nred=red.txt\ngreen=green.txt\nblue=blue.txt\n',
  'script.txt': '@chapter Warm\n@note A secret\nred\ngreen\n@chapter Cold\nblue\n',
  'red.txt': flood('255;0;0'),
  'green.txt': `${flood('0;255;0')}@sleep 3000\n${flood('255;255;0')}@wait 1000\n${flood('0;255;255')}`,
  'blue.txt': flood('0;0;255'),
};
const [DARK, RED, GREEN, YELLOW, CYAN, BLUE] = ['000', '100', '010', '110', '011', '001'];
const ENDLESS = {
  'rules.txt': 'go=go.txt\n',
  'script.txt': 'go\n',
  'go.txt': '@write \\rtick\n@sleep 50\n@write \\rtock\n@sleep 50\n'.repeat(20_000),
};
const MARKED = {
  'rules.txt': '@prompt=> \n@size=40x6\nls=ls.txt\n',
  'script.txt': 'ls\n@mark needle\n',
  'ls.txt': `needle\n${'@print \\e[38;2;255;0;0m████\\e[m\n'.repeat(20)}`,
};

describe.each(['mp4', 'gif'])('an export to %s', (format) => {
  test('shows each step, each pause and each wait for as long as the stage does', () => {
    const runs = coloursInMiddle(videoOf(COLOURS, format));
    expect(runs.map(({ colour }) => colour)).toEqual([DARK, RED, GREEN, YELLOW, CYAN, BLUE]);
    expect([runs[2], runs[3], runs[5]].map(({ seconds }) => seconds)).toEqual(
      [3, 1, 2].map((seconds) => expect.closeTo(seconds, 0.8)),
    );
  });

  test('starts on the screen before --from, ends after --until, and plays at --speed', () => {
    const runs = coloursInMiddle(videoOf(COLOURS, format, ['--from', '2', '--until', '2', '--speed', '2']));
    expect(runs.map(({ colour }) => colour)).toEqual([RED, GREEN, YELLOW, CYAN]);
    expect(runs.slice(1).map(({ seconds }) => seconds)).toEqual(
      [1.5, 0.5, 1].map((seconds) => expect.closeTo(seconds, 0.8)),
    );
  });

  test.each([
    ['until the new one is whole', 200, [RED, GREEN], 1.2],
    ['for at most a second, as on the stage', 1500, [RED, DARK, GREEN], 2],
  ])('keeps the old picture during synchronized output, %s', (_, ms, colours, seconds) => {
    const redraw = `@write \\e[?2026h\\e[2J\n@sleep ${ms}\n${flood('0;255;0')}@write \\e[?2026l\n`;
    const files = {
      'rules.txt': '@size=40x12\n@startup=s.txt\n',
      's.txt': `${flood('255;0;0')}@sleep 1000\n${redraw}`,
    };
    const runs = coloursInMiddle(videoOf(files, format));
    expect([runs.map(({ colour }) => colour), runs[0].seconds]).toEqual([colours, expect.closeTo(seconds, 1)]);
  });

  test('scrolls back to a spotlight, lights it and dims the rest', () => {
    const file = videoOf(MARKED, format);
    const lit = frameOf(file, 3);
    const needle = patchOf(lit, [255, 223, 61], 25);
    // Six cells, each half as wide as it is high.
    expect(needle.xs.length / needle.ys.length).toBeCloseTo(2.8, 0);
    expect(patchOf(lit, [255, 0, 0], 40).count).toBe(0);
    // 38% of red, on the dark theme.
    expect(patchOf(lit, [109, 14, 17], 8).count).toBeGreaterThan(needle.count);
  });

  test('is the same whatever the notes and chapters say, and on standard output', () => {
    const bare = folderWith({ ...COLOURS, 'script.txt': 'red\ngreen\nblue\n' });
    const { stdout } = spawnSync(process.execPath, [CLI, 'export', bare, '--to', format], { maxBuffer: 2 ** 26 });
    const stored = fs.readFileSync(videoOf(COLOURS, format));
    // An MP4's index, at its start, holds the time at which it was made.
    const pictures = (bytes: Buffer) => bytes.subarray(format === 'mp4' ? bytes.indexOf('mdat') : 0);
    expect([stdout.length, pictures(stdout).equals(pictures(stored))]).toEqual([stored.length, true]);
  });

  test('says how far it is, and on Ctrl+C leaves the old file and nothing else', async () => {
    const [folder, scratch] = [folderWith({ old: 'kept' }), folderWith()];
    const args = [CLI, 'export', folderWith(ENDLESS), '--to', format, '-o', path.join(folder, 'old')];
    const child = spawn(process.execPath, args, { env: { ...process.env, TMPDIR: scratch } });
    onTestFinished(() => void child.kill('SIGKILL'));
    let said = '';
    child.stderr.on('data', (text) => {
      said += text;
    });
    await expect.poll(() => said).toMatch(/^Making the video: \d+%$/m);
    child.kill('SIGINT');
    expect(await once(child, 'close')).toEqual([1, null]);
    expect(said).toMatch(/standin: The export was cancelled\.\n$/);
    expect([fs.readdirSync(folder), readText(folder, 'old'), fs.readdirSync(scratch)]).toEqual([['old'], 'kept', []]);
  });

  test('of a demo with no script is its first prompt', () => {
    expect(probe(videoOf({ 'rules.txt': '@prompt=> \n' }, format)).seconds).toBeCloseTo(2, 0.8);
  });
});

test('an MP4 is the plain H.264 that slide programs play', () => {
  const stream = probe(videoOf({ 'rules.txt': '@prompt=> \n' }, 'mp4'));
  expect(stream).toMatchObject({
    codec_name: 'h264',
    codec_tag_string: 'avc1',
    pix_fmt: 'yuv420p',
    color_space: 'bt709',
    width: 1920,
    height: 1080,
  });
  expect(stream.profile).toContain('Baseline');
});

test.each([
  ['the built-in font', specimenDemo()],
  ['a demo’s own font', { ...specimenDemo('@size=74x17\n@font=a.ttf\n'), 'a.ttf': monospacedFont() }],
])('a GIF has straight columns, joined boxes and symbols in %s', (_name, files) => {
  expect(flawsIn(frameOf(videoOf(files, 'gif')))).toEqual([]);
});

test('deadlock’s GIF is under 2 MB, loops, and keeps its theme’s colour exactly', () => {
  const file = videoOf(installed('demos', 'deadlock'), 'gif');
  expect(probe(file).bytes).toBeLessThan(2_000_000);
  expect(fs.readFileSync(file).includes('NETSCAPE2.0')).toBe(true);
  expect(colourAt(frameOf(file), 1000, 710)).toEqual([255, 255, 255]);
});

test('a GIF of more colours than its palette holds keeps its ground, and comes near the others', () => {
  const ramp = Array.from({ length: 400 }, (_, n) => `\x1b[48;2;${n % 200};${n < 200 ? 0 : 200};90m `).join('');
  const frame = frameOf(videoOf({ 'rules.txt': '@size=40x12\n@startup=a.txt\n', 'a.txt': `${ramp}\x1b[m\n` }, 'gif'));
  expect(colourAt(frame, 2, 2)).toEqual([0x14, 0x16, 0x1b]);
  for (const colour of [
    [0, 0, 90],
    [199, 0, 90],
    [100, 200, 90],
  ] as const)
    expect(patchOf(frame, colour, 10).count).toBeGreaterThan(1000);
});

test('a cast takes --from, --until and --speed too', () => {
  const cast = (...flags: string[]) =>
    standin(['export', folderWith(COLOURS), '--to', 'cast', ...flags])
      .stdout.trim()
      .split('\n')
      .slice(1)
      .map((line) => JSON.parse(line));
  const texts = (events, code: string) => events.filter((event) => event[1] === code).map((event) => event[2]);
  const middle = cast('--from', '2', '--until', '2');
  expect([texts(middle, 'i').join(''), texts(middle, 'm')]).toEqual(['green\r', ['Warm']]);
  expect(texts(middle, 'o').join('')).toMatch(/255;0;0m.*0;255;255m.*> $/s);
  expect(texts(cast('--from', '3'), 'm')).toEqual(['Cold']);
  expect(cast('--speed', '4').at(-1)[0]).toBeCloseTo(cast().at(-1)[0] / 4, 3);
});

test('--until ends after a step’s questions and spotlights, and after a comment that leads into the next step', () => {
  const demo = folderWith({
    'rules.txt': '@prompt=> \nask=ask.txt\n',
    'script.txt': 'ask\n@answer yes\n@mark yes\n$$ and again\nask\n@answer no\n',
    'ask.txt': '@write Sure? \n@ask word\n@print said ${word}\n',
  });
  const typed = (step: string) =>
    standin(['export', demo, '--to', 'cast', '--until', step])
      .stdout.match(/(?<="i",")[^"]*/g)
      .join('');
  expect([typed('1'), typed('2')]).toEqual(['ask\\ryes\\r', 'ask\\ryes\\r$$ and again\\r']);
});

test.each([
  [['--to', 'gif', '--from', '4'], 1, 'script.txt: there is no step 4, since the script has 3 steps.'],
  [['--to', 'cast', '--until', '9'], 1, 'there is no step 9'],
  [['--to', 'gif', '--from', '3', '--until', '2'], 2, '--until 2 is before --from 3'],
  [['--to', 'gif', '--from', '0'], 2, 'Steps count from 1.'],
  [['--to', 'mp4', '--speed', '0'], 2, 'from 0.1 to 100'],
  [['--to', 'mp4', '--speed', 'fast'], 2, 'from 0.1 to 100'],
  [['--to', 'html', '--speed', '2'], 2, 'only for mp4, gif and cast'],
  [['--to', 'mp4', '-o', 'rules.txt/a.mp4'], 1, 'Cannot write rules.txt/a.mp4'],
])('export %j is refused', (flags, status, cause) => {
  expect(standin(['export', '.', ...flags], { cwd: folderWith(COLOURS) })).toEqual({
    status,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});

test('without its native library, a video is refused in plain words', () => {
  const env = { NAPI_RS_NATIVE_LIBRARY_PATH: path.join(folderWith(), 'missing.node') };
  const { status, stderr } = standin(['export', folderWith(COLOURS), '--to', 'gif'], { env });
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/^standin: Cannot make a video, since .* dependencies\.\n$/),
  ]);
});

test('a temporary folder that cannot be used is named as the cause', () => {
  const env = { TMPDIR: path.join(folderWith(), 'missing') };
  const { status, stderr } = standin(['export', '.', '--to', 'mp4', '-o', 'a.mp4'], { cwd: folderWith(COLOURS), env });
  expect([status, stderr]).toEqual([1, expect.stringContaining(`temporary folder ${env.TMPDIR}: there is no such`)]);
});

test('a video is not poured into a terminal', async () => {
  const terminal = standinInTerminal(['export', folderWith(COLOURS), '--to', 'gif'], { columns: 100 });
  expect(await terminal.exited).toBe(2);
  await expect.poll(terminal.text).toContain('add -o FILE.gif');
});
