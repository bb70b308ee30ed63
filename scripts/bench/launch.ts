import type { Page } from 'playwright-core';
import { SETTINGS, type Setting } from './displays';
import type { Bench, Running } from './harness';
import { mb, median, type Result, ratioOf } from './results';
import { filesOfTalk } from './talk';

const ROUNDS = 5;

interface Launch {
  readonly toStage: number;
  readonly toAllWindows: number;
  readonly megabytes: number;
}

function firstTextAt(page: Page): Promise<number> {
  return page.evaluate(
    () => performance.timeOrigin + (performance.getEntriesByName('first-contentful-paint')[0]?.startTime ?? Number.NaN),
  );
}

async function launchOf({ page, pages, spawnedAt, megabytes }: Running): Promise<Launch> {
  const toAllWindows = Math.max(...(await Promise.all(pages.map(firstTextAt)))) - spawnedAt;
  return { toStage: (await firstTextAt(page)) - spawnedAt, toAllWindows, megabytes };
}

async function launchesIn(bench: Bench, demo: string, setting: Setting): Promise<Result[]> {
  const [ours, empty]: [Launch[], Launch[]] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    ours.push(await bench.standin(['present', demo], launchOf, setting));
    empty.push(await bench.baseline('empty', launchOf, setting));
  }
  const row = (name: string, figure: keyof Launch, spell?: typeof mb): Result => ({
    measure: `${name}, over ${setting === 'alone' ? 'an empty window' : 'two empty windows'}, ${setting}`,
    ...ratioOf(median(ours.map((launch) => launch[figure])), median(empty.map((launch) => launch[figure])), spell),
    most: 1.2,
  });
  return [
    row('Launch to the first prompt', 'toStage'),
    ...(setting === 'alone' ? [] : [row('Launch until both windows have text', 'toAllWindows')]),
    row('Memory', 'megabytes', mb),
  ];
}

export async function measureLaunch(bench: Bench): Promise<Result[]> {
  const demo = bench.folder(filesOfTalk());
  const results: Result[] = [];
  for (const setting of SETTINGS) results.push(...(await launchesIn(bench, demo, setting)));
  return results;
}
