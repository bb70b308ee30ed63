import { setTimeout as delay } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import type { Bridge } from '../../shared/ipc';
import { type Bench, inFrames, median, ms, percentile, type Result, timeUntil } from './harness';

declare const standin: Bridge;
declare const writeStraight: (text: string) => void;

const ROWS = '.xterm-rows';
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

/** Each key is pressed at another point of the frame, so that waiting for a frame averages out. */
async function echoTimes(page: Page): Promise<number[]> {
  const times: number[] = [];
  for (let key = 0; key < 250; key++) {
    const letter = 'abcdefghij'.charAt(key % 10);
    await delay(20 + ((key * 7) % 17));
    times.push(await timeUntil(page, { [ROWS]: new RegExp(`${letter}$`) }, () => page.keyboard.press(letter)));
    if (key % 50 === 49) await page.keyboard.press('Control+u');
  }
  return times;
}

export async function measureEcho(bench: Bench): Promise<Result[]> {
  const demo = bench.folder({ 'rules.txt': RULES, 'go.txt': '' });
  const [ours, bare]: [number[], number[]] = [[], []];
  for (let round = 0; round < 3; round++) {
    ours.push(...(await bench.standin(['present', demo], ({ page }) => echoTimes(page))));
    bare.push(...(await bench.baseline('xterm', ({ page }) => echoTimes(page))));
  }
  const at = (name: string, share: number, most: number): Result => ({
    measure: `Key to echo, ${name}, over a bare xterm on a pty`,
    ratio: percentile(ours, share) / percentile(bare, share),
    most,
    from: `${ms(percentile(ours, share))} / ${ms(percentile(bare, share))}`,
  });
  return [at('median', 0.5, 1), at('p99', 0.99, 1.5)];
}

export async function measureThroughput(bench: Bench): Promise<Result[]> {
  const text = `${dump(300_000)}end\n`;
  const fiveTimes = async (once: () => Promise<number>): Promise<number> => {
    const times: number[] = [];
    while (times.length < 5) times.push(await once());
    return median(times);
  };
  const demo = bench.folder({ 'rules.txt': UNPACED, 'go.txt': text });
  const ours = await bench.standin(['present', demo], ({ page }) => fiveTimes(() => runGo(page, /end\s*>$/)));
  const bare = await bench.baseline('xterm', async ({ page }) => {
    const held = await page.evaluateHandle((lines) => ({ lines }), `${text.replaceAll('\n', '\r\n')}> `);
    return fiveTimes(async () => {
      await timeUntil(page, { [ROWS]: /go$/ }, () => page.evaluate(() => writeStraight('go')));
      return timeUntil(page, { [ROWS]: /end\s*>$/ }, () => held.evaluate(({ lines }) => writeStraight(lines)));
    });
  });
  return [
    {
      measure: 'Unpaced output, speed over writing straight to xterm',
      ratio: bare / ours,
      least: 0.9,
      from: `300,000 lines: ${ms(bare)} / ${ms(ours)}`,
    },
  ];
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

export async function measureJumps(bench: Bench): Promise<Result[]> {
  const steps = Array.from({ length: 500 }, (_, step) => step);
  const demo = bench.folder({
    'rules.txt': `@prompt=> \n@size=80x24\n${steps.map((step) => `step ${step}=${step}.txt\n`).join('')}`,
    'script.txt': steps.map((step) => `step ${step}\n`).join(''),
    ...Object.fromEntries(
      steps.map((step) => [`${step}.txt`, `@let last=${step}\n${dump(30, `\x1b[32mof ${step}\x1b[0m`)}`]),
    ),
  });
  const { jumps, backs } = await bench.standin(['present', demo], async ({ page }) => {
    const times = { jumps: [] as number[], backs: [] as number[] };
    const before = (step: number): Record<string, RegExp> => ({ [ROWS]: new RegExp(`of ${step - 1}\\s*>$`) });
    for (const step of [500, 3, 250, 499, 100, 420, 37, 333, 480, 12]) {
      times.jumps.push(
        await timeUntil(page, before(step), () =>
          page.evaluate((to) => standin.drive({ kind: 'jump', step: to }), step),
        ),
      );
      await delay(100);
      times.backs.push(await timeUntil(page, before(step - 1), () => page.keyboard.press('PageUp')));
      await delay(100);
    }
    return times;
  });
  return [
    inFrames('A jump in a 500-step talk, worst of 10', Math.max(...jumps), 6),
    inFrames('Back in that talk, worst of 10', Math.max(...backs), 6),
  ];
}
