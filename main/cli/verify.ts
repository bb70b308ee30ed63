import { replaceInSession } from '../../shared/capture/replace';
import type { Replacement } from '../../shared/capture/session';
import type { Demo } from '../../shared/format/demo';
import { cannedAnswers } from '../../shared/refresh/canned';
import type { RealAnswer } from '../../shared/refresh/real-answer';
import { refresh } from '../../shared/refresh/refresh';
import { captureSession, type GuardedCapture } from '../capture/capture';
import { choicesOf } from '../capture/privacy/demo-choices';
import { thisMachine } from '../capture/recorder';
import { withoutPagesUnseen } from '../capture/verify/pages-unseen';
import { runForReal } from '../capture/verify/real-run';
import { writeRefreshed } from '../capture/verify/write-refreshed';
import { Failure } from '../files/failure';
import { loadDemo } from '../files/load';
import { EXIT } from './exit';
import type { VerifyArguments } from './invocation';
import { privacyReport } from './privacy-report';
import { progressLine } from './progress';
import { pathToShow } from './report';
import { describeDrifts, describeSkip, summaryOf } from './verify-report';

export async function verify({
  demo: target,
  root,
  program,
  before = [],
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
  const run = await runForReal(demo, program, {
    timeoutMs: timeout * 1000,
    promptPattern: prompt,
    before,
    onStep,
  }).finally(line.clear);
  const canned = cannedAnswers(demo);
  const { answers, capture } = await madePresentable(demo, run.answers, replace);
  const real = answers.map((answer) => withoutPagesUnseen(answer, canned[answer.step], ignore));

  const refreshed = update ? refresh(demo, real, ignore) : undefined;
  const drifts = describeDrifts(loaded, canned, real, ignore, refreshed?.refusals);
  const paragraphs = [...drifts, ...run.skipped.map((skipped) => describeSkip(loaded, skipped))];
  for (const { text } of paragraphs.sort((a, b) => a.step - b.step)) process.stdout.write(text);
  if (real.length + run.skipped.length > 0 || !run.failure)
    process.stdout.write(summaryOf(drifts.length, real.length, run.skipped.length));

  if (refreshed) {
    await writeRefreshed(loaded, refreshed.files, capture.secrets);
    for (const file of refreshed.files.keys()) process.stdout.write(`Updated ${pathToShow(location, file)}.\n`);
    if (refreshed.files.size > 0) process.stdout.write(privacyReport(capture, { replace }));
  }
  const faults = [...run.skipped.map(({ fault }) => fault), run.failure].filter((fault) => fault !== undefined);
  if (faults.length > 0) throw new Failure(faults.join('\n'));
  return (refreshed?.refusals.size ?? drifts.length) === 0 ? EXIT.fine : EXIT.fault;
}

/** Masks the real answers, and makes the replacements in them, as an import would. */
async function madePresentable(
  demo: Demo,
  answers: readonly RealAnswer[],
  replacements: readonly Replacement[],
): Promise<{ answers: RealAnswer[]; capture: GuardedCapture }> {
  const steps = answers.map(({ step, lines }) => ({
    prompt: '',
    command: demo.script.steps[step]?.command ?? '',
    output: lines,
  }));
  const capture = await captureSession(
    { opening: [], steps, size: demo.settings.size },
    await choicesOf(demo),
    thisMachine(),
  );
  const outputs = replaceInSession(capture.session, replacements).steps.map(({ output }) => output);
  const real = answers.map((answer, index) => ({
    ...answer,
    lines: outputs[index]?.filter((printed) => printed.kind === 'line') ?? [],
  }));
  return { answers: real, capture };
}
