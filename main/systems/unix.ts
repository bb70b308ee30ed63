import fs from 'node:fs';
import { parseArgsStringToArgv } from 'string-argv';
import type { System } from './system';
import { killDescendants, type ProcessTable } from './unix-processes';
import { startUnixPty } from './unix-terminal';

export const USER_SHELL = process.env.SHELL || '/bin/sh';

export function quoted(word: string): string {
  return /^[\w@=:./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** What Linux and macOS have in common. */
export function unix(table: ProcessTable) {
  return {
    defaultShell: [USER_SHELL],
    quoted,
    wordsOf: (commandLine) => parseArgsStringToArgv(commandLine),
    environment: () => process.env,
    findProgram: (file) => (fs.existsSync(file) && fs.statSync(file).isFile() ? file : undefined),
    startPty: (nodePty, launch) => startUnixPty(table, nodePty, launch),
    endOrphans: (leader, mark) => killDescendants(table, leader, mark),
    keys: { eraseLine: '\x15', endOfInput: '\x04' },
  } satisfies Partial<System>;
}
