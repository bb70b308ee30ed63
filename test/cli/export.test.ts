import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { TALK } from '../support/app';
import { ASKING_TALK, ASKING_TRANSCRIPT, clickThroughAskingTalk } from '../support/asking-talk';
import { standin } from '../support/cli';
import { exported, open } from '../support/exported';
import { folderWith, readText } from '../support/files';
import { MARKED_TALK, pointInMarkedTalk } from '../support/spotlight';

const transcript = (demo: string, ...flags: string[]) => standin(['export', demo, '--to', 'text', ...flags]).stdout;

describe('the web page', () => {
  test('shows the desktop’s transcript, offline, in under 1.5 MB and without the notes', async () => {
    const demo = folderWith();
    fs.cpSync('demos/deadlock', demo, { recursive: true });
    fs.writeFileSync(path.join(demo, 'rules.txt'), readText(demo, 'rules.txt').replace('84x24', '84x150'));
    const file = exported(demo, 'html');
    expect(fs.statSync(file).size).toBeLessThan(1_500_000);
    expect(readText(file)).not.toMatch(/Ask the room|two different owners|A hung server/);
    const { press, screen, incidents } = await open(file);
    await press(...Array(60).fill('PageDown'));
    await expect.poll(screen).toBe(transcript(demo).replace(/ +$/gm, ''));
    expect(incidents).toEqual([]);
  });

  test('takes typing in any order, Back, mash, themes and full screen', async () => {
    const { page, press, screen } = await open(exported(folderWith(TALK), 'html'));
    await page.keyboard.type('go\nstatus\n');
    await expect.poll(screen).toBe('ready\n> go\ngoing\n> status\nat end\n>');
    await press('PageUp', 'PageUp', 'F2', ...'qwertyui', 'Enter', 'F4', 'F11');
    await expect.poll(screen).toBe('ready\n> status\nat start\n>');
    await expect
      .poll(() => page.evaluate(() => [document.body.style.background, document.fullscreenElement?.tagName]))
      .toEqual(['rgb(251, 251, 248)', 'HTML']);
    await page.mouse.move(50, 50);
    expect(await page.locator('nav').isVisible()).toBe(false);
  });

  test('spotlights the script’s marks, and what is dragged over', async () => {
    const { page, screen } = await open(exported(folderWith(MARKED_TALK), 'html'));
    await pointInMarkedTalk(page, screen);
  });

  test('waits and asks', async () => {
    const demo = folderWith({ ...ASKING_TALK, 'rules.txt': ASKING_TALK['rules.txt'].replace('40x12', '60x30') });
    const { press, screen } = await open(exported(demo, 'html'));
    await clickThroughAskingTalk(() => press('PageDown'), screen);
    expect(await screen()).toBe(ASKING_TRANSCRIPT);
  });

  test('jumps by chapters without holding their titles, or the path of the folder', async () => {
    const demo = folderWith({ ...TALK, 'script.txt': 'status\ngo\n@chapter The twist\nstatus\n' });
    const rules = TALK['rules.txt']
      .replace('=go.txt', `=${path.join(demo, 'go.txt')}`)
      .replace('=status.txt', `=../${path.basename(demo)}/status.txt`);
    fs.writeFileSync(path.join(demo, 'rules.txt'), `@title=Talk\n${rules}`);
    const file = exported(demo, 'html');
    expect(readText(file)).not.toMatch(/The twist|standin-test-/);
    const { press, screen } = await open(file);
    await press('Control+PageDown');
    await expect.poll(screen).toBe('ready\n> status\nat start\n> go\ngoing\n>');
  });

  test('keeps the demo’s text as text', async () => {
    const nasty = '</script><img src=x><!--<script>$&';
    const demo = folderWith({ 'rules.txt': `@title=</title>${nasty}\n@startup=s.txt\n`, 's.txt': nasty });
    const { page, screen, incidents } = await open(exported(demo, 'html'));
    expect([await screen(), await page.title(), await page.locator('img').count(), incidents]).toEqual([
      nasty,
      `</title>${nasty}`,
      0,
      [],
    ]);
  });
});

