import { replaceInSession } from '../../shared/capture/replace';
import { quote } from '../../shared/format/diagnostic';
import { plural } from '../../shared/plural';
import { captureSession } from '../capture/capture';
import { cannedAnswers } from '../capture/verify/canned';
import { describeDrift, driftBetween } from '../capture/verify/drift';
import { perform } from '../capture/verify/real-run';
import { refresh } from '../capture/verify/refresh';
import { DiskSnapshot } from '../files/disk-snapshot';
import { Failure } from '../files/failure';
import { loadDemo } from '../files/load';
import { saveFiles } from '../files/save';
import { EXIT } from './exit';
import type { VerifyArguments } from './invocation';
import { progressLine } from './progress';
import { pathToShow } from './report';

export async function verify({
  demo: target,
  root,
  program,
  update,
  timeout,
  ignore = [],
  replace = [],
}: VerifyArguments): Promise<number> {
  const { demo, location } = loadDemo(target, root);
  const { steps } = demo.script;
  if (steps.length === 0) throw new Failure(`${target} has no script, so there is nothing to run.`);
  // Exiting, unlike dying of the signal, gives the chance to end the program.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, () => process.exit(EXIT.fault));

  const line = progressLine();
  const onStep = (index: number): void => line.show(`Step ${index + 1} of ${steps.length}`);
  const run = await perform(demo, program, { timeoutMs: timeout * 1000, onStep }).finally(line.clear);
  const outputs = [...run.answers.values()].map((output) => ({ prompt: '', command: '', output }));
  const { session } = await captureSession({ opening: [], steps: outputs });
  const renamed = replaceInSession(session, replace).steps;
  const real = new Map(
    [...run.answers.keys()].map((step, index) => [
      step,
      renamed[index]?.output.filter((each) => each.kind === 'line') ?? [],
    ]),
  );

  const canned = cannedAnswers(demo);
  const refreshed = update && !run.failure ? refresh(demo, real, ignore) : undefined;
  let drifted = 0;
  for (const [index, lines] of real) {
    const [step, expected] = [steps[index], canned[index]?.lines ?? []];
    const runs = driftBetween(expected, lines, ignore);
    if (!step || !runs) continue;
    drifted++;
    const refusal = refreshed?.refusals.get(index);
    const heading = `${pathToShow(location, step.place.file)}:${step.place.line}: step ${index + 1}, ${quote(step.command)}, has drifted:`;
    process.stdout.write(
      `${[heading, ...describeDrift(runs, expected, lines), ...(refusal ? [`Cannot update it: ${refusal}.`] : [])].join('\n')}\n\n`,
    );
  }
  if (run.failure) throw new Failure(`${run.failure}${update ? ' Nothing was updated.' : ''}`);

  process.stdout.write(
    drifted === 0
      ? `No drift in ${plural(real.size, 'step')}.\n`
      : `${drifted} of ${plural(real.size, 'step')} drifted.\n`,
  );
  if (!refreshed) return drifted === 0 ? EXIT.fine : EXIT.fault;
  await saveFiles(
    new DiskSnapshot(location),
    [...refreshed.files].map(([path, text]) => ({ path, text })),
  );
  for (const file of refreshed.files.keys()) process.stdout.write(`Updated ${pathToShow(location, file)}.\n`);
  return refreshed.refusals.size === 0 ? EXIT.fine : EXIT.fault;
}
