import { SYSTEM } from '../systems/this-system';

/** A `standin` command as it can be pasted into a shell. */
export function commandLine(...words: string[]): string {
  return ['standin', ...words.map(SYSTEM.quoted)].join(' ');
}
