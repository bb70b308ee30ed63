import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { executableIn } from '../main/cli/electron';
import { Bench } from './bench/harness';
import { measureLaunch } from './bench/launch';
import { measureLive } from './bench/live';
import { measureChecking, measureFrames, measureImport, measureScaling } from './bench/scaling';
import {
  measureEcho,
  measureInterrupt,
  measureJumps,
  measurePace,
  measureSpotlight,
  measureThroughput,
} from './bench/stage';
import { measureLargeFile, measureTyping } from './bench/studio';
import { ensureBuilt } from './build';
import { electronRuntime } from './setup/electron-runtime';
import { ensurePackages, VIRTUAL_DISPLAY } from './setup/system-packages';
import { startXvfb } from './setup/virtual-display';

const BENCHMARKS = {
  pace: measurePace,
  interrupt: measureInterrupt,
  scaling: measureScaling,
  checking: measureChecking,
  launch: measureLaunch,
  echo: measureEcho,
  throughput: measureThroughput,
  spotlight: measureSpotlight,
  jumps: measureJumps,
  live: measureLive,
  typing: measureTyping,
  'large-file': measureLargeFile,
  import: measureImport,
  frames: measureFrames,
};

/** Arguments name the benchmarks to run. A missed target is reported, and is no failure. */
export async function main(names: string[]): Promise<number> {
  const unknown = names.find((name) => !Object.hasOwn(BENCHMARKS, name));
  if (unknown)
    throw new Error(`There is no benchmark "${unknown}". Choose from: ${Object.keys(BENCHMARKS).join(', ')}.`);
  if (process.platform !== 'linux') throw new Error('The benchmarks need Linux, for Xvfb and /proc.');
  ensurePackages(VIRTUAL_DISPLAY);
  await ensureBuilt();
  const electron = executableIn(await electronRuntime());
  const display = await startXvfb();
  process.env.DISPLAY = display.name;
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'standin-bench-'));
  try {
    const bench = await Bench.prepare(electron, scratch);
    console.log(
      `${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, Node ${process.versions.node}, Xvfb at 1920x1080\n`,
    );
    console.log('| Measure | Ratio | Target | Met | From |\n| --- | --- | --- | --- | --- |');
    for (const [name, measure] of Object.entries(BENCHMARKS)) {
      if (names.length > 0 && !names.includes(name)) continue;
      for (const { measure: label, ratio, most, least, from } of await measure(bench)) {
        const isMet = ratio <= (most ?? Infinity) && ratio >= (least ?? -Infinity);
        console.log(
          `| ${label} | ${ratio.toFixed(ratio < 2 ? 3 : 1)} | ${most ? `≤ ${most}` : `≥ ${least}`} | ${isMet ? 'yes' : '**no**'} | ${from} |`,
        );
      }
    }
  } finally {
    await display.stop();
    fs.rmSync(scratch, { recursive: true, force: true });
  }
  return 0;
}
