import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { onOwnDisplay, stageScreen, windowsOf, xdotool } from '../support/app';
import { folderWith, readText } from '../support/files';
import { BASH, openStudio, seriousFindings } from '../support/studio';

onOwnDisplay();

const DEMO = {
  'rules.txt': '@prompt=> \n@size=60x20\ncat menu=menu.txt\ncat cook=cook.txt\ncat day=day.txt\n',
  'script.txt': 'cat menu\ncat cook\ncat day\n',
  'menu.txt': 'soup\nfish\n',
  'cook.txt': '@let cook=nobody\n@print by ${cook}\n',
  'day.txt': 'Monday\n',
};
const KITCHEN = { menu: 'soup\n@exit ${now} \\n\n', cook: 'by a robot\n', day: 'Monday\n', 'a=b': 'asked\n' };

async function openDemo(files: Record<string, string> | string = DEMO, options = {}) {
  const folder = typeof files === 'string' ? files : folderWith(files);
  const studio = await openStudio(['edit', folder, '--file', 'script.txt'], options);
  const { app, page, click, fill } = studio;
  const screen = () => stageScreen(app);
  return {
    ...studio,
    folder,
    screen,
    title: () => page.locator('dialog h2').allInnerTexts(),
    listed: () => page.locator('.run-list dd').allInnerTexts(),
    /** Leaves the form open. The program's start leaves a file called `started` in `kitchen`. */
    async fillForm(kitchen: string) {
      await click('Live');
      await fill('Program', BASH);
      await fill('Start in', kitchen);
      await fill('Set-up commands', 'touch started');
      await page.getByText('More options').click();
      await fill('Patience', '600');
    },
    async onStage(...turns: [typed: string, answer: string][]) {
      await expect.poll(screen).toBe('>');
      await expect.poll(() => windowsOf(app)).toMatchObject({ stage: { focused: true } });
      for (const [typed, answer] of turns) {
        const before = await screen();
        xdotool('type', `${typed}\n`);
        await expect.poll(screen).toBe(`${before} ${typed}\n${answer}>`);
      }
      xdotool('key', 'ctrl+shift+q');
      await expect.poll(() => windowsOf(app)).toEqual({ studio: expect.objectContaining({ visible: true }) });
    },
  };
}

const filesIn = (folder: string) =>
  Object.fromEntries(fs.readdirSync(folder).map((name) => [name, readText(folder, name)]));

test('a live show’s answers outlast Esc, and are kept as one unsaved edit', async () => {
  const { page, folder, click, fillForm, onStage, title, save, errors } = await openDemo();
  await fillForm(folderWith(KITCHEN));
  await click('Present live');
  await click('Agree and present');
  await onStage(
    ['cat menu', KITCHEN.menu],
    ['cat a=*', 'asked\n'],
    ['cat cook', 'by a robot\n'],
    ['wc -l day', '1 day\n'],
    [`T=ghp_${'a1B2c3'.repeat(6)}`, ''],
    ['cat day', 'Monday\n'],
  );

  await expect.poll(title).toEqual(['Keep the real answers?']);
  await page.keyboard.press('Escape');
  await expect.poll(title).toEqual([]);
  await click('Review them');
  await expect
    .poll(() => page.locator('.offer b').allInnerTexts())
    .toEqual(['cat menu', 'cat cook', 'cat a=*', 'wc -l day']);
  expect(await page.locator('.offer').first().locator('li').allInnerTexts()).toEqual([
    '  soup',
    '- fish',
    '+ @exit ${now} \\n',
  ]);
  expect(await page.getByLabel('cat cook').isDisabled()).toBe(true);
  await page.getByText('cook.txt:2 builds that line from variables').waitFor();
  expect(await seriousFindings(page)).toEqual([]);
  await page.getByLabel('wc -l day').uncheck();
  await click('Keep 2 answers');

  const status = () => page.locator('.toolbar [role=status]').textContent();
  await expect.poll(status).toBe('Unsaved changes');
  expect([filesIn(folder), await page.getByText('Review them').count()]).toEqual([DEMO, 0]);
  await click('Undo');
  await expect.poll(status).toBe('Saved');
  await click('Redo');
  await save();
  expect(filesIn(folder)).toEqual({
    ...DEMO,
    'rules.txt': `${DEMO['rules.txt']}cat a=*=cat-a.txt\n`,
    'menu.txt': 'soup\n@text @exit ${now} \\n\n',
    'cat-a.txt': 'asked\n',
  });
  expect(errors).toEqual([]);
});

