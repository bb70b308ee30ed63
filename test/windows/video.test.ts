import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { windowsCanvas } from '../../scripts/setup/windows-canvas';
import { driveWith, IS_WINE, onWindows, standin } from '../support/windows';

test.each([
  ['gif', 'GIF89a'],
  ['mp4', 'avc1'],
])('a demo is exported as %s, to a path with spaces and accents', async (format, signature) => {
  const { drive, folder } = driveWith({
    'rules.txt': '@prompt=> \nk=k.txt\n',
    'script.txt': 'k\n',
    'k.txt': '┌ Größe\n',
  });
  const env = IS_WINE ? { NODE_PATH: onWindows(await windowsCanvas()) } : {};
  const result = await standin(
    ['export', `${drive}\\`, '--to', format, '-o', `${drive}\\Vorträge\\My Talk.${format}`],
    { env },
  );
  expect(result).toMatchObject({ status: 0, stderr: expect.not.stringContaining('standin:') });
  expect(fs.readFileSync(path.join(folder, 'Vorträge', `My Talk.${format}`)).includes(signature)).toBe(true);
});
