import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { dropOn, onOwnDisplay, screenOf, stageScreen, TALK, windowsOf, xdotool } from '../support/app';
import { standin } from '../support/cli';
import { folderWith, readText } from '../support/files';
import { edit, openStudio, seriousFindings } from '../support/studio';

onOwnDisplay();

test('a newcomer creates, branches, previews, reorders, saves, presents and returns', async () => {
  const { app, page, home, area, click, fill, panes, save, errors } = await openStudio();
  await click('Try it');
  await expect.poll(() => screenOf(page, '.try-it')).toContain('0:004>');
  await page.keyboard.press('Control+n');
  await fill('Name', 'My <b>talk</b>');
  await click('Create');
  await expect.poll(() => page.locator('h1').textContent()).toBe('My <b>talk</b>');

  for (const [command, output] of [
    ['status', '@@ stopped'],
    ['<img src=x>', 'starting'],
  ]) {
    await click('Add a command');
    await fill('Command', command);
    await fill('Output', output);
    await click('Add');
  }
  await click('Add a step');
  await fill('Command', 'status');
  await click('Add');
  await area('Script').getByText('<img src=x>').click();
  await fill('Notes', 'Start it');
  await click('Answer differently after this step…');
  await fill('Its new output', 'running');
  await click('Add the answer');
  await expect.poll(panes).toEqual(['$ status\n@@ stopped', '$ status\nrunning']);
  expect(await page.locator('.pane figcaption').last().innerText()).toMatch(
    /status-answer=after-img-src-x\s+script step 4/,
  );

  await area('Script').getByText('hello').click();
  await page.keyboard.press('Alt+ArrowDown');
  await expect.poll(() => area('Script').locator('li').nth(1).innerText()).toContain('hello');
  const [from, to] = [
    await area('Script').getByText('hello').boundingBox(),
    await area('Script').locator('li').last().boundingBox(),
  ];
  await page.mouse.move(from.x + 5, from.y + 5);
  await page.mouse.down();
  await page.mouse.move(from.x + 5, to.y + 12, { steps: 8 });
  await page.mouse.up();
  await expect.poll(async () => (await panes())[0]).toContain('running\n$ hello');
  await save();
  const folder = path.join(home, 'Documents/Standin/my-b-talk-b');
  expect(readText(folder, 'script.txt')).toMatch(/^status\n@note Start it\n<img src=x>\nstatus\n@note .*\nhello\n$/);
  expect(standin(['check', '--strict', folder]).status).toBe(0);

  await area('Script').getByText('status').last().click();
  await click('Present from here');
  await expect.poll(() => stageScreen(app)).toBe('$ status\n@@ stopped\n$ <img src=x>\nstarting\n$');
  await expect.poll(() => windowsOf(app)).toMatchObject({ studio: { visible: false }, stage: { focused: true } });
  xdotool('key', 'ctrl+q', 'ctrl+n', 'F5');
  xdotool('type', 'status\n');
  await expect.poll(() => stageScreen(app)).toContain('running');
  xdotool('key', 'ctrl+shift+q');
  await expect.poll(() => windowsOf(app)).toEqual({ studio: expect.objectContaining({ visible: true }) });
  expect([await page.locator('img').count(), errors]).toEqual([0, []]);
});

test('commands are renamed, duplicated and deleted, and one undo covers that and typing', async () => {
  const { page, area, click, fill, typeAtEnd, editorText } = await edit(TALK, 'go.txt');
  await typeAtEnd('typed');
  await click('Rename the command');
  await fill('Command', 'run');
  await click('Rename');
  await area('Script').getByText('run', { exact: true }).waitFor();
  await click('Duplicate the command');
  await click('Duplicate');
  await area('Commands').getByText('run-2.txt').waitFor();
  await click('Delete');
  await expect.poll(() => area('Commands').innerText()).not.toContain('run 2');
  for (let step = 0; step < 3; step++) await page.keyboard.press('Control+z');
  await area('Commands').getByText('go.txt').click();
  await expect.poll(editorText).toBe('@let at=end\ngoing\ntyped');
  await page.locator('.inputarea').focus();
  await page.keyboard.press('Control+z');
  await expect.poll(editorText).toBe('@let at=end\ngoing\n');
  expect(await page.getByRole('button', { name: 'Save' }).isDisabled()).toBe(true);
});

test('the settings form edits one line each', async () => {
  const { page, folder, fill, save } = await edit(TALK, 'rules.txt');
  await page.getByLabel('Prompt').fill('kd>  ');
  await page.getByLabel('Theme').selectOption('windbg');
  await fill('Grid', '');
  await save();
  expect(readText(folder, 'rules.txt')).toBe(
    TALK['rules.txt'].replace('> \n@size=40x12', 'kd>  ').replace('start.txt\n', 'start.txt\n@theme=windbg\n'),
  );
});

