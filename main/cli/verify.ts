import { replaceInSession } from '../../shared/capture/replace';
import type { Replacement } from '../../shared/capture/session';
import type { Demo } from '../../shared/format/demo';
import { joinLines } from '../../shared/format/lines';
import { quote } from '../../shared/format/quote';
import { plural } from '../../shared/plural';
import { captureSession, type GuardedCapture } from '../capture/capture';
import { thisMachine } from '../capture/recorder';
import { cannedAnswers } from '../capture/verify/canned';
import { describeDrift, driftBetween } from '../capture/verify/drift';
import { type RealAnswer, runForReal } from '../capture/verify/real-run';
import { refresh } from '../capture/verify/refresh';
import { writeRefreshed } from '../capture/verify/write-refreshed';
import { Failure } from '../files/failure';
import { type LoadedDemo, loadDemo } from '../files/load';
import { EXIT } from './exit';
import type { VerifyArguments } from './invocation';
import { privacyReport } from './privacy-report';
import { progressLine } from './progress';
import { pathToShow } from './report';

export async function verify({
  demo: target,
  root,
  program,
  update,
  timeout,
  prompt,
  ignore = [],
  replace = [],
}: VerifyArguments): Promise<number> {
  const loaded = loadDemo(target, root);
  const { demo, location } = loaded;
  const { steps } = demo.script;
  if (steps.length === 0) throw new Failure(`${target} has no script, so there is nothing to run.`);
  // Exiting, unlike dying of the signal, gives the chance to end the program.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, () => process.exit(EXIT.fault));

  const line = progressLine();
  const onStep = (index: number): void => line.show(`Step ${index + 1} of ${steps.length}`);
  const run = await runForReal(demo, program, { timeoutMs: timeout * 1000, promptPattern: prompt, onStep }).finally(
    line.clear,
  );
  const { real, capture } = await madePresentable(demo, run.answers, replace);

  const refreshed = update && !run.failure ? refresh(demo, real, ignore) : undefined;
  const drifts = describeDrifts(loaded, real, ignore, refreshed?.refusals);
  process.stdout.write(drifts.join(''));
  if (run.failure) throw new Failure(`${run.failure}${update ? ' Nothing was updated.' : ''}`);
  const count = plural(real.length, 'step');
  process.stdout.write(drifts.length === 0 ? `No drift in ${count}.\n` : `${drifts.length} of ${count} drifted.\n`);
  if (!refreshed) return drifts.length === 0 ? EXIT.fine : EXIT.fault;

  await writeRefreshed(loaded, refreshed.files, capture.secrets);
  for (const file of refreshed.files.keys()) process.stdout.write(`Updated ${pathToShow(location, file)}.\n`);
  if (refreshed.files.size > 0) process.stdout.write(privacyReport(capture, replace));
  return refreshed.refusals.size === 0 ? EXIT.fine : EXIT.fault;
}

/** Masks the real answers, and makes the replacements in them, as an import would. */
async function madePresentable(
  { script, settings }: Demo,
  answers: readonly RealAnswer[],
  replacements: readonly Replacement[],
): Promise<{ real: RealAnswer[]; capture: GuardedCapture }> {
  const steps = answers.map(({ step, lines }) => ({
    prompt: '',
    command: script.steps[step]?.command ?? '',
    output: lines,
  }));
  const capture = await captureSession({ opening: [], steps, size: settings.size }, thisMachine());
  const outputs = replaceInSession(capture.session, replacements).steps.map(({ output }) => output);
  const real = answers.map((answer, index) => ({
    ...answer,
    lines: outputs[index]?.filter((printed) => printed.kind === 'line') ?? [],
  }));
  return { real, capture };
}

/** A paragraph for each step that has drifted. */
function describeDrifts(
  { demo, location }: LoadedDemo,
  real: readonly RealAnswer[],
  ignored: readonly RegExp[],
  refusals?: ReadonlyMap<number, string>,
): string[] {
  const canned = cannedAnswers(demo);
  return real.flatMap(({ step: index, lines, doubt }) => {
    const [step, expected] = [demo.script.steps[index], canned[index]?.lines ?? []];
    const runs = driftBetween(expected, lines, ignored);
    if (!step || !runs) return [];
    const heading = `${pathToShow(location, step.place.file)}:${step.place.line}: step ${index + 1}, ${quote(step.command)}, has drifted:`;
    const refusal = refusals?.get(index);
    const remarks = refusal ? [`Cannot update it: ${refusal}.`] : doubt ? [`This may be no drift: ${doubt}.`] : [];
    return joinLines([heading, ...describeDrift(runs, expected, lines), ...remarks, '']);
  });
}
