import filenamify from 'filenamify/browser';
import { RULES_FILE, SCRIPT_FILE } from '../format/demo';
import { fileNameKey, isPlainPath } from '../format/folder';
import { quote } from '../format/quote';
import { Refusal } from './change';

const LONGEST_STEM = 40;

/** Letters, digits and hyphens, such as `locks-v` for `!locks -v`. Safe as a name on every system. */
export function stemOf(text: string, fallback = 'command'): string {
  const words = text
    .normalize()
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [fallback];
  const stem = [...words.join('-')].slice(0, LONGEST_STEM).join('').replace(/-$/, '');
  return filenamify(stem) === stem ? stem : `${stem}-${fallback}`;
}

/** Gives each command a readable file name that no file has yet, in any letter case. */
export function fileNamer(existing: Iterable<string>): (command: string) => string {
  const taken = new Set([RULES_FILE, SCRIPT_FILE, 'input.txt', ...existing].map(fileNameKey));
  const lastNumbers = new Map<string, number>();
  return (command) => {
    const stem = command.trim() === '' ? 'enter' : stemOf(command);
    for (let number = lastNumbers.get(stem) ?? 1; ; number++) {
      const name = number === 1 ? `${stem}.txt` : `${stem}-${number}.txt`;
      if (taken.has(name)) continue;
      taken.add(name);
      lastNumbers.set(stem, number);
      return name;
    }
  };
}

export function assertPortable(path: string): void {
  const isPortable = (segment: string): boolean => filenamify(segment) === segment && !/^[. ]|=/.test(segment);
  if (!isPlainPath(path) || !path.split('/').every(isPortable)) {
    throw new Refusal(
      `${quote(path)} would not work as a file name on every system. Use letters, digits, hyphens and dots.`,
    );
  }
}
