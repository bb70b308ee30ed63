import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import readline from 'node:readline';
import { Failure } from '../files/failure';
import { locateDemo } from '../files/locate';
import { installed } from '../installation';
import { electronSwitches, executableIn, findElectron, hasDisplay, NO_ELECTRON } from './electron';
import { EXIT } from './exit';
import type { DemoArguments } from './invocation';

/** Chromium's own log lines, which mean nothing to a speaker. */
const CHROMIUM_CHATTER = /^\[\d+:[\d/.]+:(ERROR|WARNING|INFO)|^\s*$/;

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

  const distribution = findElectron();
  if (!distribution) throw refuse(NO_ELECTRON);
  const executable = executableIn(distribution);
  if (!fs.existsSync(executable)) throw refuse(`ELECTRON_OVERRIDE_DIST_PATH is set, but there is no ${executable}.`);

  const { ELECTRON_RUN_AS_NODE: _, ...env } = process.env;
  const app = spawn(executable, [...electronSwitches(), installed(), ...args], {
    env,
    stdio: ['ignore', 'inherit', 'pipe'],
  });
  readline.createInterface({ input: app.stderr }).on('line', (line) => {
    if (!CHROMIUM_CHATTER.test(line)) process.stderr.write(`${line}\n`);
  });
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => app.kill('SIGTERM'));
  const [code] = await once(app, 'close');
  if (code === EXIT.fine || code === EXIT.fault) return code;
  throw refuse('Electron stopped unexpectedly.');
}
