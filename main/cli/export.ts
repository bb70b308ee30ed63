import { once } from 'node:events';
import { checkDemo } from '../../shared/check/check';
import { isVideo } from '../../shared/export-formats';
import { assertNotUsedBy } from '../export/destination';
import { type Exported, exported } from '../export/export';
import { Failure } from '../files/failure';
import { loadDemo } from '../files/load';
import { writeAtomically } from '../files/write';
import { EXIT } from './exit';
import type { ExportArguments } from './invocation';
import { progressLine } from './progress';
import { report } from './report';

export async function exportDemo({ demo: target, root, output, ...options }: ExportArguments): Promise<number> {
  const loaded = loadDemo(target, root);
  if (output) assertNotUsedBy(loaded, output);
  process.stderr.write(report(loaded.location, checkDemo(loaded.demo)));
  const progress = progressLine();
  try {
    const content = await exported(loaded, options, {
      signal: isVideo(options.to) ? interruption() : undefined,
      progressed: (share) => progress.show(`Making the video: ${Math.floor(100 * share)}%`),
    });
    await (output ? writeAtomically(output, content) : print(content));
  } finally {
    progress.clear();
  }
  return EXIT.fine;
}

/** Ending at once would leave half a video behind. A second Ctrl+C does. */
function interruption(): AbortSignal {
  const controller = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.once(signal, () => controller.abort(new Failure('The export was cancelled.')));
  return controller.signal;
}

async function print(content: Exported): Promise<void> {
  const { stdout } = process;
  if (typeof content === 'string') stdout.write(stdout.isTTY && !content.endsWith('\n') ? `${content}\n` : content);
  else for await (const piece of content) if (!stdout.write(piece)) await once(stdout, 'drain');
}