test('what will run is listed first, and again when it changes; the form is remembered outside the demo', async () => {
  const files = {
    ...DEMO,
    'rules.txt': `${DEMO['rules.txt']}login=login.txt\n`,
    'script.txt': 'cat day\n$$ a comment\nlogin\n@answer me\n@answer sesame\n',
    'login.txt': '@ask name\n@ask-hidden password\n',
  };
  const kitchen = folderWith(KITCHEN);
  const first = await openDemo(files);
  await first.fillForm(kitchen);
  expect(await seriousFindings(first.page)).toEqual([]);
  await first.click('Rehearse live');
  const list = [
    'env "PS1=> " bash --norc',
    kitchen,
    'touch started',
    'cat day',
    'login',
    'me',
    'a hidden answer from the script',
  ];
  await expect.poll(first.listed).toEqual(list);
  expect(await seriousFindings(first.page)).toEqual([]);
  await first.page.keyboard.press('Enter');
  await first.page.getByRole('button', { name: 'Agree and rehearse' }).dispatchEvent('click', { detail: 2 });
  await first.click('Back');
  await first.click('Present live');
  await expect.poll(first.listed).toEqual(list);
  expect(filesIn(kitchen)).toEqual(KITCHEN);
  await first.click('Agree and present');
  await first.onStage(['cat day', 'Monday\n']);
  await expect.poll(first.title).toEqual([]);
  expect([filesIn(kitchen), filesIn(first.folder)]).toEqual([{ ...KITCHEN, started: '' }, files]);
  await first.kill();

  const { app, page, click, onStage, listed, title, typeAtEnd } = await openDemo(first.folder, {
    userData: first.userData,
  });
  await click('Live');
  expect(await page.getByLabel('Program', { exact: true }).inputValue()).toBe(BASH);
  await click('Rehearse live');
  await expect.poll(() => windowsOf(app)).toHaveProperty('presenter');
  await onStage(['wc -l day', '1 day\n']);
  await click('Keep 1 answer');
  await expect.poll(title).toEqual([]);

  await page.getByRole('region', { name: 'Script', exact: true }).getByText('$$ a comment').click();
  await typeAtEnd('rm menu');
  await click('Live');
  await click('Present live');
  await expect.poll(listed).toEqual([...list, 'rm menu']);
  await page.getByText('The list has changed').waitFor();
});

test('the main process starts nothing without agreement to that very list, and Present is never live', async () => {
  const kitchen = folderWith(KITCHEN);
  const { app, page, click, fillForm, onStage } = await openDemo();
  const hasLoadedPty = () => readText(`/proc/${app.process().pid}/maps`).includes('pty.node');
  const form = {
    program: BASH,
    folder: kitchen,
    before: 'touch started',
    patience: '',
    failOn: '',
    replace: '',
    prompt: '',
  };
  const ask = (request) =>
    page.evaluate((request) => standin.presentLive(request), { form, rehearse: false, unsaved: [], ...request });
  const { fingerprint } = await ask({});
  const unsaved = [{ path: 'script.txt', text: 'rm menu\n', base: '' }];
  expect([(await ask({ agreedTo: 'yes' })).kind, (await ask({ agreedTo: fingerprint, unsaved })).kind]).toEqual([
    'not-agreed',
    'not-agreed',
  ]);
  expect([filesIn(kitchen), hasLoadedPty()]).toEqual([KITCHEN, false]);

  await fillForm(kitchen);
  await click('Present live');
  await click('Agree and present');
  await onStage(['cat day', 'Monday\n']);
  await page.locator('dialog').waitFor({ state: 'detached' });
  expect(hasLoadedPty()).toBe(true);
  fs.rmSync(path.join(kitchen, 'started'));
  await page.keyboard.press('F5');
  await onStage(['cat menu', 'soup\nfish\n']);
  expect(filesIn(kitchen)).toEqual(KITCHEN);
});

test('a mistake in the form is shown at its field, and no stage opens', async () => {
  const { app, page, click, fill } = await openDemo();
  const mistake = () => page.locator('.field:has([aria-invalid=true]:focus)').allInnerTexts();
  await click('Live');
  await click('Present live');
  await expect.poll(mistake).toEqual([expect.stringMatching(/^Program\s+Name the program/)]);
  await fill('Program', 'no-such-program-here');
  await click('Rehearse live');
  await expect.poll(mistake).toEqual([expect.stringContaining('there is no such program')]);
  await fill('Program', 'bash');
  await page.getByText('More options').click();
  await fill('Fail on', '(');
  await page.getByText('More options').click();
  await click('Present live');
  await expect.poll(mistake).toEqual([expect.stringMatching(/^Fail on\s+"\("/)]);
  expect(Object.keys(await windowsOf(app))).toEqual(['studio']);
});

test('a step that drifted only in its figures is not ticked', async () => {
  const { page, click, fillForm, onStage } = await openDemo({
    ...DEMO,
    'script.txt': 'cat day\ncat menu\n',
    'day.txt': 'process 4711\n',
  });
  await fillForm(folderWith({ day: 'process 815\n', menu: 'stew\n' }));
  await click('Present live');
  await click('Agree and present');
  await onStage(['cat day', 'process 815\n'], ['cat menu', 'stew\n']);
  expect(await page.getByLabel('Step 1 drifted, but only in its figures').isChecked()).toBe(false);
  expect(await page.getByLabel('Step 2 drifted').isChecked()).toBe(true);
});
