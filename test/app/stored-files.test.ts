import { createHash } from 'node:crypto';
import path from 'node:path';
import { expect, test } from 'vitest';
import { onOwnDisplay, present, stageScreen, TALK, xdotool } from '../support/app';
import { ASKING_TALK } from '../support/asking-talk';
import { folderWith, readText } from '../support/files';
import { openStudio } from '../support/studio';

// The files are written out in full here, as released versions store them. Never change one: add the next version beside it.
onOwnDisplay();

const nameFor = (text: string) => createHash('sha256').update(text).digest('hex').slice(0, 32);
const asJson = (files: object) =>
  folderWith(Object.fromEntries(Object.entries(files).map(([name, value]) => [name, JSON.stringify(value)])));

test('version 1 of the keys and of a show’s journal is read', async () => {
  const demo = folderWith(TALK);
  const events = [
    { kind: 'start' },
    { kind: 'clear' },
    { kind: 'abandon', line: 'x' },
    { kind: 'command', line: 'status', cutAt: 2 },
  ];
  const userData = asJson({
    'keys.json': { version: 1, bindings: [{ chord: 'F5', action: 'next' }] },
    [`shows/${nameFor(path.join(demo, 'rules.txt'))}.json`]: {
      version: 1,
      events,
      position: 1,
      elapsedMs: 1000,
      mash: false,
      look: { theme: 'cmd', zoom: 1, margin: 2 },
    },
  });
  const { screen } = await present(demo, ['--resume'], { userData });
  xdotool('key', 'F5');
  await expect.poll(screen).toBe('> x^C\n> status\nat^C\n> go');
});

test('version 2 of a show’s journal is read', async () => {
  const demo = folderWith(ASKING_TALK);
  const events = [
    { kind: 'start' },
    { kind: 'command', line: 'who', output: 'from a real program\n' },
    { kind: 'command', line: 'rm', isScripted: false, answers: [], cutAt: 6, abandoned: 'n' },
    { kind: 'command', line: 'login', answers: [{ hidden: -1 }] },
    { kind: 'command', line: 'cat <<END', answers: ['mine'], holdsPassed: 1 },
  ];
  const userData = asJson({
    [`shows/${nameFor(path.join(demo, 'rules.txt'))}.json`]: {
      version: 2,
      events,
      position: 0,
      elapsedMs: 1000,
      mash: false,
      look: { theme: 'cmd', zoom: 0, margin: 2 },
    },
  });
  const { screen } = await present(demo, ['--resume'], { userData });
  await expect
    .poll(screen)
    .toBe('> who\nfrom a real program\n> rm\nSure? n^C\n> login\nPassword:\ndenied\n> cat <<END\n.. mine\n..');
});

test('version 1 of the studio’s preferences and of a draft is read', async () => {
  const rules = path.join(folderWith(TALK), 'rules.txt');
  const userData = asJson({
    'studio.json': {
      version: 1,
      recent: [rules],
      last: rules,
      home: '/talks',
      appearance: 'dark',
      window: { x: 0, y: 0, width: 1280, height: 720, isMaximized: false },
    },
    [`drafts/${nameFor(rules)}.json`]: {
      version: 1,
      files: [{ path: 'go.txt', text: 'draft', isConflicted: false, base: nameFor(TALK['go.txt']) }],
    },
  });
  const { page, editorText } = await openStudio([], { userData });
  await expect.poll(editorText).toBe('draft');
  expect(await page.evaluate(() => [matchMedia('(prefers-color-scheme: dark)').matches, innerWidth])).toEqual([
    true,
    1280,
  ]);
  expect(await page.getByText('changed on disk').count()).toBe(0);
});

test('version 1 of a demo’s live form is read, with its agreement', async () => {
  const [demo, folder] = [folderWith(TALK), folderWith()];
  const form = { program: 'bash --norc', folder, before: 'true', patience: '3', failOn: '', replace: '', prompt: '' };
  const agreedTo = nameFor(`[["bash","--norc"],${JSON.stringify(folder)},[],["true"],[["status"],["go"],["status"]]]`);
  const userData = asJson({ [`live/${nameFor(path.join(demo, 'rules.txt'))}.json`]: { version: 1, form, agreedTo } });
  const { app, page, click } = await openStudio(['edit', demo], { userData });
  await click('Live');
  expect(await page.getByLabel('Patience').inputValue()).toBe('3');
  await click('Present live');
  await expect.poll(() => stageScreen(app)).toBe('ready\n>');
});

test('version 1 of what Record remembers is read, for each demo its own', async () => {
  const demo = folderWith(TALK);
  const replacements = [{ from: 'me', to: 'demo', isWord: true }];
  const recordings = [
    { program: 'zsh', folder: '/', replacements: [] },
    { demo: path.join(demo, 'rules.txt'), program: 'gdb ./cart', folder: '/talks', replacements },
  ];
  const userData = asJson({ 'record/choices.json': { version: 1, recordings } });
  const { page, click } = await openStudio(['edit', demo], { userData });
  await click('Record');
  await page.getByText('1 replacement from last time').waitFor();
  expect(await page.getByLabel('Program').inputValue()).toBe('gdb ./cart');
});

test('a damaged draft is named in the studio, and outlives the next key and a save', async () => {
  const demo = folderWith(TALK);
  const draft = `drafts/${nameFor(path.join(demo, 'rules.txt'))}`;
  const cutOff = '{"version":1,"files":[{"path":"go.txt","text":"an hour of work","isConflicted":false';
  const userData = folderWith({ [`${draft}.json`]: cutOff });
  const { page, typeAtEnd, save, click } = await openStudio(['edit', demo, '--file', 'go.txt'], { userData });
  const aside = path.join(userData, `${draft}.damaged-1.txt`);
  const banner = page.getByRole('alert').filter({ hasText: aside });
  expect(await banner.textContent()).toContain(`The unsaved text of ${path.basename(demo)} could not be read`);
  await typeAtEnd('x');
  await save();
  expect([readText(aside), await banner.count()]).toEqual([cutOff, 1]);
  await click('Dismiss');
  await expect.poll(() => banner.count()).toBe(0);
});

test('damaged preferences, forms and keys are each set aside and named', async () => {
  const demo = folderWith(TALK);
  const names = ['studio', 'record/choices', `live/${nameFor(path.join(demo, 'rules.txt'))}`, 'keys'];
  const userData = folderWith(Object.fromEntries(names.map((name) => [`${name}.json`, `{"in":"${name}`])));
  const { app, page, click } = await openStudio(['edit', demo], { userData });
  await click('Live');
  await click('Cancel');
  await click('Present');
  await expect.poll(() => stageScreen(app)).toBe('ready\n>');
  for (const name of names) {
    const aside = path.join(userData, `${name}.damaged-1.txt`);
    await expect.poll(() => page.getByText(aside).count()).toBe(1);
    expect(readText(aside)).toBe(`{"in":"${name}`);
  }
});
