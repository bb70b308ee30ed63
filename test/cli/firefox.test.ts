import { pathToFileURL } from 'node:url';
import puppeteer from 'puppeteer-core';
import { expect, onTestFinished, test } from 'vitest';
import { findFirefox } from '../../scripts/setup/browsers';
import { screenOf } from '../support/app';
import { ASKING_TALK, ASKING_TRANSCRIPT, clickThroughAskingTalk } from '../support/asking-talk';
import { exported } from '../support/exported';
import { folderWith } from '../support/files';
import { screenshotOf } from '../support/pixels';
import { flawsIn, monospacedFont, specimenDemo } from '../support/specimen';
import { MARKED_TALK, pointInMarkedTalk } from '../support/spotlight';

/** The exported page in the system's own Firefox, which Playwright cannot drive. */
async function inFirefox(files: Record<string, string | Buffer>) {
  const file = exported(folderWith(files), 'html');
  const browser = await puppeteer.launch({ browser: 'firefox', executablePath: findFirefox() });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors: string[] = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  await page.goto(pathToFileURL(file).href);
  const screen = () => screenOf(page);
  await expect.poll(screen).toMatch(/>$/);
  return { page, screen, errors };
}

test('a clicker takes the page through waits, questions and a heredoc', async () => {
  const { page, screen, errors } = await inFirefox({
    ...ASKING_TALK,
    'rules.txt': ASKING_TALK['rules.txt'].replace('40x12', '60x30'),
  });
  await clickThroughAskingTalk(() => page.keyboard.press('PageDown'), screen);
  expect([await screen(), errors]).toEqual([ASKING_TRANSCRIPT, []]);
});

test('typing, spotlights and Back work, and keys that Firefox has for itself are text', async () => {
  const { page, screen, errors } = await inFirefox(MARKED_TALK);
  await page.keyboard.type("/'");
  await expect.poll(screen).toBe("> /'");
  await page.keyboard.press('PageUp');
  await pointInMarkedTalk(page, screen);
  for (let count = 0; count < 3; count++) await page.keyboard.press('PageUp');
  await expect.poll(screen).toBe('>');
  expect(errors).toEqual([]);
});

test('the specimen is set right, in the demo’s own font', async () => {
  const { page, errors } = await inFirefox({
    ...specimenDemo('@size=74x17\n@font=a.ttf\n'),
    'a.ttf': monospacedFont(),
  });
  await expect.poll(async () => flawsIn(await screenshotOf(page))).toEqual([]);
  expect(errors).toEqual([]);
});
