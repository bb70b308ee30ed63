import os from 'node:os';
import path from 'node:path';
import { SYSTEM } from '../systems/this-system';
import { findProgram } from './pty';

// The studio's forms take a program and a folder as text, which no shell has read.

export function defaultCommandLine(): string {
  return SYSTEM.defaultShell.map(SYSTEM.quoted).join(' ');
}

/** The studio has no working folder that a person would know of, so a path starts from their home. */
export function typedFolder(text: string): string {
  // Explorer's "Copy as path" adds quotes.
  const bare = text.trim().replace(/^"(.*)"$/, '$1');
  return path.resolve(os.homedir(), bare.replace(/^~(?=$|[\\/])/, '.'));
}

/** A program and its arguments. A path with spaces, as under `C:\Program Files`, needs no quotes. */
export function typedCommand(commandLine: string, folder: string): string[] {
  const words = SYSTEM.wordsOf(commandLine);
  if (!/[\\/]/.test(words[0] ?? '')) return words;
  const pathOf = (last: number): string => words.slice(0, last + 1).join(' ');
  const last = words.findIndex((_, index) => findProgram(pathOf(index), folder));
  return last < 0 ? words : [pathOf(last), ...words.slice(last + 1)];
}
