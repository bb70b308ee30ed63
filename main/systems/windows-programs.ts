import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

/** In the order in which Windows tries them. PATHEXT also lists kinds, such as .js, that only a shell can open. */
const ENDINGS = ['.com', '.exe', '.bat', '.cmd'];
const SLOWEST_TOOL_MS = 10_000;

/** A file with no such ending is not for Windows, like the shell script `npm` beside `npm.cmd`. */
export function findProgram(file: string): string | undefined {
  const hasEnding = ENDINGS.includes(path.extname(file).toLowerCase());
  return (hasEnding ? [file] : ENDINGS.map((ending) => file + ending)).find(isFileOrAlias);
}

/** The Store's cdbX64, pwsh and python are execution aliases: links that can be started, but not followed. */
function isFileOrAlias(file: string): boolean {
  try {
    return fs.statSync(file, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return isListed(file);
  }
}

function isListed(file: string): boolean {
  try {
    fs.accessSync(file);
    return true;
  } catch {
    return false;
  }
}

/** By its whole path, since Windows would first look in the working folder, which may be a stranger's demo. */
export function systemTool(name: string): string {
  return path.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', `${name}.exe`);
}

/** Runs one of Windows' own tools unseen, for whatever good it can do. */
export function runSystemTool(name: string, args: readonly string[]): void {
  spawnSync(systemTool(name), args, { stdio: 'ignore', windowsHide: true, timeout: SLOWEST_TOOL_MS });
}
