import type { System } from './system';

/** What Linux and macOS have in common. */
export const UNIX = {
  defaultShell: process.env.SHELL || '/bin/sh',
  programEndings: [''],
  quoted: (word) => (/^[\w@=:./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`),
} satisfies Partial<System>;
