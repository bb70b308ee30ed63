import { fork } from 'node:child_process';
import { once } from 'node:events';
import { Failure } from '../files/failure';
import { installed } from '../installation';
import { inNodeMode } from '../node-mode';
import type { ExportReport, ExportRequest } from './export-maker';
import type { Supervision } from './video/video';

/**
 * Exports in another process, so that the app neither waits for a video nor keeps its encoder in memory. False if it
 * was cancelled in time.
 */
export async function exportAside(request: ExportRequest, { signal, progressed }: Supervision): Promise<boolean> {
  const maker = fork(installed('dist', 'node', 'export-maker.cjs'), {
    env: inNodeMode(),
    execArgv: [],
    serialization: 'advanced',
  });
  let failure = 'The export stopped unexpectedly.';
  maker.on('message', (report: ExportReport) => {
    if ('share' in report) progressed?.(report.share);
    else failure = report.failure;
  });
  signal?.addEventListener('abort', () => maker.connected && maker.disconnect());
  maker.send(request);
  const [exitCode] = await once(maker, 'exit');
  if (exitCode !== 0 && !signal?.aborted) throw new Failure(failure);
  return exitCode === 0;
}
