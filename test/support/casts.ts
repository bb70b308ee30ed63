/** An asciicast of version 2. */
export const cast = (events, header = {}) =>
  [{ version: 2, width: 40, height: 10, ...header }, ...events].map((line) => `${JSON.stringify(line)}\n`).join('');

/** The echo of `text`, typed from `at` seconds on. */
export const typed = (at: number, text: string) => [...text].map((key, index) => [at + index * 0.1, 'o', key]);
