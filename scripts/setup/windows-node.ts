import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { CACHE, withScratch } from './cache';
import { runQuietly } from './run-program';

const VERSION = '22.22.2';
const EXECUTABLE = path.join(CACHE, `node-${VERSION}-windows`, 'node.exe');

/** The path of a node.exe: on Windows this one, and elsewhere one that is fetched for the tests. */
export async function windowsNode(): Promise<string> {
  if (process.platform === 'win32') return process.execPath;
  if (!fs.existsSync(EXECUTABLE)) await fetchFromCondaForge();
  return EXECUTABLE;
}

function fetchFromCondaForge(): Promise<void> {
  if (spawnSync('micromamba', ['--version']).error) {
    throw new Error(
      `The Windows tests need Node ${VERSION} for Windows on x64. Install micromamba, which fetches it from conda-forge, or put that Node's node.exe at ${EXECUTABLE}.`,
    );
  }
  console.error(`Fetching Node ${VERSION} for Windows from conda-forge (30 MB). It is kept as ${EXECUTABLE}.`);
  return withScratch((scratch) => {
    const prefix = path.join(scratch, 'node');
    const source = ['--platform=win-64', '--override-channels', '--channel=conda-forge'];
    runQuietly('micromamba', ['create', '--yes', `--prefix=${prefix}`, ...source, '--no-deps', `nodejs=${VERSION}`]);
    fs.mkdirSync(path.dirname(EXECUTABLE), { recursive: true });
    fs.renameSync(path.join(prefix, 'node.exe'), EXECUTABLE);
  });
}
