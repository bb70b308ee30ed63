import readline from 'node:readline';
import { causeOf } from '../files/failure';
import type { Patience } from '../program/driver';
import type { RealProgram } from '../program/real-program';
import { TranscribingDriver } from '../program/transcribing-driver';
import { SYSTEM } from '../systems/this-system';

const BEFORE_ANY_PROMPT: Patience = { sure: 80, likely: 700, doubtful: 2500, none: 2500, fullScreen: 700 };
/** In a program that has prompts, silence is most likely a slow command. */
const AFTER_A_PROMPT: Patience = { ...BEFORE_ANY_PROMPT, none: 10_000 };
/** Nested programs each need one. */
const MOST_ENDS_OF_INPUT = 3;

/** Types each line of standard input when the program is waiting for it, as a person would, and then ends it. */
export async function typePipedLines(program: RealProgram, promptPattern?: string): Promise<void> {
  const lines = readline.createInterface({ input: process.stdin, crlfDelay: Infinity })[Symbol.asyncIterator]();
  const driver = new TranscribingDriver(program, promptPattern);
  const { endOfInput } = SYSTEM.keys;
  let patience = BEFORE_ANY_PROMPT;
  let endsSent = 0;
  for (;;) {
    const stop = await driver.waitForPrompt({ patience }).catch((thrown: unknown) => {
      process.stderr.write(`\nstandin: ${causeOf(thrown)} The rest of the input was not typed.\n`);
      program.end();
    });
    if (!stop || stop.kind === 'ended') return;
    if (stop.kind === 'prompt' && stop.prompt.text !== '') patience = AFTER_A_PROMPT;
    const { done, value } = await lines.next();
    // A pager acts on a single key at once, and would leave the Enter to the shell.
    if (!done) driver.type(stop.kind === 'full-screen' && value.length === 1 ? value : `${value}\r`);
    else if (endOfInput && endsSent++ < MOST_ENDS_OF_INPUT) driver.type(endOfInput);
    else program.end();
  }
}