describe.each(fs.readdirSync('demos'))('the asciicast of %s', (name) => {
  const demo = `demos/${name}`;

  test('plays in asciinema as the demo does', () => {
    // asciinema wants a terminal of its own, which `script` gives it.
    const { status, stdout } = spawnSync('script', ['-qec', `asciinema cat ${exported(demo, 'cast')}`, '/dev/null'], {
      encoding: 'utf8',
    });
    expect([status, stdout.replace(/\r+\n/g, '\n')]).toEqual([0, transcript(demo, '--keep-escapes')]);
  });

  test('imports back to the same commands and output', () => {
    const back = path.join(folderWith(), 'back');
    expect(standin(['import', exported(demo, 'cast'), '-o', back]).status).toBe(0);
    expect(transcript(back)).toBe(transcript(demo));
    expect(readText(back, 'script.txt').replaceAll('@text ', '')).toBe(
      readText(demo, 'script.txt').replace(/^(@(?:note|chapter|mark).*)?\n/gm, ''),
    );
  });
});

test('an asciicast has typing, pauses and chapter markers, and no notes', () => {
  const cast = readText(exported(folderWith({ ...TALK, 'go.txt': '@sleep 7000\ngoing\n' }), 'cast'));
  const [header, ...events] = cast
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const timeOf = (text: string) => events.find(([, code, data]) => code === 'o' && data.startsWith(text))[0];
  expect(header).toMatchObject({ version: 2, width: 40, height: 12 });
  expect(events.filter(([, code]) => code === 'm').map(([, , title]) => title)).toEqual(['One', 'Two']);
  expect(timeOf('t')).toBeGreaterThan(timeOf('s'));
  expect(timeOf('going') - timeOf('o')).toBeCloseTo(7.501);
  expect(cast).not.toContain('Secret');
});

describe('an export to a file that the demo uses', () => {
  const FILES = {
    'talk/rules.txt':
      '@theme=look.json\n@font=Broken.ttf\ngo=GO.txt\nlinked=linked.txt\nfar=../far.txt\nlater=new\\later.txt\n',
    'talk/script.txt': 'go\n',
    'talk/go.txt': '@include parts/more.txt\n',
    'talk/parts/more.txt': 'more\n',
    'talk/parts/target.txt': 'target\n',
    'talk/look.json': '{}',
    'talk/broken.ttf': 'no font',
    'far.txt': 'far\n',
  };
  function exportTo(output: string, ...flags: string[]) {
    const cwd = folderWith(FILES);
    fs.symlinkSync('parts/target.txt', path.join(cwd, 'talk/linked.txt'));
    fs.symlinkSync('talk/script.txt', path.join(cwd, 'soft'));
    fs.symlinkSync('talk', path.join(cwd, 'door'));
    fs.linkSync(path.join(cwd, 'talk/script.txt'), path.join(cwd, 'hard'));
    const names = () => fs.readdirSync(cwd, { recursive: true });
    const before = names();
    const result = standin(['export', 'talk', '--to', 'text', '-o', output, ...flags], { cwd });
    expect(Object.keys(FILES).map((name) => readText(cwd, name))).toEqual(Object.values(FILES));
    return { ...result, isNew: names().length > before.length };
  }

  test.each([
    ['talk/rules.txt', 'rules.txt'],
    ['talk/script.txt', 'script.txt'],
    ['talk/parts/more.txt', 'parts/more.txt'],
    ['talk/look.json', 'look.json'],
    ['talk/broken.ttf', 'Broken.ttf'],
    ['talk/parts/target.txt', 'linked.txt'],
    ['talk/Go.txt', 'go.txt'],
    ['talk/nowhere/../script.txt', 'script.txt'],
    ['soft', 'script.txt'],
    ['hard', 'script.txt'],
    ['door/new/later.txt', 'new/later.txt'],
    ['far.txt', '../far.txt'],
    ['far.txt', '../far.txt', '--root', '.'],
  ])('is refused at %s, which is its %s', (output, name, ...flags) => {
    expect(exportTo(output, ...flags)).toMatchObject({
      status: 1,
      stderr: `standin: Cannot export to ${output}: the demo uses that file, as ${name}. Choose another name.\n`,
      isNew: false,
    });
  });

  test.each(['talk/transcript.txt', 'script.txt', 'Talk/script.txt'])('is not seen in %s', (output) => {
    expect(exportTo(output)).toMatchObject({ status: 0, isNew: true });
  });
});
