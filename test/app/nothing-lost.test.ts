import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { installed } from '../../main/installation';
import { onOwnDisplay, stageScreen, TALK, windowsOf, xdotool } from '../support/app';
import { folderWith, readText } from '../support/files';
import { edit, openStudio } from '../support/studio';

onOwnDisplay();

const EDITED = '@print at ${at}\nmine';

function draftIn(userData: string) {
  const folder = path.join(userData, 'drafts');
  return fs.existsSync(folder)
    ? fs
        .readdirSync(folder)
        .filter((name) => name.endsWith('.json'))
        .map((name) => readText(folder, name))
        .join()
    : '';
}

test('unsaved text survives a kill, and a change made meanwhile is noticed', async () => {
  const { folder, userData, typeAtEnd, kill } = await edit();
  await typeAtEnd('mine');
  await expect.poll(() => draftIn(userData)).toContain('mine');
  await kill();
  fs.writeFileSync(path.join(folder, 'status.txt'), 'theirs\n');
  const { editorText, click, save } = await openStudio([], { userData });
  await expect.poll(editorText).toBe(EDITED);
  await click('Keep mine');
  await save();
  expect(readText(folder, 'status.txt')).toBe(EDITED);
  await expect.poll(() => draftIn(userData)).toBe('');
});

test('unsaved text survives a crash of the page', async () => {
  const { app, userData, typeAtEnd } = await edit();
  await typeAtEnd('mine');
  await expect.poll(() => draftIn(userData)).toContain('mine');
  const shown = await app.evaluate(async ({ webContents }) => {
    const [contents] = webContents.getAllWebContents();
    process.kill(contents.getOSProcessId(), 'SIGKILL');
    await new Promise((loaded) => contents.once('did-finish-load', loaded));
    const lines = () => contents.executeJavaScript('document.querySelector(".view-lines")?.textContent');
    while (!(await lines())) await new Promise((resolve) => setTimeout(resolve, 50));
    return lines();
  });
  expect(shown).toContain('mine');
});

test('a change on disk reloads a clean file, and is compared with an edited one', async () => {
  const { page, folder, typeAtEnd, editorText, click } = await edit();
  fs.writeFileSync(path.join(folder, 'status.txt'), 'first\n');
  await expect.poll(editorText).toBe('first\n');
  await typeAtEnd('mine');
  fs.writeFileSync(path.join(folder, 'status.txt'), 'second\n');
  await page.keyboard.press('Control+s');
  await page.getByText('Choose which version to keep').waitFor();
  expect(readText(folder, 'status.txt')).toBe('second\n');
  await click('Compare');
  await page.getByRole('textbox', { name: 'On disk' }).waitFor({ state: 'attached' });
  await expect.poll(() => page.locator('.comparison').innerText()).toMatch(/second[\s\S]*mine/);
  await click('Use the disk’s');
  await expect.poll(editorText).toBe('second\n');
});

test('a deleted folder is written again by Save', async () => {
  const { page, folder, save } = await edit();
  fs.rmSync(folder, { recursive: true });
  await page.getByText('gone from the disk').waitFor();
  await save();
  expect(Object.fromEntries(fs.readdirSync(folder).map((name) => [name, readText(folder, name)]))).toEqual(TALK);
});

test('a character that the encoding lacks is explained, and only the edited file is written', async () => {
  const untouched = iconv.encode(TALK['go.txt'], 'utf-16be', { addBOM: true });
  const { page, folder, typeAtEnd, click } = await edit({
    ...TALK,
    'go.txt': untouched,
    'status.txt': iconv.encode('größe\r\n', 'windows-1252'),
  });
  const { mtimeMs } = fs.statSync(path.join(folder, 'go.txt'));
  await typeAtEnd('東');
  await page.keyboard.press('Control+s');
  await page.getByText('status.txt:2: "東" cannot be written in windows-1252').waitFor();
  await click('Save as UTF-8');
  await expect.poll(() => readText(folder, 'status.txt')).toBe('größe\r\n東');
  expect(fs.statSync(path.join(folder, 'go.txt')).mtimeMs).toBe(mtimeMs);
});

test('a write that the system cuts short leaves the old file whole, and the text in the editor', async () => {
  const { app, page, folder, typeAtEnd, editorText, save } = await edit();
  // A limit on file size fails a write halfway as a full disk does, and binds root too.
  const limit = (bytes: string) => execFileSync('prlimit', ['--pid', String(app.process().pid), `--fsize=${bytes}:`]);
  await typeAtEnd('mine');
  limit('8');
  await page.keyboard.press('Control+s');
  await page.getByText(/Cannot write .*status.txt: .* Your text is still here/).waitFor();
  expect([readText(folder, 'status.txt'), await editorText()]).toEqual([TALK['status.txt'], EDITED]);
  limit('unlimited');
  await save();
  expect([readText(folder, 'status.txt'), fs.readdirSync(folder).sort()]).toEqual([EDITED, Object.keys(TALK).sort()]);
});

test('a deleted command’s file goes to the trash', async () => {
  const { folder, home, click, save } = await edit(TALK, 'ask.txt');
  await click('Delete');
  await save();
  expect([fs.existsSync(path.join(folder, 'ask.txt')), readText(home, 'data/Trash/files/ask.txt')]).toEqual([
    false,
    TALK['ask.txt'],
  ]);
});

