import fs from 'node:fs';
import { expect, test } from 'vitest';
import { journalIn, onOwnDisplay, pageOf, present, screenOf, TALK, xdotool } from '../support/app';
import { folderWith } from '../support/files';
import { FLOOD, MEMORY_CAP } from '../support/heavy-demos';

onOwnDisplay();

const TWO_STEPS = 'ready\n> status\nat start\n> go\ngoing\n>';

test('a killed renderer returns by itself with the same screen, time after time', async () => {
  const { app, screen } = await present();
  const rendererId = () => app.evaluate(({ webContents }) => webContents.getAllWebContents()[0].getOSProcessId());
  xdotool('type', 'status\ngo\nhalf');
  await expect.poll(screen).toBe(`${TWO_STEPS} half`);
  for (let round = 0; round < 3; round++) {
    const killed = await rendererId();
    process.kill(killed, 'SIGKILL');
    await expect.poll(async () => [0, killed].includes(await rendererId())).toBe(false);
    await expect.poll(screen).toBe(`${TWO_STEPS} half`);
  }
  xdotool('key', 'ctrl+u');
  xdotool('type', 'status\n');
  await expect.poll(screen).toBe(`${TWO_STEPS} status\nat end\n>`);
});

test('a stage that hangs is ended, and returns with the same screen', async () => {
  const { app, screen } = await present();
  const rendererId = () => app.evaluate(({ webContents }) => webContents.getAllWebContents()[0].getOSProcessId());
  xdotool('type', 'status\ngo\n');
  await expect.poll(screen).toBe(TWO_STEPS);
  const hung = await rendererId();
  await app.evaluate(
    ({ webContents }) =>
      void webContents
        .getAllWebContents()[0]
        .executeJavaScript('for (;;);')
        .catch(() => {}),
  );
  await expect.poll(async () => [0, hung].includes(await rendererId()), { timeout: 60_000 }).toBe(false);
  await expect.poll(screen).toBe(TWO_STEPS);
  xdotool('type', 'status\n');
  await expect.poll(screen).toBe(`${TWO_STEPS} status\nat end\n>`);
});

test('the stage jumps to the end of a script that prints gigabytes, under a cap on memory, and goes on', async () => {
  const { app, screen } = await present(FLOOD, ['--rehearse', '--from', '301'], {
    switches: [`--js-flags=${MEMORY_CAP}`],
  });
  await expect.poll(screen).toMatch(/step 300\n>$/);
  xdotool('type', 'ping\n');
  await expect.poll(screen).toMatch(/after 300\n>$/);
  await (await pageOf(app, 'presenter')).getByText('more than 64 MB').waitFor();
});

test('a huge count in an escape does not hold the stage up', async () => {
  const { stage, screen } = await present({ ...TALK, 'go.txt': '@print \\e[2147483647Sscrolled\n' });
  xdotool('type', 'go\n');
  await expect.poll(screen).toMatch(/scrolled\n>$/);
  expect(await screenOf(stage)).toMatch(/scrolled\n>$/);
});

test('a page from anywhere else is not answered, even in the stage’s own window', async () => {
  const { app, screen } = await present();
  const answer = await app.evaluate(async ({ webContents }) => {
    const [stage] = webContents.getAllWebContents();
    const own = stage.getURL();
    await stage.loadURL('data:text/html,elsewhere');
    const outcome = await stage.executeJavaScript(
      `standin.drive({ kind: 'text', text: 'go\\n' }); standin.getSetup().then(() => 'answered', ({ message }) => message)`,
    );
    await stage.loadURL(own);
    return outcome;
  });
  expect(answer).toBe('A page\'s "getSetup" was refused.');
  await expect.poll(screen).toBe('ready\n>');
});

async function killedShow() {
  const first = await present();
  xdotool('type', 'status\ngo\n');
  await expect.poll(() => journalIn(first.userData)?.position).toBe(2);
  await first.kill();
  return first;
}

test('after a kill, the presenter console offers to resume, and the stage says nothing', async () => {
  const { folder, userData } = await killedShow();
  const { app, screen } = await present(folder, ['--rehearse'], { userData });
  expect(await screen()).toBe('ready\n>');
  await (await pageOf(app, 'presenter')).getByRole('button', { name: 'Resume there' }).click();
  await expect.poll(screen).toBe(TWO_STEPS);
});

test('with one display a chord resumes, Back still works, and leaving forgets the place', async () => {
  const { folder, userData } = await killedShow();
  const { screen, exited } = await present(folder, [], { userData });
  xdotool('key', 'ctrl+shift+Return');
  await expect.poll(screen).toBe(TWO_STEPS);
  xdotool('key', 'Prior');
  await expect.poll(screen).toBe('ready\n> status\nat start\n>');
  xdotool('key', 'ctrl+shift+q');
  await exited;
  expect(journalIn(userData)).toBeUndefined();
});

test('broken saved files are ignored', async () => {
  const { screen } = await present(TALK, ['--resume'], {
    userData: folderWith({ 'keys.json': '{"version":', shows: 'not a folder' }),
  });
  xdotool('type', 'status\ngo\n');
  await expect.poll(screen).toBe(TWO_STEPS);
});

test('the show goes on when its folder is deleted', async () => {
  const { folder, screen } = await present();
  fs.rmSync(folder, { recursive: true });
  xdotool('type', 'status\ngo\n');
  await expect.poll(screen).toBe(TWO_STEPS);
});
