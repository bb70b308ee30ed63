import fs from 'node:fs';
import path from 'node:path';
import { loadDemo } from '../../main/files/load';
import { installed } from '../../main/installation';
import { filmOf } from '../../shared/show/film';
import { DEFAULT_GRID } from '../../shared/show/look';
import { cost } from './cost';
import type { Bench } from './harness';
import { mb, type Result, ratioOf } from './results';
import { filesOfTalk } from './talk';

/** Node's heap takes the first thirty steps or so to reach its working size. */
const STEPS = { short: 40, long: 120 };

export async function measureVideo(bench: Bench): Promise<Result[]> {
  const folder = bench.folder();
  const deadlock = installed('demos', 'deadlock');
  const [short, long] = [bench.folder(filesOfTalk(STEPS.short)), bench.folder(filesOfTalk(STEPS.long))];
  return ['gif', 'mp4'].flatMap((format): Result[] => {
    const [name, file] = [format.toUpperCase(), path.join(folder, `video.${format}`)];
    const make = (demo: string): { time: number; megabytes: number; bytes: number } => ({
      ...cost(['export', demo, '--to', format, '-o', file]),
      bytes: fs.statSync(file).size,
    });
    const [ofDeadlock, ofShort, ofLong] = [make(deadlock), make(short), make(long)];
    const size = { measure: 'Deadlock’s GIF, over 2 MB', ...ratioOf(ofDeadlock.bytes, 2e6, kb), most: 1 };
    return [
      {
        measure: `${name} of deadlock: playing over making`,
        ...ratioOf(playingMs(deadlock), ofDeadlock.time, seconds),
        least: 5,
      },
      {
        measure: `${name} of the talk: playing over making`,
        ...ratioOf(playingMs(long), ofLong.time, seconds),
        least: 5,
      },
      {
        measure: `${name} of the talk: memory, ${STEPS.long} steps over ${STEPS.short}`,
        ...ratioOf(ofLong.megabytes, ofShort.megabytes, mb),
        most: 1.2,
      },
      ...(format === 'gif' ? [size] : []),
    ];
  });
}

const seconds = (ms: number): string => `${(ms / 1000).toFixed(1)} s`;
const kb = (bytes: number): string => `${Math.round(bytes / 1000)} kB`;

function playingMs(demo: string): number {
  return [...filmOf(loadDemo(demo).demo, DEFAULT_GRID)].at(-1)?.ms ?? 0;
}