test('closing the window asks about unsaved text', async () => {
  const { page, folder, userData, typeAtEnd, click, exited } = await edit();
  await typeAtEnd('mine');
  await expect.poll(() => draftIn(userData)).toContain('mine');
  xdotool('key', 'alt+F4');
  await page.getByRole('dialog').waitFor();
  await click('Save');
  expect([await exited, readText(folder, 'status.txt')]).toEqual([0, EDITED]);
});

test('undo still works after a reload, and leaves the reloaded file alone', async () => {
  const { page, folder, area, typeAtEnd, editorText } = await edit();
  await typeAtEnd('mine');
  fs.writeFileSync(path.join(folder, 'theirs.txt'), 'theirs');
  await area('Commands').getByText('theirs.txt').waitFor();
  await page.keyboard.press('Control+z');
  await expect.poll(editorText).toBe(TALK['status.txt']);
  expect(await page.getByRole('button', { name: 'Save' }).isDisabled()).toBe(true);
});

test.each([
  ['a way out of the folder and back', (folder) => `../${path.basename(folder)}/status.txt`],
  ['an absolute path', (folder) => path.join(folder, 'status.txt')],
])('a file named by %s opens, and is saved with the others', async (_name, nameIn) => {
  const folder = folderWith(TALK);
  fs.writeFileSync(path.join(folder, 'rules.txt'), TALK['rules.txt'].replace('status.txt', nameIn(folder)));
  const { area, typeAtEnd, editorText, save, errors } = await openStudio(['edit', folder, '--file', 'go.txt']);
  await expect.poll(editorText).toBe(TALK['go.txt']);
  await typeAtEnd('other');
  await area('Commands').getByText('status', { exact: true }).click();
  await expect.poll(editorText).toBe(TALK['status.txt']);
  await typeAtEnd('mine');
  await save();
  expect([readText(folder, 'status.txt'), readText(folder, 'go.txt'), errors]).toEqual([
    EDITED,
    `${TALK['go.txt']}other`,
    [],
  ]);
});

test('an error in the page shows a message, and the text can still be saved', async () => {
  const { page, area, folder, typeAtEnd, save } = await edit();
  await typeAtEnd('mine');
  await page.evaluate(() => {
    Element.prototype.scrollIntoView = () => {
      throw new Error('Out of order.');
    };
  });
  await area('Commands').getByText('go.txt').click();
  await page.getByText('could not be shown, but nothing is lost. Out of order.').waitFor();
  await page.evaluate(() => void setTimeout(() => Promise.reject(new Error('Stray.'))));
  await page.getByText('Something went wrong: Stray.').waitFor();
  await save();
  expect(readText(folder, 'status.txt')).toBe(EDITED);
});

test('the draft of a deleted folder is offered after a kill, also when another demo was opened since', async () => {
  const { page, folder, userData, typeAtEnd, kill } = await edit();
  await typeAtEnd('mine');
  fs.rmSync(folder, { recursive: true });
  await page.getByText('gone from the disk').waitFor();
  await expect.poll(() => draftIn(userData)).toMatch(/mine.*rules\.txt|rules\.txt.*mine/);
  await kill();
  const { click, save, ...next } = await openStudio(['edit', folderWith(TALK)], { userData });
  await click('Close Demo');
  await click(/unsaved text/);
  await next.page.getByText('is gone, but its unsaved text is back').waitFor();
  await save();
  expect([readText(folder, 'status.txt'), readText(folder, 'go.txt')]).toEqual([EDITED, TALK['go.txt']]);
});

test('“Don’t save” drops the text only if the demo is then left', async () => {
  const { app, page, userData, typeAtEnd, editorText, click } = await edit();
  await typeAtEnd('mine');
  await app.evaluate(({ dialog }) => {
    dialog.showOpenDialog = async () => {
      globalThis.wasAsked = true;
      return { canceled: true, filePaths: [] };
    };
  });
  await page.keyboard.press('Control+o');
  await click('Don’t save');
  await expect.poll(() => app.evaluate(() => globalThis.wasAsked)).toBe(true);
  expect([await editorText(), draftIn(userData)]).toEqual([EDITED, expect.stringContaining('mine')]);
  await click('Close Demo');
  await click('Don’t save');
  await expect.poll(() => draftIn(userData)).toBe('');
});

test('F5 works again after the stage has failed to start', async () => {
  const { app, page } = await edit();
  await app.evaluate(({ powerSaveBlocker }) => {
    const { start } = powerSaveBlocker;
    powerSaveBlocker.start = () => {
      powerSaveBlocker.start = start;
      throw new Error('No stage today.');
    };
  });
  await page.keyboard.press('F5');
  await page.getByText('No stage today.').waitFor();
  expect(await windowsOf(app)).toEqual({ studio: expect.objectContaining({ visible: true }) });
  await page.keyboard.press('F5');
  await expect.poll(() => stageScreen(app)).toBe('ready\n>');
});

test('a copy of a bundled demo has all its files', async () => {
  const { page, home, typeAtEnd, save } = await openStudio(['edit', installed('demos', 'gdb-crash')]);
  await page.locator('.text-editor .view-line').first().waitFor();
  await typeAtEnd('mine');
  await save();
  const namesIn = (folder: string) => fs.readdirSync(folder, { recursive: true }).sort();
  expect(namesIn(path.join(home, 'Documents/Standin/gdb-crash'))).toEqual(namesIn('demos/gdb-crash'));
});
