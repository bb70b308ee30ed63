import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { executableIn } from '../main/cli/electron';
import { DISPLAY_SIZES, withDisplays } from './bench/displays';
import { measureEcho } from './bench/echo';
import { Bench } from './bench/harness';
import { measureJumps } from './bench/jumps';
import { measureLaunch } from './bench/launch';
import { measureLive } from './bench/live';
import { measureInterrupt, measureOutput, measurePace, measureSkipping, measureSpotlight } from './bench/output';
import { type Result, tableOf } from './bench/results';
import { measureChecking, measureFrames, measureImport, measureMasking, measureScaling } from './bench/scaling';
import { measureLargeFile, measureTyping } from './bench/studio';
import { measureVideo } from './bench/video';
import { ensureBuilt } from './build';
import { electronRuntime } from './setup/electron-runtime';
import { ensurePackages, TWO_DISPLAYS, VIRTUAL_DISPLAY } from './setup/system-packages';

const BENCHMARKS: Readonly<Record<string, (bench: Bench) => Promise<Result[]>>> = {
  launch: measureLaunch,
  echo: measureEcho,
  jumps: measureJumps,
  output: measureOutput,
  skipping: measureSkipping,
  pace: measurePace,
  interrupt: measureInterrupt,
  spotlight: measureSpotlight,
  live: measureLive,
  typing: measureTyping,
  'large-file': measureLargeFile,
  scaling: measureScaling,
  checking: measureChecking,
  import: measureImport,
  masking: measureMasking,
  frames: measureFrames,
  video: measureVideo,
};

function readArguments(args: string[]): { names: string[]; runs: number } {
  const options = { runs: { type: 'string', default: '1' } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const known = Object.keys(BENCHMARKS);
  const unknown = positionals.find((name) => !known.includes(name));
  if (unknown) throw new Error(`There is no benchmark "${unknown}". Choose from: ${known.join(', ')}.`);
  if (!/^[1-9]\d*$/.test(values.runs)) throw new Error(`--runs takes a whole number from 1, not "${values.runs}".`);
  return { names: positionals.length > 0 ? positionals : known, runs: Number(values.runs) };
}

/** A run is all of the benchmarks in turn, so that a slow minute of the machine spoils one run of a row, and not all. */
async function resultsOf(bench: Bench, names: readonly string[], runs: number): Promise<Result[]> {
  const results: Result[] = [];
  for (let run = 1; run <= runs; run++) {
    for (const [name, measure] of Object.entries(BENCHMARKS).filter(([known]) => names.includes(known))) {
      const began = Date.now();
      const measured = await measure(bench);
      const ratios = measured.map(({ ratio }) => ratio.toFixed(2)).join(', ');
      console.error(`Run ${run} of ${runs}, ${name}: ${ratios} (${Math.round((Date.now() - began) / 1000)} s)`);
      results.push(...measured);
    }
  }
  return results;
}

/** Arguments name the benchmarks to run, and `--runs N` repeats them. A missed target is reported, and is no failure. */
export async function main(args: string[]): Promise<number> {
  const { names, runs } = readArguments(args);
  if (process.platform !== 'linux') throw new Error('The benchmarks need Linux, for its virtual displays and /proc.');
  ensurePackages([...VIRTUAL_DISPLAY, ...TWO_DISPLAYS]);
  await ensureBuilt();
  const electron = executableIn(await electronRuntime());
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'standin-bench-'));
  try {
    const results = await withDisplays(async (displays) =>
      resultsOf(await Bench.prepare(electron, scratch, displays), names, runs),
    );
    const machine = `${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, Node ${process.versions.node}`;
    console.log(`\n${machine}, ${DISPLAY_SIZES}\n\n${tableOf(results)}`);
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
  return 0;
}
