import type { System } from './system';

export const WINDOWS: System = {
  defaultShell: 'powershell.exe',
  programEndings: [...(process.env.PATHEXT ?? '.EXE').split(';'), ''],
  quoted: (word) => (/^[\w@=:./\\-]+$/.test(word) ? word : `"${word}"`),
  socketAddress: (id) => `\\\\.\\pipe\\${id}`,

  electronExecutable: 'electron.exe',
  electronSwitches: () => [],
  hasDisplay: () => true,
};
