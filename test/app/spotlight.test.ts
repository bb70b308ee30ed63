import { expect, test } from 'vitest';
import { THEME_NAMES } from '../../shared/terminal/themes';
import { onOwnDisplay, pageOf, present, xdotool } from '../support/app';
import { dragOver, litOn, MARKED_TALK, middleOf } from '../support/spotlight';

onOwnDisplay();

async function afterDump(args: string[] = [], files = {}) {
  const shown = await present({ ...MARKED_TALK, ...files }, args);
  xdotool('type', 'dump 0042\n');
  await expect.poll(shown.screen).toMatch(/last\n>$/);
  return shown;
}

test('each Next lights a mark on both screens, scrolling to it, and the next command puts it out', async () => {
  const { app, stage, screen } = await afterDump(['--rehearse']);
  const presenter = await pageOf(app, 'presenter');
  await expect
    .poll(() => presenter.getByRole('region', { name: 'Next command' }).innerText())
    .toMatch(/Next spotlights\s+0042/i);
  xdotool('key', 'Next');
  for (const page of [stage, presenter]) await expect.poll(() => litOn(page)).toEqual(['0042', '00', '42']);
  xdotool('key', 'Next');
  for (const page of [stage, presenter]) await expect.poll(() => litOn(page)).toEqual(['世界 top']);
  await expect.poll(screen).toContain('世界 top');
  xdotool('key', 'ctrl+shift+t', 'Prior');
  await expect.poll(() => litOn(stage)).toEqual(['0042', '00', '42']);
  xdotool('key', 'Next', 'Next');
  await expect.poll(screen).toMatch(/last\n> bye$/);
  for (const page of [stage, presenter]) await expect.poll(() => litOn(page)).toEqual([]);
});

test('a drag lights what it covers, on the stage or the mirror, and a click nothing', async () => {
  const { app, stage, screen } = await afterDump(['--rehearse']);
  const presenter = await pageOf(app, 'presenter');
  const before = await screen();
  await dragOver(stage, '', [10, 1], [10, 1]);
  await dragOver(stage, '', [10, 20], [10, 30]);
  await presenter.getByRole('button', { name: 'Next theme' }).click();
  expect(await litOn(stage)).toEqual([]);
  await dragOver(stage, '', [10, 2], [10, 0]);
  await expect.poll(() => litOn(presenter)).toEqual(['las']);
  await dragOver(presenter, '.mirror', [9, 0], [10, 30]);
  await expect.poll(() => litOn(stage)).toEqual(['42', 'last']);
  xdotool('key', 'Prior');
  await expect.poll(() => litOn(stage)).toEqual([]);
  expect(await screen()).toBe(before);
});

test('in every theme the mark is black on yellow, and the rest has far less contrast', async () => {
  const { app, stage } = await afterDump();
  /** The greatest contrast between two pixels of some cells, as WCAG counts it. */
  const contrastIn = async (row: number, from: number, to: number) => {
    const [[x, top], [right, bottom]] = [
      await middleOf(stage, '', row - 0.3, from),
      await middleOf(stage, '', row + 0.3, to),
    ];
    const rectangle = {
      x: Math.round(x),
      y: Math.round(top),
      width: Math.round(right - x),
      height: Math.round(bottom - top),
    };
    return app.evaluate(async ({ BrowserWindow }, area) => {
      const bytes = (await BrowserWindow.getAllWindows()[0].webContents.capturePage(area)).toBitmap();
      const linear = (byte: number) => ((byte / 255 + 0.055) / 1.055) ** 2.4;
      const lights = Array.from(
        { length: bytes.length / 4 },
        (_, at) =>
          0.05 +
          0.0722 * linear(bytes[4 * at]) +
          0.7152 * linear(bytes[4 * at + 1]) +
          0.2126 * linear(bytes[4 * at + 2]),
      );
      return Math.max(...lights) / Math.min(...lights);
    }, rectangle);
  };
  xdotool('key', 'Next');
  await expect.poll(() => litOn(stage)).toHaveLength(3);
  for (const theme of THEME_NAMES) {
    await expect.poll(() => contrastIn(7, 3, 6), { message: theme }).toBeGreaterThan(12);
    await expect.poll(() => contrastIn(10, 1, 3), { message: theme }).toBeLessThan(3.5);
    const background = await stage.evaluate(
      () => document.body.style.background + document.querySelector('.xterm-rows').computedStyleMap().get('color'),
    );
    xdotool('key', 'ctrl+shift+t');
    await expect
      .poll(() =>
        stage.evaluate(
          () => document.body.style.background + document.querySelector('.xterm-rows').computedStyleMap().get('color'),
        ),
      )
      .not.toBe(background);
  }
});

test('a step’s notes stay up beside the next one’s, and an answer that is too tall is announced', async () => {
  const { app, screen } = await present(MARKED_TALK, ['--rehearse']);
  const presenter = await pageOf(app, 'presenter');
  const textOf = (name: string) => () => presenter.getByRole('region', { name }).innerText();
  await expect.poll(textOf('Notes')).toMatch(/^Next dump 0042\s+Find the address\.$/i);
  await expect.poll(textOf('Next command')).toContain('The next answer takes 36 rows, and the stage has 12.');
  xdotool('type', 'dump 0042\n');
  await expect.poll(screen).toMatch(/last\n>$/);
  await expect.poll(textOf('Notes')).toMatch(/^Now dump 0042\s+Find the address\.\s+Next bye\s+Say goodbye\.$/i);
  expect(await textOf('Next command')()).not.toContain('rows');
});
