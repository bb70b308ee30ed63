import { setTimeout as delay } from 'node:timers/promises';
import type { Bridge } from '../../shared/ipc';
import { SETTINGS, type Setting } from './displays';
import type { Bench, Running } from './harness';
import { inFrames, type Result, ratioOf } from './results';
import { filesOfTalk, LONG_TALK, screenBefore } from './talk';
import { ROWS, timeUntil } from './time-until';

declare const standin: Bridge;

/** Long enough that its last steps have a full scrollback to draw, as the long talk's have. */
const SHORT_TALK = 70;
/** The first jump of a show is to its very end. */
const STEPS_FROM_THE_END = [0, 13, 6, 19, 2, 10, 17, 4, 11, 8];
const STEPS_ALL_OVER = [3, 250, 421, 37, 334];
const PAUSE_MS = 200;

interface Times {
  readonly jumps: number[];
  readonly backs: number[];
}

/** Jumps to each step as a click in the presenter console's outline does, and then presses Back. */
function timesIn(bench: Bench, length: number, steps: readonly number[], setting: Setting): Promise<Times> {
  const jumpTo = (step: number): void => {
    dispatchEvent(new Event('begin'));
    standin.drive({ kind: 'jump', step });
  };
  const visit = async ({ page }: Running): Promise<Times> => {
    const times: Times = { jumps: [], backs: [] };
    for (const step of steps) {
      times.jumps.push(await timeUntil(page, { [ROWS]: screenBefore(step) }, () => page.evaluate(jumpTo, step)));
      await delay(PAUSE_MS);
      times.backs.push(await timeUntil(page, { [ROWS]: screenBefore(step - 1) }, () => page.keyboard.press('PageUp')));
      await delay(PAUSE_MS);
    }
    return times;
  };
  return bench.standin(['present', bench.folder(filesOfTalk(length))], visit, setting);
}

function meanNearTheEnd({ jumps, backs }: Times): number {
  const times = [jumps, backs].flatMap((all) => all.slice(0, STEPS_FROM_THE_END.length));
  return times.reduce((sum, time) => sum + time) / times.length;
}

export async function measureJumps(bench: Bench): Promise<Result[]> {
  const nearTheEnd = (length: number): number[] => STEPS_FROM_THE_END.map((distance) => length - distance);
  const results: Result[] = [];
  for (const setting of SETTINGS) {
    const long = await timesIn(bench, LONG_TALK, [...nearTheEnd(LONG_TALK), ...STEPS_ALL_OVER], setting);
    const short = await timesIn(bench, SHORT_TALK, nearTheEnd(SHORT_TALK), setting);
    results.push(
      inFrames(`A jump, worst of ${long.jumps.length}, ${setting}`, Math.max(...long.jumps), 3),
      inFrames(`Back, worst of ${long.backs.length}, ${setting}`, Math.max(...long.backs), 3),
      {
        measure: `Jumps and Back at the end of ${LONG_TALK} steps, over the same in ${SHORT_TALK}, ${setting}`,
        ...ratioOf(meanNearTheEnd(long), meanNearTheEnd(short)),
        most: 1.2,
      },
    );
  }
  return results;
}
