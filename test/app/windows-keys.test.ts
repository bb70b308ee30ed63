import { expect, test } from 'vitest';
import { onOwnDisplay, present } from '../support/app';

// Chromium on Windows turns each WM_KEYDOWN into a raw key down, and each WM_CHAR into a char event. These are replayed.
onOwnDisplay();

const [ALT, CONTROL, SHIFT] = [1, 2, 8];

async function onWindowsKeys(args: string[] = []) {
  const { stage, screen } = await present(undefined, args);
  const session = await stage.context().newCDPSession(stage);
  const send = (type: string, event: object) => session.send('Input.dispatchKeyEvent', { type, ...event });
  const characters = async (text: string, modifiers = 0) => {
    for (const character of text) await send('char', { key: character, text: character, modifiers });
  };
  const press = async (key: string, code: string, { types = '', modifiers = 0, keyCode = 0 } = {}) => {
    await send('rawKeyDown', { key, code, modifiers, windowsVirtualKeyCode: keyCode });
    await characters(types, modifiers);
    await send('keyUp', { key, code, modifiers });
  };
  const line = () => screen().then((text) => text.split('\n').at(-1));
  return { session, send, press, characters, line, screen };
}

test('a dead key and a character that it does not combine with type both', async () => {
  const { press, line } = await onWindowsKeys();
  await press('Dead', 'BracketRight', { modifiers: CONTROL | ALT });
  await press('0', 'Digit0', { types: '~0' });
  await press('s', 'KeyS', { types: 's' });
  await press('Dead', 'Quote');
  await press('Shift', 'ShiftLeft', { modifiers: SHIFT });
  await press('T', 'KeyT', { types: '"T', modifiers: SHIFT });
  await expect.poll(line).toBe('> ~0s"T');
});

test('a dead key that combines types one character, and the clicker still works after one', async () => {
  const { press, line } = await onWindowsKeys();
  await press('Dead', 'Quote');
  await press('é', 'KeyE', { types: 'é' });
  await press('Dead', 'Backquote');
  await press(' ', 'Space', { types: '`' });
  await expect.poll(line).toBe('> é`');
  await press('Dead', 'Quote');
  await press('PageDown', 'PageDown');
  await expect.poll(line).toBe('> status');
});

test('an Alt code types its character and not its digits, and Alt+Space types nothing', async () => {
  const { send, press, characters, line } = await onWindowsKeys();
  await send('rawKeyDown', { key: 'Alt', code: 'AltLeft', modifiers: ALT });
  for (const digit of '0233') await press(digit, `Numpad${digit}`, { modifiers: ALT });
  await send('keyUp', { key: 'Alt', code: 'AltLeft' });
  await characters('é');
  await press(' ', 'Space', { modifiers: ALT });
  await press('@', 'KeyQ', { types: '@', modifiers: CONTROL | ALT });
  await expect.poll(line).toBe('> é@');
});

test('with an input method on, composed text arrives once, and Ctrl+C works though it comes as Process', async () => {
  const { session, press, screen } = await onWindowsKeys();
  await press('Process', 'KeyN', { keyCode: 229 });
  await session.send('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
  await press('Process', 'Enter', { keyCode: 229 });
  await session.send('Input.insertText', { text: '日' });
  await press('Process', 'KeyC', { keyCode: 229, modifiers: CONTROL });
  await expect.poll(screen).toBe('ready\n> 日^C\n>');
});

test('in mash, none of these shows a real key', async () => {
  const { press, line } = await onWindowsKeys(['--mash']);
  await press('Dead', 'BracketRight');
  await press('0', 'Digit0', { types: '~0' });
  await press('Process', 'KeyN', { keyCode: 229 });
  await expect.poll(line).toMatch(/^> stat?$/);
});
