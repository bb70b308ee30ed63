import type { Page } from 'playwright-core';
import type { Bench } from './harness';
import { inFrames, median, percentile, type Result } from './results';
import { timeUntil } from './time-until';

const ROW = '0019fe68 00402c71 shop!Cart::Checkout+0x141\n';

export async function measureTyping(bench: Bench): Promise<Result[]> {
  const [alone, withStep] = [await timesOfKeys(bench, false), await timesOfKeys(bench, true)];
  const results = (measure: string, times: readonly number[], most: number): Result[] => [
    inFrames(`${measure}, median`, median(times), most),
    inFrames(`${measure}, p95`, percentile(times, 0.95), most),
  ];
  return [
    ...results('Key to preview and problems, 500 responses', alone, 6),
    ...results('Key to preview, screen and problems, with step 501 selected', withStep, 3),
  ];
}

function timesOfKeys(bench: Bench, selectsStep: boolean): Promise<number[]> {
  const numbers = Array.from({ length: 500 }, (_, number) => number);
  const demo = bench.folder({
    'rules.txt': `@prompt=> \n${numbers.map((number) => `step ${number}=${number}.txt\n`).join('')}`,
    'script.txt': `${numbers.map((number) => `step ${number}\n`).join('')}step 250\n`,
    ...Object.fromEntries(
      numbers.map((number) => [
        `${number}.txt`,
        `@if last=499\n${ROW.repeat(8)}@else\n${ROW.repeat(9)}@endif\n@let last=${number}\n`,
      ]),
    ),
  });
  const previewed = (last: string): Record<string, RegExp> => ({
    '.panes .xterm-rows': new RegExp(`${last}$`),
    ...(selectsStep && { '.whole-screen .xterm-rows': new RegExp(`${last}>$`) }),
  });
  return bench.standin(['edit', demo, '--file', '250.txt'], async ({ page }) => {
    if (selectsStep) await page.getByRole('region', { name: 'Script' }).locator('.item').last().click();
    await page.locator('.inputarea').focus();
    await page.keyboard.press('Control+End');
    await page.keyboard.type('@text ok');
    await page.keyboard.press('Home');
    await page.keyboard.press('ArrowRight');
    const taken: number[] = [];
    // Each key makes or mends a fault, which changes both the preview and the problems.
    for (let round = 0; round < 30; round++) {
      await page.waitForTimeout(150);
      taken.push(
        await timeUntil(page, { ...previewed('error 3'), '.status-bar': /^1 problem/ }, () =>
          page.keyboard.press('Delete'),
        ),
      );
      await page.waitForTimeout(150);
      taken.push(
        await timeUntil(page, { ...previewed('ok'), '.status-bar': /^0 problems/ }, () => page.keyboard.press('t')),
      );
      await page.keyboard.press('Escape');
      await page.keyboard.press('ArrowLeft');
    }
    return taken;
  });
}

/** The longest time between two frames while `act` runs, and for a second after. */
async function longestStall(page: Page, act: () => Promise<unknown>): Promise<number> {
  const watch = await page.evaluateHandle(() => {
    const seen = { longest: 0, last: performance.now() };
    const tick = (): void => {
      seen.longest = Math.max(seen.longest, performance.now() - seen.last);
      seen.last = performance.now();
      requestAnimationFrame(tick);
    };
    tick();
    return seen;
  });
  await act();
  await page.waitForTimeout(1000);
  return watch.evaluate(({ longest }) => longest);
}

export async function measureLargeFile(bench: Bench): Promise<Result[]> {
  const demo = bench.folder({ 'rules.txt': 'big=big.txt\n', 'big.txt': ROW.repeat((10 * 2 ** 20) / ROW.length) });
  const stall = await bench.standin(['edit', demo, '--file', 'rules.txt'], async ({ page }) => {
    await page.locator('.view-line').first().waitFor();
    // Found beforehand, since Playwright searches on the page's own thread.
    const { x = 0, y = 0 } = (await page.getByRole('button', { name: 'big big.txt' }).boundingBox()) ?? {};
    return longestStall(page, () =>
      timeUntil(page, { '.view-lines': /Checkout/ }, () => page.mouse.click(x + 5, y + 5)),
    );
  });
  return [inFrames('Longest stall while a 10 MB response opens', stall, 6)];
}
