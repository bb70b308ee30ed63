import { Budget, FOR_AN_EXPORT } from '../../shared/engine/budget';
import { playScript } from '../../shared/engine/play-script';
import type { ExportFormat } from '../../shared/export-formats';
import type { Demo } from '../../shared/format/demo';
import { Failure } from '../files/failure';
import { type LoadedDemo, titleOf } from '../files/load';
import { castOf } from './cast';
import { handoutOf } from './handout';
import { pageOf } from './html';
import { transcriptOf } from './text';

export async function exported(loaded: LoadedDemo, format: ExportFormat, keepEscapes = false): Promise<string> {
  if (format !== 'html') assertScriptFits(loaded.demo);
  if (format === 'text') return transcriptOf(loaded.demo, keepEscapes);
  return { cast: castOf, html: pageOf, md: handoutOf }[format](loaded.demo, titleOf(loaded));
}

/** A page holds the demo's files, but the other formats hold all that its script prints. */
function assertScriptFits(demo: Demo): void {
  const budget = new Budget(FOR_AN_EXPORT);
  for (const { step, reply } of playScript(demo)) {
    budget.spend(reply);
    if (!step || !budget.lacks) continue;
    const excess =
      budget.lacks === 'size' ? 'printed or stored more than 256 MB' : 'run hundreds of millions of directives';
    throw new Failure(
      `${step.place.file}:${step.place.line}: by this step the script has ${excess}, which is too much to export.`,
    );
  }
}
