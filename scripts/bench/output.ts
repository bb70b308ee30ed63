import { setTimeout as delay } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import type { Bridge } from '../../shared/ipc';
import { withCarriageReturns } from '../../shared/terminal/escapes';
import { SETTINGS, type Setting } from './displays';
import type { Bench, Running } from './harness';
import { inFrames, median, ms, type Result, ratioOf } from './results';
import { outputOfTalk } from './talk';
import { ROWS, timeUntil } from './time-until';

declare const standin: Bridge;
declare const writeStraight: (text: string) => void;

const RULES = '@prompt=> \n@size=80x24\ngo=go.txt\n';
const UNPACED = `${RULES}@line-delay=0\n`;

const dump = (lines: number, tag = ''): string =>
  Array.from({ length: lines }, (_, line) => `${line.toString(16).padStart(8, '0')}  8b ff 55 8b ec 83 ${tag}\n`).join(
    '',
  );

async function runGo(page: Page, ending: RegExp): Promise<number> {
  await page.keyboard.type('go');
  return timeUntil(page, { [ROWS]: ending }, () => page.keyboard.press('Enter'));
}

export async function measurePace(bench: Bench): Promise<Result[]> {
  const demo = bench.folder({ 'rules.txt': RULES, 'go.txt': `${dump(9999)}end\n` });
  const time = await bench.standin(['present', demo], ({ page }) => runGo(page, /end\s*>$/));
  return [{ measure: '10,000 lines at 1 ms, over 10 s', ratio: time / 10_000, most: 1.02, from: ms(time) }];
}

export async function measureInterrupt(bench: Bench): Promise<Result[]> {
  const results: Result[] = [];
  for (const [pace, rules] of Object.entries({ paced: RULES, unpaced: UNPACED })) {
    const demo = bench.folder({ 'rules.txt': rules, 'go.txt': dump(1_000_000) });
    const times = await bench.standin(['present', demo], async ({ page }) => {
      const taken: number[] = [];
      for (let round = 0; round < 15; round++) {
        await runGo(page, /ec 83$/);
        await delay(50 + round * 7);
        taken.push(await timeUntil(page, { [ROWS]: /\^C\s*>$/ }, () => page.keyboard.press('Control+c')));
      }
      return taken;
    });
    results.push(inFrames(`Ctrl+C in a million ${pace} lines, worst of 15`, Math.max(...times), 3));
  }
  return results;
}

/** How many characters the stage's page is sent while `act` runs. */
async function charactersSent(page: Page, act: () => Promise<unknown>): Promise<number> {
  const count = await page.evaluateHandle(() => {
    const lengths: number[] = [];
    return { lengths, stop: standin.onOutput(({ text }) => void lengths.push(text.length)) };
  });
  await act();
  return count.evaluate(({ lengths, stop }) => {
    stop();
    return lengths.reduce((sum, length) => sum + length, 0);
  });
}

async function medianOfThree(once: () => Promise<number>): Promise<number> {
  const times: number[] = [];
  while (times.length < 3) times.push(await once());
  return median(times);
}

/** The stage's speed at `lines`, over that of xterm when its page holds them already. Each has one round to warm up. */
async function speedOverXterm(
  bench: Bench,
  lines: string,
  setting: Setting,
  isSkipped: boolean,
): Promise<Pick<Result, 'ratio' | 'from'>> {
  const text = `${lines}end\n`;
  const onStage = async ({ page }: Running): Promise<number> => {
    const play = (): Promise<number> => runGo(page, /end\s*>$/);
    const sent = await charactersSent(page, play);
    if (sent < text.length !== isSkipped) throw new Error(`The stage drew ${sent} of ${text.length} characters.`);
    return medianOfThree(play);
  };
  const inXterm = async ({ page, pages }: Running): Promise<number> => {
    const whole = `${withCarriageReturns(text)}> `;
    const copies = await Promise.all(pages.map((each) => each.evaluateHandle((held) => ({ held }), whole)));
    const writeAll = (): Promise<unknown> =>
      Promise.all(copies.map((copy) => copy.evaluate(({ held }) => writeStraight(held))));
    const play = async (): Promise<number> => {
      for (const each of pages)
        await timeUntil(each, { [ROWS]: /> go$/ }, () => each.evaluate(() => writeStraight('\r\n> go')));
      return timeUntil(page, { [ROWS]: /end\s*>$/ }, writeAll);
    };
    await play();
    return medianOfThree(play);
  };
  const demo = bench.folder({ 'rules.txt': UNPACED, 'go.txt': text });
  const ours = await bench.standin(['present', demo], onStage, setting);
  return ratioOf(await bench.baseline('xterm', inXterm, setting), ours);
}

export async function measureOutput(bench: Bench): Promise<Result[]> {
  const lines = outputOfTalk().repeat(4);
  const results: Result[] = [];
  for (const setting of SETTINGS) {
    const measure = `Output that is all drawn, speed over xterm's own, ${setting}`;
    results.push({ measure, ...(await speedOverXterm(bench, lines, setting, false)), least: 0.9 });
  }
  return results;
}

export async function measureSkipping(bench: Bench): Promise<Result[]> {
  const measure =
    'A flood of which the stage skips most lines, speed over an xterm that parses all (not like for like)';
  return [{ measure, ...(await speedOverXterm(bench, dump(300_000), 'alone', true)) }];
}

export async function measureSpotlight(bench: Bench): Promise<Result[]> {
  // The marks are by turns on the screen and far up in the scrollback.
  const marks = Array.from({ length: 20 }, (_, turn) =>
    (turn % 2 ? turn * 31 : 899 - turn).toString(16).padStart(8, '0'),
  );
  const demo = bench.folder({
    'rules.txt': UNPACED,
    'script.txt': `go\n${marks.map((mark) => `@mark ${mark}\n`).join('')}`,
    'go.txt': `${dump(900, '\x1b[32mmov\x1b[0m edi,edi')}end\n`,
  });
  const times = await bench.standin(['present', demo], async ({ page }) => {
    const taken: number[] = [];
    await runGo(page, /end\s*>$/);
    for (const [turn, mark] of marks.entries()) {
      await delay(100 + turn);
      const shown = { '.spotlight': new RegExp(mark), [ROWS]: new RegExp(mark) };
      taken.push(await timeUntil(page, shown, () => page.keyboard.press('PageDown')));
    }
    return taken;
  });
  return [inFrames('A spotlight in 900 lines, worst of 20', Math.max(...times), 3)];
}
