import { setTimeout as delay } from 'node:timers/promises';
import { SETTINGS } from './displays';
import type { Bench, Running } from './harness';
import { percentile, type Result, ratioOf } from './results';
import { filesOfTalk, LONG_TALK } from './talk';
import { ROWS, timeUntil } from './time-until';

const ROUNDS = 2;
const KEYS = 150;

/** Each key is pressed at another point of the frame, so that waiting for a frame averages out. */
async function echoTimes({ page }: Running): Promise<number[]> {
  const times: number[] = [];
  for (let key = 0; key < KEYS; key++) {
    const letter = 'abcdefghij'.charAt(key % 10);
    await delay(20 + ((key * 7) % 17));
    times.push(await timeUntil(page, { [ROWS]: new RegExp(`${letter}$`) }, () => page.keyboard.press(letter)));
    if (key % 50 === 49) await page.keyboard.press('Control+u');
  }
  return times;
}

export async function measureEcho(bench: Bench): Promise<Result[]> {
  const args = ['present', bench.folder(filesOfTalk()), '--from', String(LONG_TALK - 1)];
  const results: Result[] = [];
  for (const setting of SETTINGS) {
    const [ours, bare]: [number[], number[]] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      ours.push(...(await bench.standin(args, echoTimes, setting)));
      bare.push(...(await bench.baseline('xterm', echoTimes, setting)));
    }
    const at = (name: string, share: number, most: number): Result => ({
      measure: `Key to echo, ${name}, over a bare xterm on a pty, ${setting}`,
      ...ratioOf(percentile(ours, share), percentile(bare, share)),
      most,
    });
    results.push(at('median', 0.5, 1), at('p99', 0.99, 1.5));
  }
  return results;
}