test('Monaco completes, explains, fixes, renames, folds and goes to files', async () => {
  const { page, folder, area, typeAtEnd, editorText, save, errors } = await edit(TALK, 'go.txt');
  const keys = async (...chords: string[]) => {
    for (const chord of chords) await page.keyboard.press(chord);
  };
  await typeAtEnd('@if at=sta');
  await page.getByRole('option', { name: 'start' }).waitFor();
  await keys('Tab');
  await page.keyboard.type('\n@@ x\n@endif');
  await keys('Escape', 'ArrowUp');
  await expect.poll(() => page.locator('.squiggly-error').count()).toBe(1);
  await keys('Control+.');
  await page.getByText('Print this line with @text').waitFor();
  await keys('Enter');
  await expect.poll(editorText).toBe('@let at=end\ngoing\n@if at=start\n@text @@ x\n@endif');
  await page.locator('.codicon-folding-expanded').waitFor({ state: 'attached' });

  await page.locator('.view-line').getByText('@let').hover();
  await page.getByText('Nothing is trimmed or expanded').waitFor();
  await keys('Control+Home', ...Array(6).fill('ArrowRight'), 'F2');
  await page.locator('.rename-input').fill('where');
  await keys('Enter');
  await expect.poll(editorText).toContain('@if where=start');
  await save();
  expect(readText(folder, 'status.txt')).toBe('@print at ${where}\n');

  await keys('Control+,');
  await typeAtEnd('new=fresh.txt');
  await keys('Escape', 'Control+Shift+M');
  await area('Problems').getByRole('button', { name: 'Create "fresh.txt"' }).click();
  await page.getByRole('button', { name: '0 problems' }).waitFor();
  await keys('Control+,');
  await typeAtEnd('');
  await keys('ArrowUp', 'F12');
  await area('Editor').getByRole('heading', { name: 'ask.txt' }).waitFor();
  expect(errors).toEqual([]);
});

test('previews follow unsaved text, mark, page, pin, compare and replay', async () => {
  const branches = Array.from({ length: 7 }, (_, n) => `@elif at=${n}\nat ${n}\n`).join('');
  const { page, area, click, panes, typeAtEnd } = await edit({
    ...TALK,
    'status.txt': `@if at=start\nat start\n${branches}@else\nat end\n@endif\n`,
  });
  await typeAtEnd('new');
  await expect
    .poll(async () => (await panes()).slice(0, 3))
    .toEqual(['start', 'end', '0'].map((at) => `> status\nat ${at}\nnew`));
  expect(await page.locator('.pane.unreached').count()).toBe(4);
  await click('Differences');
  await expect
    .poll(() => page.locator('.pane .xterm-rows span[style*=background]').allInnerTexts())
    .toEqual(['start', 'end']);
  await click('More outcomes');
  await expect.poll(panes).toHaveLength(3);

  await area('Commands').getByText('go.txt').click();
  await click('Pin');
  await area('Commands').getByText('start.txt').click();
  await typeAtEnd('@sleep 60000\nlater');
  await expect.poll(panes).toEqual(['> go\ngoing', 'ready\nlater']);
  await click('Replay with real timing');
  await expect.poll(panes).toEqual(['> go\ngoing', 'ready']);
});

test('the try-it console runs the unsaved demo, and offers a rule for what has none', async () => {
  const { page, area, click, fill } = await edit();
  await page.keyboard.press('Control+t');
  await page.locator('.try-it textarea:focus').waitFor({ state: 'attached' });
  await page.keyboard.type('go\nwho\n');
  await expect.poll(() => area('Variables').innerText()).toMatch(/at\s+end/);
  await click('Create it');
  await fill('Output', 'me');
  await click('Add');
  await expect.poll(() => screenOf(page, '.try-it')).toBe('ready\n> go\ngoing\n> who\nme\n>');
  await click('Close the console');
  await click('Try it');
  await expect.poll(() => screenOf(page, '.try-it')).toBe('ready\n> go\ngoing\n> who\nme\n>');
});

test('F6 reaches every area, and Tab is never trapped', async () => {
  const { page, click } = await edit();
  await click('Try it');
  await page.locator('.try-it textarea:focus').waitFor({ state: 'attached' });
  const focusedArea = () =>
    page.evaluate(() => document.activeElement.closest('[data-area]')?.getAttribute('aria-label'));
  const visited = [];
  for (let press = 0; press < 7; press++) {
    await page.keyboard.press('F6');
    visited.push(await focusedArea());
  }
  expect(visited.filter(Boolean)).toEqual(['Commands', 'Script', 'Editor', 'Preview', 'Try it']);
  for (const [field, key] of [
    ['.inputarea', 'Tab'],
    ['.try-it textarea', 'Shift+Tab'],
  ]) {
    await page.locator(field).focus();
    await page.keyboard.press(key);
    expect(await page.locator(`${field}:focus`).count()).toBe(0);
  }
});

