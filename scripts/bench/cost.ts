import { spawnSync } from 'node:child_process';
import { installed } from '../../main/installation';

const REPORT_PEAK = 'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

/** The time and the peak memory of one run of the command line. */
export function cost(args: readonly string[]): { time: number; megabytes: number } {
  const began = performance.now();
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--import', REPORT_PEAK, installed('dist', 'node', 'standin.cjs'), ...args],
    {
      input: 'go\n',
      stdio: ['pipe', 'ignore', 'pipe'],
      encoding: 'utf8',
    },
  );
  if (status !== 0) throw new Error(`standin ${args.join(' ')} failed: ${stderr}`);
  return { time: performance.now() - began, megabytes: Number(/peak (\d+)/.exec(stderr)?.[1]) / 1024 };
}
