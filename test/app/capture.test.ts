import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { dropOn, onOwnDisplay, screenOf } from '../support/app';
import { standin } from '../support/cli';
import { folderWith, readText } from '../support/files';
import { HOPELESS, tooSlow, WORDS } from '../support/patterns';
import { edit, openStudio, recordInBash, seriousFindings } from '../support/studio';

onOwnDisplay();

const transcript = (demo: string) => standin(['export', demo, '--to', 'text']).stdout;

test('a recording is added to the open demo, and the program gets answers to its queries', async () => {
  const studio = await edit();
  const query = "read -sdR -p $'\\e[6n'; echo row ${REPLY:2:1}";
  await recordInBash(studio, 'status() { echo real; }', 'status', query);
  await studio.click('Stop and review');
  await studio.page.getByLabel('Where the steps go').selectOption('script');
  await studio.click('Add the steps');
  await studio.page.getByText('Added 3 steps').waitFor();
  await studio.area('Step 4').waitFor();
  await studio.save();
  expect(transcript(studio.folder)).toBe(
    `ready\n> status\nat start\n> go\ngoing\n> status\nat end\n> status() { echo real; }\n> status\nreal\n> ${query}\nrow 5\n> `,
  );
  expect(fs.existsSync(path.join(studio.userData, 'recording.cast'))).toBe(false);
});

test('Esc goes to the recorded program, and the recording carries on', async () => {
  const studio = await edit();
  const { page } = studio;
  await recordInBash(studio);
  await page.keyboard.type(`read -sn1 -p 'key? '; printf 'got %d\\n' "'$REPLY"\n`);
  await expect.poll(() => screenOf(page, 'dialog')).toMatch(/\nkey\?$/);
  await page.keyboard.press('Escape');
  await expect.poll(() => screenOf(page, 'dialog')).toMatch(/got 27\n>$/);
  await page.keyboard.type('echo $((6 * 7))\n');
  await expect.poll(() => screenOf(page, 'dialog')).toMatch(/\n42\n>$/);
});

test('a recording survives a kill of the app', async () => {
  const first = await edit();
  await recordInBash(first, 'echo kept');
  await first.kill();
  const { page, click, home } = await openStudio([], { userData: first.userData });
  await click('Review it');
  await click('Create the demo');
  await page.getByRole('heading', { name: 'Captured demo' }).waitFor();
  expect(transcript(path.join(home, 'Documents/Standin/captured-demo'))).toBe('> echo kept\nkept\n> ');
});

test('a dropped log is reviewed: steps dropped, merged and split, and a name replaced', async () => {
  const log = path.join(
    folderWith({ 'a.log': 'ops1@lab:~$ oops\nno\nops1@lab:~$ whoami\nops1\nodd: one\n1\nops1@lab:~$ merged\n2\n' }),
    'a.log',
  );
  const { page, click, home } = await openStudio();
  await dropOn(page, log);
  await click('Drop');
  await click('2 merged');
  await click('Merge up');
  await click('odd: one');
  await click('Split at the line');
  await page.getByLabel('Replace ops1', { exact: true }).check();
  await click('Create the demo');
  await page.getByRole('heading', { name: 'Captured demo' }).waitFor();
  const demo = path.join(home, 'Documents/Standin/captured-demo');
  expect([transcript(demo), fs.readFileSync(path.join(demo, 'script.txt'), 'utf8')]).toEqual([
    'demo@lab:~$ whoami\ndemo\nodd: one\n1\ndemo@lab:~$ merged\n2\nodd: ',
    'whoami\none\n',
  ]);
});

const [SAMPLE, SECRET] = ['Xk29vQz7Tb4WmP8r', 'Qm73hZt5Lc8RnW2d'];

test.each([
  ['a new demo', 'new', 'Create the demo'],
  ['the open demo', 'script', 'Add the steps'],
])('in the review for %s, a mask is unticked and a text is added', async (_name, destination, confirm) => {
  const studio = await edit();
  const { page, click, fill } = studio;
  const review = () => page.getByRole('dialog').innerText();
  await click('Import');
  await fill('Log', `$ oops\n$ cat notes\ntoken=${SAMPLE}\nDB_PASSWORD=${SECRET}\nmade for Initech\n$ `);
  await click('Read it');
  await click('Drop');
  await page.getByLabel('Where the steps go').selectOption(destination);
  expect(await review()).not.toContain(SAMPLE);
  await page.getByRole('checkbox', { name: /^token=/ }).uncheck();
  await fill('Mask a text of your own', 'initech');
  await page.keyboard.type('\nmade\n');
  const shown = `token=${SAMPLE}\nDB_PASSWORD=****************\n**** for *******`;
  await expect.poll(review).toContain(shown);
  expect(await seriousFindings(page)).toEqual([]);
  await click(confirm);

  await page.getByRole('dialog').waitFor({ state: 'detached' });
  if (destination === 'script') await studio.save();
  const demo = destination === 'new' ? path.join(studio.home, 'Documents/Standin/captured-demo') : studio.folder;
  expect(transcript(demo)).toContain(`cat notes\n${shown}\n`);
  expect(readText(demo, 'rules.txt')).toMatch(new RegExp(`^@keep ${SAMPLE}\n@mask 7:`, 'm'));
  expect(
    fs
      .readdirSync(demo)
      .map((name) => readText(demo, name))
      .join(''),
  ).not.toMatch(/oops|initech|Qm73/i);
});

test('a recording whose import is in doubt is kept, and the studio says where', async () => {
  const { page, userData, click, fill } = await openStudio();
  await click('Record');
  await fill('Program', 'sh -c "echo one; echo two"');
  await click('Start recording');
  await page.getByText('in which no prompt was found').waitFor();
  await click('Create the demo');
  const file = path.join(userData, 'recording.cast');
  await page.getByRole('heading', { name: 'Captured demo' }).waitFor();
  await page.getByText(`A recording is kept, with its secrets unmasked, in ${file}`).waitFor();
  expect(fs.readFileSync(file, 'utf8')).toContain('two');
});

test('pasted text with no prompt says so, refuses a pattern that would never finish, and takes a prompt', async () => {
  const { page, click, fill } = await openStudio();
  await click('Import');
  await fill('Log', `Ready. Go\nWent.\n${WORDS}`);
  await click('Read it');
  await page.getByText('No prompt with a command was found').waitFor();
  await fill('Prompt', HOPELESS);
  await click('Try this prompt');
  await page.getByText(tooSlow('--prompt')).waitFor();
  await fill('Prompt', 'Ready.');
  await click('Try this prompt');
  await expect.poll(() => page.getByRole('dialog').innerText()).toMatch(/Review 1 step[\s\S]*Went/);
});

test('Esc keeps a recording in which no steps were found, and only Discard removes it', async () => {
  const { page, userData, click, fill } = await edit();
  const isKept = () => fs.existsSync(path.join(userData, 'recording.cast'));
  await click('Record');
  await fill('Program', 'true');
  await click('Start recording');
  await page.getByText('No steps were found').waitFor();
  await page.keyboard.press('Escape');
  await click('Review it');
  await page.getByText('No steps were found').waitFor();
  await click('Discard');
  expect(isKept()).toBe(true);
  await click('Discard it for good?');
  await expect.poll(isKept).toBe(false);
  expect(await page.getByText('A recording is kept').count()).toBe(0);
});