test.each(['light', 'dark'])('no view has a serious accessibility finding in %s', async (appearance) => {
  const { app, page, area, click } = await edit(
    { ...TALK, 'go.txt': '@sleep soon\n@if at=never\nx\n@endif' },
    'rules.txt',
  );
  await app.evaluate(({ nativeTheme }, source) => Object.assign(nativeTheme, { themeSource: source }) && 0, appearance);
  const views = [
    () => click(/problems?$/),
    () => area('Script').getByText('go').click(),
    () => click('Try it'),
    () => click('Add a command'),
    () => click('Cancel').then(() => click('Close Demo')),
  ];
  for (const show of views) {
    await show();
    await expect.poll(() => seriousFindings(page), { timeout: 5000 }).toEqual([]);
  }
});

test('a bundled demo is saved as a copy; recent demos and the window are remembered; a dropped folder opens', async () => {
  const before = readText('demos/deadlock/k.txt');
  const first = await openStudio();
  await first.typeAtEnd('mine');
  await first.save();
  expect([readText('demos/deadlock/k.txt'), readText(first.home, 'Documents/Standin/deadlock/k.txt')]).toEqual([
    before,
    `${before}mine`,
  ]);
  await expect
    .poll(async () => {
      await first.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].unmaximize());
      await first.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].setSize(1280, 720));
      return JSON.parse(readText(first.userData, 'studio.json')).window;
    })
    .toMatchObject({ width: 1280, isMaximized: false });
  xdotool('key', 'ctrl+q');
  await first.exited;

  const { app, page, area } = await openStudio([], { userData: first.userData, home: first.home });
  expect(await area('Recent').innerText()).toContain('deadlock');
  expect((await windowsOf(app)).studio.width).toBe(1280);
  const dropped = folderWith(TALK);
  await dropOn(page, dropped);
  await expect.poll(() => page.locator('h1').textContent()).toBe(path.basename(dropped));
});

test('the page can reach only the open demo’s folder', async () => {
  const other = folderWith(TALK);
  const { page, folder } = await edit();
  const outcomes = await page.evaluate(async (elsewhere) => {
    const tries = [
      () => standin.save({ unsaved: [{ path: '../escaped.txt', text: '', base: '' }], mayUseUtf8: false }),
      () => standin.keepDraft({ folder: elsewhere, unsaved: [{ path: `${elsewhere}/go.txt`, text: '', base: '' }] }),
      () => standin.openKnown(`${elsewhere}/rules.txt`),
      () => standin.openDropped(elsewhere),
      () => standin.openDropped(new File([], elsewhere)),
    ];
    return (await Promise.allSettled(tries.map(async (attempt) => attempt()))).map(({ status }) => status);
  }, other);
  expect(outcomes).toEqual(Array(5).fill('rejected'));
  expect(fs.existsSync(path.join(folder, '../escaped.txt'))).toBe(false);
});

test('an empty response has a hint, a dialog holds on to pasted text, and a right click pastes', async () => {
  const { app, page, area, click, fill, editorText } = await edit({ ...TALK, 'status.txt': '' });
  expect(await page.locator('[data-placeholder]').count()).toBe(1);
  await area('Commands').getByText('go.txt').click();
  await expect.poll(() => page.locator('[data-placeholder]').count()).toBe(0);

  await click('Add a command');
  await fill('Output', 'precious');
  await page.keyboard.press('Escape');
  await page.getByText('Once more to throw this away').waitFor();
  await page.keyboard.press('Escape');
  await page.getByRole('dialog').waitFor({ state: 'detached' });

  await app.evaluate(({ clipboard }) => clipboard.writeText('pasted'));
  xdotool('mousemove', '900', '400', 'click', '3', 'sleep', '1.5', 'key', 'Up', 'Up', 'Return');
  await expect.poll(editorText).toBe('@let at=end\ngoing\npasted');
});

test('a new answer keeps the colours of the lines that were left alone', async () => {
  const { page, folder, area, click, fill, save } = await edit({
    ...TALK,
    'status.txt': '@print \\e[31mred\\e[0m\nold\n',
  });
  await area('Script').getByText('go').click();
  await click('Answer differently after this step…');
  expect(await page.getByLabel('Its new output').inputValue()).toBe('red\nold\n');
  await fill('Its new output', 'red\nnew');
  await click('Add the answer');
  await save();
  expect(readText(folder, 'status.txt')).toContain('@if status-answer=after-go\n@print \\e[31mred\\e[0m\nnew\n@else');
});
