import fs from 'node:fs';
import path from 'node:path';
import { splitOffProgram } from '../cli/live-options';
import { DESKTOP } from './desktops/this-desktop';

/** Switches meant for Chromium or Node, which share our command line. */
const RUNTIME_SWITCH =
  /^--(no-sandbox|inspect|remote-debugging-|user-data-dir|ozone-|enable-|disable-|use-|ignore-gpu-|force-|in-process-gpu|lang=|js-flags=|password-store=|log-level=)|^-psn_/;

const TAKES_A_VALUE = /^--(from|file|root|patience|fail-on|replace|before|prompt)$/;

export function ownArguments(): string[] {
  const all = process.argv.slice(1);
  const end = all.includes('--') ? all.indexOf('--') : all.length;
  const own = all.filter((argument, index) => index >= end || !RUNTIME_SWITCH.test(argument));
  // Run as `electron FOLDER`, the first is the app's own folder.
  return process.defaultApp ? own.slice(1) : own;
}

/** With a `demo` folder beside it, a packaged app presents that, and `present` and `edit` need no DEMO. */
export function withDemoBesideApp(args: readonly string[]): readonly string[] {
  const demo = path.join(DESKTOP.folderOfApp(), 'demo');
  if (process.defaultApp || !fs.existsSync(demo)) return args;
  const [command = 'present', ...rest] = args;
  const namesDemo = splitOffProgram(rest).own.some(
    (word, index) => !word.startsWith('-') && !TAKES_A_VALUE.test(rest[index - 1] ?? ''),
  );
  return ['present', 'edit'].includes(command) && !namesDemo ? [command, demo, ...rest] : args;
}

/** A demo that is dropped on the app's icon arrives as a bare path, which on a command line would mean `play`. */
export function withDroppedDemo(args: readonly string[]): readonly string[] {
  const [only] = args;
  return args.length === 1 && only !== undefined && path.isAbsolute(only) ? ['edit', only] : args;
}
