import { setTimeout as delay } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import type { Bench } from './harness';
import { inFrames, median, ms, percentile, type Result } from './results';
import { ROWS, timeUntil } from './time-until';

const STEPS = 20;
const PATIENCE_MS = 500;
const BASH = ['--', 'env', '-i', 'PS1=> ', 'TERM=xterm', `PATH=${process.env.PATH}`, 'bash', '--norc'];

/** A screenful of coloured lines, the last of which names the step. */
const listing = (step: number): string => `ls -l --color /etc | head -n 15; echo end $((${step}))`;

async function timeOf(page: Page, command: string, ending: RegExp): Promise<number> {
  await page.keyboard.type(command);
  await delay(60);
  return timeUntil(page, { [ROWS]: ending }, () => page.keyboard.press('Enter'));
}

/** The canned answer ends in another word, so a takeover would never pass for a real answer. */
async function listingTimes(page: Page): Promise<number[]> {
  const times: number[] = [];
  for (let step = 0; step < STEPS; step++)
    times.push(await timeOf(page, listing(step), new RegExp(`end ${step}\\s*>$`)));
  return times;
}

export async function measureLive(bench: Bench): Promise<Result[]> {
  const commands = [...Array.from({ length: STEPS }, (_, step) => listing(step)), 'sleep 600'];
  const demo = bench.folder({
    'rules.txt': `@prompt=> \n@size=80x24\n${commands.map((command) => `${command}=canned.txt\n`).join('')}`,
    'script.txt': commands.join('\n'),
    'canned.txt': `${'-rw-r--r-- 1 root root 2981 Jan  1 00:00 canned.conf\n'.repeat(15)}last\n`,
  });
  const args = ['present', demo, '--live', '--patience', String(PATIENCE_MS / 1000), ...BASH];
  const [ours, bare, takeovers]: [number[], number[], number[]] = [[], [], []];
  for (let round = 0; round < 3; round++) {
    await bench.standin(args, async ({ page }) => {
      ours.push(...(await listingTimes(page)));
      takeovers.push((await timeOf(page, 'sleep 600', /sleep 600.*canned\.conf/s)) - PATIENCE_MS);
    });
    bare.push(...(await bench.baseline('xterm', ({ page }) => listingTimes(page))));
  }
  const later = (name: string, at: (times: number[]) => number): Result => ({
    ...inFrames(`A quick live command, ${name}, later than a bare xterm on a pty`, at(ours) - at(bare), 3),
    from: `${ms(at(ours))} − ${ms(at(bare))}`,
  });
  return [
    later('median', median),
    later('p95', (times) => percentile(times, 0.95)),
    inFrames('A takeover after its deadline, worst of 3', Math.max(...takeovers), 3),
  ];
}
