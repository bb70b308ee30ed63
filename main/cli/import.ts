import fs from 'node:fs';
import path from 'node:path';
import { addChoices } from '../../shared/capture/add-choices';
import { replaceInSession } from '../../shared/capture/replace';
import { type Capture, countCommands, type Session } from '../../shared/capture/session';
import { demoFilesOf } from '../../shared/capture/write-demo';
import { applyChanges } from '../../shared/edit/change';
import type { MaskChoices } from '../../shared/format/mask-choices';
import { showControls } from '../../shared/format/quote';
import { plural } from '../../shared/plural';
import { type CaptureOptions, captureLog, NoPrompt } from '../capture/capture';
import { readLogFile } from '../capture/formats/log-file';
import { digestOf } from '../capture/privacy/digests';
import { assertNoLeak } from '../capture/privacy/leaks';
import { isOurRecording } from '../capture/recorder';
import { commandLine } from '../files/command-line';
import { assertVacant, createDemoFolder } from '../files/create';
import { Failure } from '../files/failure';
import { RECORDING_FILE } from '../files/unfinished-recording';
import { EXIT } from './exit';
import type { CaptureArguments, ImportArguments } from './invocation';
import { privacyReport } from './privacy-report';
import { progressLine } from './progress';

export async function importLog({ log, timing, ...options }: ImportArguments): Promise<number> {
  assertVacant(options.output);
  const { text, warning } = readLogFile(log, timing);
  if (warning) process.stderr.write(`${log}:${warning.line}:1: warning: ${warning.message}\n`);
  const { doubts } = await saveCapture(log, text, options, { choices: choicesIn(options) }).catch((thrown) => {
    throw thrown instanceof NoPrompt
      ? new Failure(`${thrown.message} Nothing was written. Name the prompt with --prompt PATTERN.`)
      : thrown;
  });
  if (path.resolve(log) !== path.resolve(options.output, RECORDING_FILE)) return EXIT.fine;
  // A recording of ours is unmasked, and has done its job if there is no doubt about the demo.
  const isUsedUp = isOurRecording(text) && doubts.length === 0;
  if (isUsedUp) fs.rmSync(log);
  const fate = isUsedUp
    ? 'has become the demo, and is removed'
    : 'is kept, and is not masked. Move it out before you share the demo';
  process.stdout.write(`${log} ${fate}.\n`);
  return EXIT.fine;
}

export function choicesIn({ keep = [], mask = [] }: CaptureArguments): MaskChoices {
  return { keep, digests: [...new Set(mask)].map(digestOf) };
}

/** Writes the demo, and says what was masked and what may still be private. */
export async function saveCapture(
  name: string,
  text: string,
  flags: CaptureArguments,
  options: Pick<CaptureOptions, 'owner' | 'choices'>,
): Promise<Capture> {
  const { output, replace = [], maxPause, prompt } = flags;
  const line = progressLine();
  const progress = (share: number): void => line.show(`Reading ${name}: ${Math.floor(share * 100)}%`);
  const capture = await captureLog(name, text, { ...options, prompt, progress }).finally(line.clear);
  const steps = plural(countCommands(capture.session), 'step');
  line.show(`Writing ${steps}…`);
  const files = demoFilesOf(replaceInSession(capture.session, replace), maxPause);
  assertNoLeak(files, capture.secrets);
  createDemoFolder(output, applyChanges(files, addChoices(files, capture.choices, replace)));
  line.clear();
  const summary = `Wrote a demo of ${steps} to ${output}. Edit it with: ${commandLine('edit', output)}`;
  process.stdout.write(`${showControls(summary)}\n${privacyReport(capture, flags)}`);
  if (capture.session.isWritten) process.stdout.write(howToFill(capture.session, output));
  return capture;
}

function howToFill({ steps }: Session, output: string): string {
  // A command of several lines prints after its last.
  const empty = steps.filter((step, index) => step.output.length === 0 && !steps[index + 1]?.inside).length;
  if (empty === 0) return '';
  const command = showControls(commandLine('verify', output, '--update', '--', 'bash'));
  return (
    `Nothing was run, and the response is empty for ${plural(empty, 'step')}. To fill in the real output, read the script,\n` +
    `then run it for real with your shell or program: ${command}\n`
  );
}
