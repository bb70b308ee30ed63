import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { electronSwitches, executableIn } from '../../main/cli/electron';
import { installed } from '../../main/installation';
import { onOwnDisplay, present, stageScreen, TALK, windowsOf, xdotool } from '../support/app';
import { folderWith } from '../support/files';
import { edit, openStudio, recordInBash } from '../support/studio';

onOwnDisplay();

/** Starts the app once more, as a double click would. */
function startAgain(userData: string, ...args: string[]) {
  const electron = executableIn(process.env.ELECTRON_OVERRIDE_DIST_PATH);
  const child = spawn(electron, [...electronSwitches(), `--user-data-dir=${userData}`, installed(), ...args], {
    detached: true,
  });
  let said = '';
  child.stderr.on('data', (text) => {
    said += text;
  });
  const exited = once(child, 'exit').then(([code]) => code);
  onTestFinished(async () => {
    if (child.exitCode === null) process.kill(-child.pid, 'SIGKILL');
    await exited;
  });
  return { exited, said: () => said };
}

const activeTitle = () => {
  try {
    return xdotool('getactivewindow', 'getwindowname').trim();
  } catch {
    return '';
  }
};

test.each([['the same demo'], ['no demo']])('a second start with %s brings the window forward', async (which) => {
  const { app, folder, userData, typeAtEnd, editorText } = await edit();
  await typeAtEnd('mine');
  await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].minimize());
  await expect.poll(activeTitle).toBe('');
  expect(await startAgain(userData, ...(which === 'no demo' ? [] : ['edit', folder])).exited).toBe(0);
  await expect.poll(activeTitle).toBe(`${path.basename(folder)} – Standin`);
  expect(await editorText()).toContain('mine');
});

test('a second start leaves a show from the studio alone', async () => {
  const { app, page, folder, userData } = await edit();
  await page.keyboard.press('F5');
  await expect.poll(() => stageScreen(app)).toBe('ready\n>');
  expect(await startAgain(userData, 'edit', folder).exited).toBe(0);
  const stage = startAgain(userData, 'present', folder);
  expect([await stage.exited, stage.said()]).toEqual([1, expect.stringContaining('on the stage already')]);
  expect(await windowsOf(app)).toMatchObject({ studio: { visible: false }, stage: { focused: true } });
});

test('a studio that is started during a show opens when the show is over', async () => {
  const { folder, userData, screen } = await present();
  await expect.poll(startAgain(userData, 'edit', folder).said).toContain('A show is on');
  xdotool('type', 'go\n');
  await expect.poll(screen).toContain('going');
  xdotool('key', 'ctrl+shift+q');
  await expect.poll(activeTitle).toBe(`${path.basename(folder)} – Standin`);
});

test('another demo gets its own window, which can take neither the first one’s demo nor its recording', async () => {
  const first = await edit();
  await recordInBash(first, 'echo kept');
  const { page, click } = await openStudio(['edit', folderWith(TALK)], { userData: first.userData });
  expect(await page.getByText('A recording is kept').count()).toBe(0);
  await click('Record');
  await click('Start recording');
  await page.getByText('Another window is making').waitFor();
  await click('Cancel');
  await click('Close Demo');
  await click(new RegExp(path.basename(first.folder)));
  await page.getByText('is open in another window').waitFor();
  expect(fs.readFileSync(path.join(first.userData, 'recording.cast'), 'utf8')).toContain('kept');
});
