import { Worker } from 'node:worker_threads';
import type { Demo } from '../../../shared/format/demo';
import type { Diagnostic } from '../../../shared/format/diagnostic';
import { installed } from '../../installation';
import type { CheckRequest } from './check-worker';

/** Checks a demo on another thread, so that no key waits for it. If that fails, there is still what loading found. */
export function checkAside({ texts, rulesFile, location, diagnostics }: Demo): Promise<readonly Diagnostic[]> {
  const workerData: CheckRequest = { texts, rulesFile, location, diagnostics };
  return new Promise((resolve) => {
    new Worker(installed('dist', 'node', 'check-worker.cjs'), { workerData })
      .once('message', resolve)
      .once('error', () => resolve(diagnostics))
      .unref();
  });
}
