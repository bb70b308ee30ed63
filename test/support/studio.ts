import path from 'node:path';
import axe from 'axe-core';
import type { ElectronApplication, Page } from 'playwright-core';
import { expect } from 'vitest';
import { launch, pageOf, screenOf, TALK } from './app';
import { folderWith } from './files';

/** Opens the studio with a home folder of its own, for its documents and its trash. */
export async function openStudio(
  args: string[] = [],
  { home = folderWith({ 'Documents/.keep': '' }), ...options } = {},
) {
  const env = { HOME: home, XDG_DATA_HOME: path.join(home, 'data'), XDG_CONFIG_HOME: path.join(home, 'config') };
  const launched = await launch(args, { env, ...options });
  await launched.app.evaluate(
    ({ app }, documents) => app.setPath('documents', documents),
    path.join(home, 'Documents'),
  );
  const page = await pageOf(launched.app, 'studio');
  page.setDefaultTimeout(15_000);
  const errors: string[] = [];
  page.on('pageerror', (error) => error.message === 'Canceled' || errors.push(error.message));
  await page.locator('h1').waitFor();
  const area = (name: string) => page.getByRole('region', { name, exact: true });
  return {
    ...launched,
    page,
    home,
    errors,
    area,
    click: (name: string | RegExp) =>
      page
        .getByRole('button', { name, exact: typeof name === 'string' })
        .last()
        .click(),
    fill: (label: string, text: string) => page.getByLabel(label, { exact: true }).last().fill(text),
    editorText: () =>
      page.locator('.text-editor .view-line').evaluateAll((lines) =>
        lines
          .sort((a, b) => a.offsetTop - b.offsetTop)
          .map((line) => line.textContent.replaceAll('\u00a0', ' '))
          .join('\n'),
      ),
    async typeAtEnd(text: string) {
      await page.locator('.text-editor .inputarea').focus();
      await page.keyboard.press('Control+End');
      await page.keyboard.type(text);
    },
    panes: async () =>
      Promise.all([
        ...((await page.locator('.whole-screen').count()) > 0 ? [screenOf(page, '.whole-screen')] : []),
        ...Array.from({ length: await page.locator('.panes > .pane').count() }, (_, n) =>
          screenOf(page, `.panes > .pane:nth-of-type(${n + 1})`),
        ),
      ]),
    async save() {
      await page.keyboard.press('Control+s');
      await expect.poll(() => page.locator('.toolbar [role=status]').textContent()).toBe('Saved');
    },
  };
}

export async function edit(files: Record<string, string | Buffer> = TALK, file = 'status.txt') {
  const folder = folderWith(files);
  const studio = await openStudio(['edit', folder, '--file', file]);
  await studio.page.locator('.text-editor .view-line').first().waitFor();
  return { ...studio, folder };
}

export const BASH = 'env "PS1=> " bash --norc';

export async function enterInRecording(page: Page, line: string) {
  const before = await screenOf(page, 'dialog');
  await page.keyboard.type(`${line}\n`);
  await expect.poll(async () => (await screenOf(page, 'dialog')).slice(before.length)).toMatch(/\n>$/);
}

export async function recordInBash({ page, click, fill }, ...commands: string[]) {
  await click('Record');
  await fill('Program', BASH);
  await click('Start recording');
  await expect.poll(() => screenOf(page, 'dialog')).toBe('>');
  for (const command of commands) await enterInRecording(page, command);
}

export async function seriousFindings(page: Page) {
  if (await page.evaluate('typeof axe === "undefined"')) await page.evaluate(axe.source);
  const { violations } = await page.evaluate('axe.run()');
  return violations
    .filter(({ impact }) => /serious|critical/.test(impact))
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

/** The system's own dialog is the one thing in the studio that cannot be driven. */
export const answerSaveDialog = (app: ElectronApplication, filePath: string) =>
  app.evaluate(({ dialog }, chosen) => void Object.assign(dialog, { showSaveDialog: async () => chosen }), {
    canceled: false,
    filePath,
  });
