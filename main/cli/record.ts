import fs from 'node:fs';
import path from 'node:path';
import { countLineFeeds } from '../../shared/format/lines';
import { SlowPattern } from '../bounded-pattern';
import { NoPrompt } from '../capture/capture';
import { keepRecording, recordSession, thisMachine } from '../capture/recorder';
import { commandLine } from '../files/command-line';
import { assertVacant, obstacleIn } from '../files/create';
import { causeOf, Failure } from '../files/failure';
import { RECORDING_FILE, recoveryAdvice } from '../files/unfinished-recording';
import { RealProgram } from '../program/real-program';
import { typeSetUp, waitOffStage } from '../program/set-up';
import { TranscribingDriver } from '../program/transcribing-driver';
import { SYSTEM } from '../systems/this-system';
import { EXIT } from './exit';
import { choicesIn, saveCapture } from './import';
import type { CaptureArguments, RecordArguments } from './invocation';
import { terminalGrid } from './play-in-terminal';
import { progressLine } from './progress';
import { typePipedLines } from './type-piped-lines';

export async function record({ program: words, before = [], ...options }: RecordArguments): Promise<number> {
  const { output } = options;
  const file = path.join(output, RECORDING_FILE);
  const isNewFolder = !fs.existsSync(output);
  assertVacant(output);
  if (fs.existsSync(file)) throw new Failure(recoveryAdvice(output));

  const cast = await recordInThisTerminal(words, before, file, options);
  const hasOnlyHeader = countLineFeeds(cast) === 1;
  if (hasOnlyHeader) {
    fs.rmSync(file, { force: true });
    if (isNewFolder && fs.existsSync(output) && fs.readdirSync(output).length === 0) fs.rmdirSync(output);
    throw new Failure('No command was entered, and the program printed nothing, so there is nothing to keep.');
  }
  const keep = (needsPrompt = false): string => howToFinish(keepRecording(cast, file), options, needsPrompt);
  const { doubts } = await saveCapture('the recording', cast, options, { owner: thisMachine() }).catch((thrown) => {
    throw new Failure(`${causeOf(thrown)}\n${keep(thrown instanceof NoPrompt || thrown instanceof SlowPattern)}`);
  });
  if (doubts.length > 0) process.stdout.write(`${keep()}\n`);
  else fs.rmSync(file, { force: true });
  return EXIT.fine;
}

async function recordInThisTerminal(
  words: readonly string[],
  before: readonly string[],
  file: string,
  options: CaptureArguments,
): Promise<string> {
  const { output, prompt } = options;
  const { stdin, stdout, stderr } = process;
  const program = new RealProgram(words, terminalGrid());
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
    process.on(signal, () => program.hasEnded || program.end());
  const firstPrompt = before.length > 0 ? await setUp(program, before, prompt) : undefined;
  const recording = recordSession(program, file, choicesIn(options));
  const howToEnd = stdin.isTTY && SYSTEM.keys.endOfInput ? ' Ctrl+D ends most programs, and adds no step.' : '';
  stderr.write(`Recording to ${output}. It is saved when the program ends.${howToEnd}\n`);
  program.on('output', (text) => stdout.write(text));
  // The terminal may be gone by the time that there is something to save.
  stdout.removeAllListeners('error');
  for (const stream of [stdin, stdout, stderr]) stream.on('error', () => {});

  if (stdin.isTTY) {
    stdin.setRawMode(true).setEncoding('utf8');
    stdin.on('data', (keys: string) => program.type(keys));
    stdout.on('resize', () => program.resize(terminalGrid()));
  } else void typePipedLines(program, prompt);
  // The program drew this prompt before anybody was listening.
  if (firstPrompt !== undefined) program.emit('output', firstPrompt);
  const cast = await recording;
  if (stdin.isTTY) stdin.setRawMode(false);
  stdin.destroy();
  return cast;
}

/** Types the set-up where nobody sees or records it. Gives what draws the prompt that it leaves. */
async function setUp(program: RealProgram, commands: readonly string[], promptPattern?: string): Promise<string> {
  const line = progressLine();
  line.show('Setting up. Ctrl+C gives up.');
  try {
    const driver = new TranscribingDriver(program, promptPattern);
    return driver.handOver(await typeSetUp(driver, await waitOffStage(driver), commands));
  } catch (thrown) {
    program.end();
    throw thrown;
  } finally {
    line.clear();
  }
}

function howToFinish(
  recording: string,
  { output, prompt, replace = [], maxPause }: CaptureArguments,
  needsPrompt: boolean,
): string {
  const promptAgain = needsPrompt ? (prompt === undefined ? 'PROMPT' : undefined) : prompt;
  const command = commandLine(
    ...['import', recording, '-o', obstacleIn(output) ? 'NEW-FOLDER' : output],
    ...(promptAgain === undefined ? [] : ['--prompt', promptAgain]),
    ...replace.flatMap(({ from, to }) => ['--replace', `${from}=${to}`]),
    ...(maxPause === undefined ? [] : ['--max-pause', String(maxPause)]),
  );
  return `The recording is kept, unmasked, in ${recording}. Delete that file before you share the folder, or make it a demo with:\n  ${command}`;
}
