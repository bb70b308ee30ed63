import fs from 'node:fs';
import type { System } from './system';
import { wordsOf } from './windows-command-line';
import { startConpty } from './windows-console';
import { findProgram, runSystemTool } from './windows-programs';

const OWNER_RIGHTS = '*S-1-3-4';

export const WINDOWS: System = {
  defaultShell: ['powershell.exe'],
  quoted: (word) => (/^[\w@=:./\\-]+$/.test(word) ? word : `"${word}"`),
  wordsOf,
  // PowerShell takes the first for its own when it runs a script, and npm's shim is one.
  losesDoubleDash: true,
  explainMissingInput,

  environment: () => process.env,
  findProgram,
  // A console that closes takes its programs along, so none is left as an orphan.
  startPty: startConpty,
  // cmd, PowerShell and the debuggers agree on no key for erasing a line, or for ending.
  keys: {},

  keepPrivate,
  socketAddress: (id) => `\\\\.\\pipe\\${id}`,

  electronExecutable: 'electron.exe',
  electronSwitches: () => [],
  hasDisplay: () => true,
};

/** Electron is a windowed program, even as Node. Its standard input is NUL, unless a file or a pipe was given. */
function explainMissingInput(): string | undefined {
  if (process.versions.electron === undefined || process.stdin.isTTY) return undefined;
  const input = fs.fstatSync(0);
  if (input.isFile() || input.isFIFO()) return undefined;
  return 'Windows gives Standin.exe no keyboard in a console. Run this command with bin\\standin.cmd, which is in the folder of the installed app, or use the studio.';
}

/** A file's mode means nothing here: it gets the rights of its folder, which outside a profile lets every user read. */
function keepPrivate(file: string): void {
  const { USERDOMAIN, USERNAME } = process.env;
  // A share may know its owner by another name.
  const owners = [`${USERDOMAIN}\\${USERNAME}`, OWNER_RIGHTS];
  // It fails on a stick with FAT, which keeps no rights at all.
  runSystemTool('icacls', [file, '/inheritance:r', '/grant:r', ...owners.map((owner) => `${owner}:F`)]);
}
