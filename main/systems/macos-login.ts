import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { inNodeMode } from '../node-mode';

/** A profile may ask a question, or wait for a network. */
const SLOWEST_PROFILE_MS = 8000;
/** These describe the shell that was asked, and not the person's set-up. */
const OF_THAT_SHELL = ['_', 'PWD', 'OLDPWD', 'SHLVL', 'ELECTRON_RUN_AS_NODE', 'STANDIN_NODE'];

/**
 * The variables that a new window of Terminal would have. An app that Finder starts gets hardly any: its PATH lacks
 * Homebrew, and it has no locale. So the person's shell is asked, and if it does not answer, what there is must do.
 */
export function loginEnvironment(shell: string, inherited: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const isFromTerminal = inherited.TERM !== undefined;
  if (isFromTerminal) return inherited;
  const env = askShell(shell, inherited) ?? inherited;
  return env.LANG || env.LC_ALL ? env : { LC_CTYPE: 'UTF-8', ...env };
}

function askShell(shell: string, inherited: NodeJS.ProcessEnv): NodeJS.ProcessEnv | undefined {
  // A profile may print anything before the answer, and after it.
  const fence = randomUUID();
  const command = `"$STANDIN_NODE" -p '"${fence}" + JSON.stringify(process.env) + "${fence}"'`;
  const options = {
    env: { ...inNodeMode(inherited), STANDIN_NODE: process.execPath },
    timeout: SLOWEST_PROFILE_MS,
    // An interactive shell ignores SIGTERM, and would take over any terminal that it could reach.
    killSignal: 'SIGKILL',
    detached: true,
    encoding: 'utf8',
  } as const;
  // Many keep their PATH in .zshrc, which only an interactive shell reads.
  const { stdout } = spawnSync(shell, ['-i', '-l', '-c', command], options);
  try {
    const env: NodeJS.ProcessEnv = JSON.parse(stdout.split(fence)[1] ?? '');
    return Object.fromEntries(Object.entries(env).filter(([name]) => !OF_THAT_SHELL.includes(name)));
  } catch {
    return undefined;
  }
}
