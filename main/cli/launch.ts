import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import readline from 'node:readline';
import { causeOf, Failure } from '../files/failure';
import { locateDemo } from '../files/locate';
import { installed } from '../installation';
import { outOfNodeMode } from '../node-mode';
import { SYSTEM } from '../systems/this-system';
import { electronSwitches, executableIn, findElectron, hasDisplay } from './electron';
import { EXIT } from './exit';
import type { DemoArguments } from './invocation';

/** Chromium's own log lines, which mean nothing to a speaker. */
const CHROMIUM_CHATTER = /^\[\d+:[\d/.]+:(ERROR|WARNING|INFO)|^\s*$/;

const AS_ROOT =
  'standin: Chromium cannot use its sandbox as root, so it is off. Start Standin as another user to have it.\n';

/** Starts Electron on this same command line, and waits for it. */
export async function launchApp(
  { name, demo, root }: Partial<DemoArguments> & { name: 'edit' | 'present' },
  args: readonly string[],
): Promise<number> {
  if (name === 'edit' && demo !== undefined && !fs.existsSync(demo))
    throw new Failure(
      `Cannot open ${demo}: there is no such file or folder. If it had unsaved text, "standin" alone offers that.`,
    );
  if (demo !== undefined) locateDemo(demo, root);
  const refuse = (reason: string): Failure =>
    new Failure(`${reason}\n"standin play ${demo ?? 'DEMO'}" gives the same show in this terminal.`);
  if (!hasDisplay()) throw refuse('There is no display to open a window on.');

  const distribution = await findElectron().catch((thrown) => {
    throw refuse(causeOf(thrown));
  });
  const switches = electronSwitches();
  if (switches.includes('--no-sandbox')) process.stderr.write(AS_ROOT);

  const app = spawn(executableIn(distribution), [...switches, installed(), ...args], {
    env: outOfNodeMode(),
    stdio: ['ignore', 'inherit', 'pipe'],
  });
  let explanation: string | undefined;
  readline.createInterface({ input: app.stderr }).on('line', (line) => {
    explanation ??= SYSTEM.explainAbort?.(line, distribution);
    if (!CHROMIUM_CHATTER.test(line) && explanation === undefined) process.stderr.write(`${line}\n`);
  });
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => app.kill('SIGTERM'));
  const [code, signal] = await once(app, 'close').catch((thrown) => {
    throw refuse(`Cannot start ${executableIn(distribution)}: ${causeOf(thrown)}.`);
  });
  if (code === EXIT.fine || code === EXIT.fault) return code;
  throw refuse(explanation ?? `Electron stopped unexpectedly (${signal ?? `exit code ${code}`}).`);
}
