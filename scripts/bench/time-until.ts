import type { Page } from 'playwright-core';

export const ROWS = '.xterm-rows';

/**
 * From the last key that `act` presses until the text of each selector matches its pattern. What presses no key sends
 * the window a `begin` event, so that the debugger's own delay is never counted.
 */
export async function timeUntil(
  page: Page,
  expected: Readonly<Record<string, RegExp>>,
  act: () => Promise<unknown>,
): Promise<number> {
  const watch = await page.evaluateHandle((patterns) => {
    let began = Number.NaN;
    const restart = (event: Event): void => {
      began = event.timeStamp;
    };
    const starts = ['keydown', 'begin'];
    for (const type of starts) addEventListener(type, restart, { capture: true });
    const time = new Promise<number>((resolve) => {
      const observer = new MutationObserver(() => {
        const textOf = (selector: string): string =>
          document.querySelector(selector)?.textContent?.replaceAll('\u00a0', ' ').trimEnd() ?? '';
        if (!Object.entries(patterns).every(([selector, pattern]) => pattern.test(textOf(selector)))) return;
        observer.disconnect();
        for (const type of starts) removeEventListener(type, restart, { capture: true });
        resolve(performance.now() - began);
      });
      observer.observe(document.body, { subtree: true, childList: true, characterData: true });
    });
    return { time };
  }, expected);
  await act();
  return watch.evaluate(({ time }) => time);
}
