import fs from 'node:fs';
import path from 'node:path';
import { installed } from '../../main/installation';
import { CACHE } from './cache';
import { withPinnedPackage } from './pinned-package';

const NAME = '@napi-rs/canvas-win32-x64-msvc';

/** A folder for NODE_PATH, with the build of the video's canvas that npm would install on Windows. For tests only. */
export async function windowsCanvas(): Promise<string> {
  const { packages } = JSON.parse(fs.readFileSync(installed('package-lock.json'), 'utf8'));
  const { version, integrity }: { version: string; integrity: string } = packages[`node_modules/${NAME}`];
  const modules = path.join(CACHE, `canvas-${version}-windows`);
  const folder = path.join(modules, NAME);
  if (fs.existsSync(folder)) return modules;
  await withPinnedPackage(`${NAME}@${version}`, integrity.replace('sha512-', ''), (scratch) => {
    suitToWine(path.join(scratch, 'package', 'skia.win32-x64-msvc.node'));
    fs.mkdirSync(path.dirname(folder), { recursive: true });
    if (!fs.existsSync(folder)) fs.renameSync(path.join(scratch, 'package'), folder);
  });
  return modules;
}

/** Wine 8 lacks the DLL from which the library seeds its hash tables. This copy calls something harmless instead. */
function suitToWine(file: string): void {
  const library = fs.readFileSync(file);
  for (const [name, other] of Object.entries({ 'bcryptprimitives.dll': 'kernel32.dll', ProcessPrng: 'GetVersion' }))
    library.write(`${other}\0`, library.lastIndexOf(`${name}\0`));
  fs.writeFileSync(file, library);
}
