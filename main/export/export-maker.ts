import { once } from 'node:events';
import type { ExportOptions } from '../../shared/export-formats';
import { causeOf, Failure } from '../files/failure';
import type { LoadedDemo } from '../files/load';
import { writeAtomically } from '../files/write';
import { exported } from './export';

// The process that `exportAside` starts. It stops, and leaves no file, when its parent lets go of it or dies.

export interface ExportRequest {
  readonly loaded: LoadedDemo;
  readonly options: ExportOptions;
  readonly file: string;
}

export type ExportReport = { readonly share: number } | { readonly failure: string };

const tell = (report: ExportReport): Promise<unknown> => new Promise((sent) => process.send?.(report, sent));

async function make(): Promise<void> {
  const controller = new AbortController();
  const { signal } = controller;
  process.once('disconnect', () => controller.abort(new Failure('The export was cancelled.')));
  const [{ loaded, options, file }] = (await once(process, 'message')) as [ExportRequest];
  const content = await exported(loaded, options, { signal, progressed: (share) => void tell({ share }) });
  await writeAtomically(file, content, () => signal.throwIfAborted());
}

make().then(
  () => process.exit(0),
  (thrown) => tell({ failure: causeOf(thrown) }).then(() => process.exit(1)),
);
