#!/usr/bin/env node
import { runCommand } from './commands';
import { exitCodeOf } from './exit';
import { parseArguments, restoreArguments } from './program';

// A reader that has had enough, such as `head`, is no fault.
process.stdout.on('error', () => process.exit(0));
process.on('uncaughtException', (thrown) => process.exit(exitCodeOf(thrown)));

async function main(): Promise<number> {
  const args = restoreArguments(process.argv.slice(2));
  return runCommand(parseArguments(args), args);
}

/** Waits only for what has been printed, and not for whatever a real program's console still holds open. */
async function exit(code: number): Promise<void> {
  for (const stream of [process.stdout, process.stderr])
    if (stream.writableLength > 0) await new Promise((written) => stream.write('', written));
  process.exit(code);
}

void main().catch(exitCodeOf).then(exit);
