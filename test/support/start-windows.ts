import fs from 'node:fs';
import { build } from 'vite';
import { installed } from '../../main/installation';
import { forNode } from '../../scripts/build';
import { windowsNode } from '../../scripts/setup/windows-node';
import { startWine } from '../../scripts/setup/wine';

/** Sets up the `windows` project: this machine if it runs Windows, and otherwise Wine. */
export default async function startWindows(project) {
  const isReal = process.platform === 'win32';
  const node = await windowsNode();
  // From there it finds node-pty.
  const outDir = installed('node_modules', '.cache', 'standin');
  await build(forNode({ studio: 'test/programs/windowless-studio.ts' }, outDir));
  const wine = isReal ? undefined : startWine();
  project.provide('windows', { node, wine: wine?.env, studio: `${outDir}/studio.cjs` });
  return () => {
    wine?.stop();
    fs.rmSync(outDir, { recursive: true, force: true });
  };
}
