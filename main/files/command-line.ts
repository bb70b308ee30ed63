/** A `standin` command as it can be pasted into a shell. */
export function commandLine(...words: string[]): string {
  const isWindows = process.platform === 'win32';
  const quoted = (word: string): string => (isWindows ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`);
  const isPlain = (word: string): boolean => /^[\w@=:./-]+$/.test(isWindows ? word.replaceAll('\\', '/') : word);
  return ['standin', ...words.map((word) => (isPlain(word) ? word : quoted(word)))].join(' ');
}
