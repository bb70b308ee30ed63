import { parentPort, workerData } from 'node:worker_threads';
import { checkDemo } from '../../../shared/check/check';
import { buildDemo, type Demo } from '../../../shared/format/demo';
import { memoryFolder } from '../../../shared/format/folder';

export type CheckRequest = Pick<Demo, 'texts' | 'rulesFile' | 'location' | 'diagnostics'>;

const { texts, rulesFile, location, diagnostics }: CheckRequest = workerData;
// Only the first loading saw the disk, so its findings stand.
parentPort?.postMessage(checkDemo({ ...buildDemo(memoryFolder(texts, { location }), rulesFile), diagnostics }));
