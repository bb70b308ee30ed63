import fs from 'node:fs';
import path from 'node:path';

function firstOnPath(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return names.flatMap((name) => folders.map((folder) => path.join(folder, name))).find((file) => fs.existsSync(file));
}

/** Any Chromium on the path will do for testing the exported page. */
export function findChromium(): string | undefined {
  return firstOnPath('chromium', 'google-chrome', 'chromium-browser');
}

export function findFirefox(): string | undefined {
  return firstOnPath('firefox-esr', 'firefox');
}
