import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { ensurePackages } from './system-packages';

export interface Wine {
  /** What `wine` must be run with. Its standard streams must be files or a terminal: Node cannot use a Unix pipe. */
  readonly env: Readonly<Record<string, string>> & { readonly WINEPREFIX: string };
  /** Ends every program in it, and removes it. */
  stop(): void;
}

/** The server stays this long with nothing to run, so that it also goes after a run that was killed. */
const IDLE_SECONDS = 120;

/** Starts a Windows 10 of its own, which shares nothing with any other Wine on the machine. */
export function startWine(): Wine {
  if (process.platform !== 'linux' || process.arch !== 'x64')
    throw new Error('The Windows tests run on Windows, or under Wine on x64 Linux.');
  ensurePackages(['wine', 'wine64']);
  const prefix = fs.mkdtempSync(path.join(os.tmpdir(), 'standin-wine-'));
  const env = {
    WINEPREFIX: prefix,
    WINEDEBUG: '-all',
    // Otherwise it offers to download .NET and a browser, and adds itself to the desktop's menus.
    WINEDLLOVERRIDES: 'mscoree=;mshtml=;winemenubuilder.exe=',
    // Wine reads the names of files by the locale.
    LC_ALL: 'C.UTF-8',
    DISPLAY: '',
  };
  // The server would inherit a pipe, and hold it open.
  const run = (program: string, ...args: string[]) =>
    spawnSync(program, args, { env: { ...process.env, ...env }, stdio: 'ignore', timeout: 300_000 });
  const stop = (): void => {
    run('wineserver', '-k');
    run('wineserver', '-w');
    fs.rmSync(prefix, { recursive: true, force: true });
  };

  for (const [program, ...args] of [
    ['wineserver', `-p${IDLE_SECONDS}`],
    ['wine', 'wineboot', '-i'],
    ['wine', 'winecfg', '-v', 'win10'],
  ] as const) {
    const { status, error } = run(program, ...args);
    if (status === 0) continue;
    stop();
    throw new Error(`${program} ${args.join(' ')} failed: ${error?.message ?? `its exit code is ${status}`}.`);
  }
  return { env, stop };
}
