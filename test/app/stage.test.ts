import { setTimeout as delay } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { dropOn, onOwnDisplay, present, TALK, windowsOf, xdotool } from '../support/app';
import { folderWith } from '../support/files';

onOwnDisplay();

const rowsAndFont = (stage) =>
  stage.evaluate(() => [
    document.querySelectorAll('.xterm-rows > div').length,
    getComputedStyle(document.querySelector('.xterm-rows')).fontSize,
  ]);

test('a typed command is answered, on a full-screen stage with nothing else open', async () => {
  const { app, screen } = await present();
  xdotool('type', 'statux');
  xdotool('key', 'BackSpace', 's', 'Return');
  await expect.poll(screen).toBe('ready\n> status\nat start\n>');
  expect(await windowsOf(app)).toEqual({
    stage: expect.objectContaining({ fullScreen: true, width: 1600, height: 900 }),
  });
  expect(
    await app.evaluate(({ Menu, powerSaveBlocker }) => [Menu.getApplicationMenu(), powerSaveBlocker.isStarted(0)]),
  ).toEqual([null, true]);
});

test('stray keys, clicks and drops do no harm; only the chord leaves', async () => {
  const { app, stage, screen, exited } = await present();
  await stage.evaluate(() => Object.assign(window, { sameLoad: true }));
  xdotool(
    'key',
    'Escape',
    'F5',
    'ctrl+r',
    'ctrl+shift+r',
    'ctrl+w',
    'ctrl+q',
    'ctrl+m',
    'F11',
    'F12',
    'ctrl+shift+i',
    'alt',
    'alt+F4',
    'Tab',
  );
  xdotool('mousemove', '300', '100', 'click', '1', 'click', '3', 'click', '--repeat', '2', '1');
  await dropOn(stage, process.execPath);
  xdotool('type', 'b.');
  await expect.poll(screen).toBe('ready\n> b.');
  expect(
    await stage.evaluate(() => [window.sameLoad, getComputedStyle(document.elementFromPoint(300, 100)).cursor]),
  ).toEqual([true, 'none']);
  expect(await windowsOf(app)).toEqual({ stage: expect.objectContaining({ fullScreen: true }) });
  xdotool('key', 'ctrl+shift+q');
  expect(await exited).toBe(0);
});

test('a held clicker button is one step', async () => {
  const { screen } = await present();
  xdotool('keydown', 'Next', 'sleep', '1.5', 'keyup', 'Next');
  await expect.poll(screen).toBe('ready\n> status');
  xdotool('key', 'Right');
  await expect.poll(screen).toBe('ready\n> status\nat start\n>');
  xdotool('key', 'Prior');
  await expect.poll(screen).toBe('ready\n>');
});

test('Ctrl+C leaves another screen and a sleep', async () => {
  const { screen } = await present();
  xdotool('type', 'slow\n');
  await expect.poll(screen).toContain('working');
  xdotool('key', 'ctrl+c');
  xdotool('type', 'status\n');
  await expect.poll(screen).toBe('ready\n> slow\n^C\n> status\nat slow\n>');
});

test('queries in the output never turn into typing', async () => {
  const { screen } = await present();
  xdotool('type', 'ask\n');
  await expect.poll(screen).toContain('asked\n>');
  xdotool('type', 'go\n');
  await expect.poll(screen).toBe('ready\n> ask\nasked\n> go\ngoing\n>');
});

test('pasted and composed text arrives once', async () => {
  const { app, stage, screen } = await present();
  await app.evaluate(({ clipboard }) => clipboard.writeText('go\nsta'));
  xdotool('key', 'ctrl+v');
  await expect.poll(screen).toBe('ready\n> go\ngoing\n> sta');
  const session = await stage.context().newCDPSession(stage);
  await session.send('Input.imeSetComposition', { text: 'とう', selectionStart: 2, selectionEnd: 2 });
  await session.send('Input.insertText', { text: '東' });
  await session.send('Input.insertText', { text: '😀' });
  await expect.poll(screen).toBe('ready\n> go\ngoing\n> sta東😀');
});

test('in mash no real key ever shows, at speed or through an input method', async () => {
  const { stage, screen } = await present(TALK, ['--mash'], {
    userData: folderWith({ 'keys.json': JSON.stringify({ version: 1, bindings: [{ chord: 'z', action: 'back' }] }) }),
  });
  await stage.evaluate(() => {
    window.seen = '';
    new MutationObserver(() => {
      window.seen += [...document.querySelectorAll('.xterm-rows, .composition-view')].map((part) => part.textContent);
    }).observe(document.body, { subtree: true, childList: true, characterData: true });
  });
  const session = await stage.context().newCDPSession(stage);
  await session.send('Input.imeSetComposition', { text: 'zz', selectionStart: 2, selectionEnd: 2 });
  xdotool('type', '--delay', '20', 'zxzxzxzxzxzx\n');
  // Mash drops keys during output, and a busy machine would deliver the next ones before that is over.
  await expect.poll(screen).toBe('ready\n> status\nat start\n>');
  xdotool('type', '--delay', '20', 'zxzxzxzx\n');
  await expect.poll(screen).toBe('ready\n> status\nat start\n> go\ngoing\n>');
  expect(await stage.evaluate(() => window.seen)).toMatch(/^[^zx]*going[^zx]*$/);
});

test('zoom, margin, theme and blank act at once, and keep the text', async () => {
  const { stage, screen } = await present();
  const [rows, font] = await rowsAndFont(stage);
  expect(rows).toBe(12);
  xdotool('key', 'ctrl+equal', 'ctrl+equal');
  await expect.poll(async () => (await rowsAndFont(stage))[0]).toBe(10);
  xdotool('key', 'ctrl+0', ...Array(8).fill('ctrl+shift+k'), 'ctrl+shift+t', 'ctrl+shift+b');
  await expect
    .poll(() => stage.evaluate(() => getComputedStyle(document.body, '::after').backgroundColor))
    .toBe('rgb(0, 0, 0)');
  expect(await stage.evaluate(() => document.body.style.background)).toBe('rgb(251, 251, 248)');
  await expect.poll(async () => Number.parseFloat((await rowsAndFont(stage))[1])).toBeLessThan(Number.parseFloat(font));
  await expect.poll(screen).toBe('ready\n>');
});

test('the page has no Node, no network, no way out, and no say beyond its channels', async () => {
  const { app, stage, screen } = await present();
  const attempts = await stage.evaluate(async () => {
    const outcome = (promise) =>
      promise.then(
        () => 'allowed',
        () => 'refused',
      );
    const script = document.head.appendChild(
      Object.assign(document.createElement('script'), { text: 'window.ran = true' }),
    );
    standin.drive({ kind: 'text', text: 42 });
    standin.resizeStage({ columns: -1, rows: 1e9 });
    location.href = 'standin://app/presenter/index.html';
    return {
      node: typeof require + typeof process,
      inlineScript: script.isConnected && window.ran,
      fetch: await outcome(fetch('standin://app/stage/index.html')),
      popup: open('standin://app/presenter/index.html'),
      permission: await Notification.requestPermission(),
      notes: await outcome(standin.getTalk()),
    };
  });
  expect(attempts).toEqual({
    node: 'undefinedundefined',
    inlineScript: undefined,
    fetch: 'refused',
    popup: null,
    permission: 'denied',
    notes: 'refused',
  });
  await delay(200);
  expect(await screen()).toBe('ready\n>');
  expect(
    await app.evaluate(({ net }) => net.fetch('standin://app/%2e%2e/node/app.cjs').then(({ status }) => status)),
  ).toBe(404);
});
