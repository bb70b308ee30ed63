import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { causeOf, codeOf, Failure } from '../files/failure';
import { progressLine } from './progress';

/** The part of @electron/get that is used here. It comes with Electron's package. */
interface ElectronGet {
  downloadArtifact(details: object): Promise<string>;
  initializeProxy(): void;
}

interface Progress {
  readonly transferred: number;
  readonly total: number | null;
}

const LONGEST_STALL_MS = 60_000;
const WAYS_ON =
  'Behind a proxy, set HTTPS_PROXY. Or set ELECTRON_MIRROR to a mirror, or ELECTRON_OVERRIDE_DIST_PATH to the folder of an Electron.';

const NETWORK_CAUSES: readonly (readonly [RegExp, string])[] = [
  [/^(?:ENOTFOUND|EAI_AGAIN)$/, 'its server was not found, so this machine may be offline'],
  [/^ECONNREFUSED$/, 'the connection was refused'],
  [/TIMEDOUT|TIMEOUT|UNREACH/, 'its server cannot be reached'],
  [/^(?:ECONNRESET|UND_ERR_SOCKET)$/, 'the connection broke off'],
  [
    /CERT|SIGNATURE/,
    'its certificate is not trusted. If a proxy signs it, name that certificate in NODE_EXTRA_CA_CERTS',
  ],
];

/**
 * Puts Electron into its npm package's folder. The package's installer is silent for half a minute, ignores a proxy and
 * drops the cause of a failure. So the archive is first fetched into the cache that the installer looks in.
 */
export async function downloadElectron(packageFolder: string): Promise<void> {
  const installer = path.join(packageFolder, 'install.js');
  process.stderr.write('Downloading Electron…\n');
  try {
    await fetchIntoCache(createRequire(installer), packageFolder);
  } catch (thrown) {
    throw new Failure(`Electron could not be downloaded: ${networkCauseOf(thrown)}.\n${WAYS_ON}`);
  }
  const { status, stderr } = spawnSync(process.execPath, [installer], { encoding: 'utf8' });
  if (status !== 0) {
    const said = /^\w*Error.*/m.exec(stderr)?.[0] ?? stderr.trim();
    throw new Failure(`Electron could not be unpacked into ${packageFolder}: ${said}\n${WAYS_ON}`);
  }
}

async function fetchIntoCache(load: NodeJS.Require, packageFolder: string): Promise<void> {
  const read = (name: string): { version?: string } =>
    JSON.parse(fs.readFileSync(path.join(packageFolder, name), 'utf8'));
  const get: ElectronGet = await import(pathToFileURL(load.resolve('@electron/get')).href);
  if (Object.keys(process.env).some((name) => /^https?_proxy$/i.test(name))) get.initializeProxy();

  const line = progressLine();
  const stall = new AbortController();
  const timer = setTimeout(() => stall.abort(new Error('nothing came for a minute')), LONGEST_STALL_MS);
  const getProgressCallback = ({ transferred, total }: Progress): void => {
    timer.refresh();
    line.show(`${Math.floor(transferred / 1e6)}${total ? ` of ${Math.ceil(total / 1e6)}` : ''} MB`);
  };
  try {
    await get.downloadArtifact({
      artifactName: 'electron',
      version: read('package.json').version,
      checksums: read('checksums.json'),
      cacheRoot: process.env.electron_config_cache,
      downloadOptions: { quiet: true, signal: stall.signal, getProgressCallback },
    });
  } finally {
    clearTimeout(timer);
    line.clear();
  }
}

/** `fetch` says only that it failed, and keeps why in a chain of causes. */
function networkCauseOf(thrown: unknown): string {
  let root = thrown;
  while (root instanceof Error && root.cause instanceof Error) root = root.cause;
  return NETWORK_CAUSES.find(([code]) => code.test(codeOf(root)))?.[1] ?? causeOf(root).replace(/\.$/, '');
}
