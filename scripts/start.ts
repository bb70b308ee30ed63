import { hasDisplay } from '../main/cli/electron';
import { exitCodeOf } from '../main/cli/exit';
import type { Invocation } from '../main/cli/invocation';
import { parseArguments, restoreArguments } from '../main/cli/program';
import { FIRST_DEMO, installed } from '../main/installation';
import { ensureBuilt } from './build';
import { electronRuntime } from './setup/electron-runtime';
import { runAttached } from './setup/run-program';

/** `standin ARGS`, after all the set-up that it needs. */
export async function main(args: string[]): Promise<number> {
  // npm runs scripts in the package's folder, but the user's paths start from theirs.
  process.chdir(process.env.INIT_CWD ?? '.');
  let invocation: Invocation;
  try {
    invocation = parseArguments(restoreArguments(args));
  } catch (thrown) {
    return exitCodeOf(thrown);
  }
  await ensureBuilt();
  const standin = (words: readonly string[], env = {}): Promise<number> =>
    runAttached(process.execPath, [installed('dist', 'node', 'standin.cjs'), ...words], {
      env: { ...process.env, ...env },
    });

  if (invocation.name !== 'present' && invocation.name !== 'edit') return standin(args);
  if (hasDisplay()) return standin(args, { ELECTRON_OVERRIDE_DIST_PATH: await electronRuntime() });

  console.error(
    'There is no display, so the demo plays in this terminal. Page Down types the next command; Ctrl+D leaves.',
  );
  // The show clears the screen.
  if (process.stdin.isTTY) await new Promise((read) => setTimeout(read, 2500));
  const { mash, root } = invocation.name === 'present' ? invocation : {};
  return standin([
    'play',
    invocation.demo ?? FIRST_DEMO,
    ...(mash ? ['--mash'] : []),
    ...(root ? ['--root', root] : []),
  ]);
}
