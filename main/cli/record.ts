import fs from 'node:fs';
import path from 'node:path';
import readline from 'node:readline';
import type { IPty } from 'node-pty';
import { NoPrompt } from '../capture/capture';
import { isWholePrompt } from '../capture/prompts/shapes';
import { Recorder, thisMachine } from '../capture/recorder';
import { assertVacant, JOURNAL_FILE, recoveryAdvice } from '../files/create';
import { causeOf, Failure } from '../files/failure';
import { Watcher } from '../program/driver';
import { startProgram } from '../program/pty';
import { EXIT } from './exit';
import { saveCapture } from './import';
import type { RecordArguments } from './invocation';
import { terminalGrid } from './play-in-terminal';

/** For piped input: how long the program must be silent before the next line is typed. */
const PATIENCE_MS = { atPrompt: 80, onSomeText: 700, onNothing: 2500, forPromptToReturn: 10_000 };

export async function record({ program: words, ...options }: RecordArguments): Promise<number> {
  const { output } = options;
  const journal = path.join(output, JOURNAL_FILE);
  const isNewFolder = !fs.existsSync(output);
  assertVacant(output);
  if (fs.existsSync(journal)) throw new Failure(recoveryAdvice(output));

  const program = startProgram(words, terminalGrid());
  const recorder = new Recorder(program, journal);
  process.stderr.write(`Recording to ${output}. It is saved when the program ends.\n`);
  program.onData((text) => process.stdout.write(text));
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, () => recorder.stop());
  // The terminal may be gone by the time that there is something to save.
  process.stdout.removeAllListeners('error');
  for (const stream of [process.stdin, process.stdout, process.stderr]) stream.on('error', () => {});

  if (process.stdin.isTTY) passKeys(recorder);
  else void typeLines(program, recorder);
  const cast = await recorder.ended;
  if (process.stdin.isTTY) process.stdin.setRawMode(false);
  process.stdin.destroy();

  try {
    await saveCapture('the recording', cast, options, thisMachine());
  } catch (thrown) {
    if (!(thrown instanceof NoPrompt))
      throw new Failure(`${causeOf(thrown)}\nThe recording is kept in ${journal}, for "standin import".`);
    fs.rmSync(journal);
    if (isNewFolder) fs.rmdirSync(output);
    throw new Failure('No command was entered, so nothing was written.');
  }
  fs.rmSync(journal);
  return EXIT.fine;
}

function passKeys(recorder: Recorder): void {
  process.stdin.setRawMode(true).setEncoding('utf8');
  process.stdin.on('data', (keys: string) => recorder.type(keys));
  process.stdout.on('resize', () => recorder.resize(terminalGrid()));
}

/** Types each line of a pipe when the program is waiting for it, as a person would, and Ctrl+D after the last. */
async function typeLines(program: IPty, recorder: Recorder): Promise<void> {
  const lines = readline.createInterface({ input: process.stdin, crlfDelay: Infinity })[Symbol.asyncIterator]();
  const watcher = new Watcher(program);
  let hasPrompted = false;
  const patience = (prompt: string): number => {
    if (watcher.isFullScreen) return PATIENCE_MS.onSomeText;
    // In a program that has prompts, silence is most likely a slow command.
    if (prompt === '') return hasPrompted ? PATIENCE_MS.forPromptToReturn : PATIENCE_MS.onNothing;
    return isWholePrompt(prompt) ? PATIENCE_MS.atPrompt : PATIENCE_MS.onSomeText;
  };
  let endsSent = 0;
  while ((await watcher.waitForPrompt(patience)) === 'waiting') {
    hasPrompted ||= watcher.prompt !== '';
    const { done, value } = await lines.next();
    // A pager acts on a single key at once, and would leave the Enter to the shell.
    if (!done) recorder.type(watcher.isFullScreen && value.length === 1 ? value : `${value}\r`);
    else if (endsSent++ < 3) recorder.type('\x04');
    else recorder.stop();
  }
}
