import { Budget, FOR_AN_EXPORT } from '../../shared/engine/budget';
import { playScript } from '../../shared/engine/play-script';
import type { ExportOptions } from '../../shared/export-formats';
import type { Demo } from '../../shared/format/demo';
import { plural } from '../../shared/plural';
import type { Excerpt } from '../../shared/show/film';
import { Failure } from '../files/failure';
import { type LoadedDemo, titleOf } from '../files/load';
import { castOf } from './cast';
import { handoutOf } from './handout';
import { withoutHiddenAnswers } from './hidden-answers';
import { pageOf } from './html';
import { transcriptOf } from './text';
import type { Supervision } from './video/video';

export type Exported = string | AsyncIterable<Uint8Array>;

/** Only a video takes long enough to need `supervision`. */
export async function exported(
  loaded: LoadedDemo,
  options: ExportOptions,
  supervision: Supervision = {},
): Promise<Exported> {
  const { to } = options;
  assertStepsExist(loaded.demo, options);
  if (to !== 'html') assertScriptFits(loaded.demo);
  const demo = withoutHiddenAnswers(loaded.demo);
  const title = titleOf({ ...loaded, demo });
  switch (to) {
    case 'text':
      return transcriptOf(demo, options.keepEscapes);
    case 'cast':
      return castOf(demo, title, options);
    case 'html':
      return pageOf(demo, title);
    case 'md':
      return handoutOf(demo, title);
    default:
      return (await import('./video/video').catch(refuseVideo)).videoOf(demo, to, options, supervision);
  }
}

/** Video is drawn by a native library, of which npm installs the build for this system, if there is one. */
function refuseVideo(): never {
  throw new Failure(
    `Cannot make a video, since @napi-rs/canvas does not load on this computer (${process.platform}, ${process.arch}). ` +
      'Install Standin again here, with its optional dependencies.',
  );
}

function assertStepsExist({ script, scriptFile, rulesFile }: Demo, { from, until }: Excerpt): void {
  const missing = [from, until].find((step = 0) => step > script.steps.length);
  if (missing)
    throw new Failure(
      `${scriptFile ?? rulesFile}: there is no step ${missing}, since the script has ${plural(script.steps.length, 'step')}.`,
    );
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
