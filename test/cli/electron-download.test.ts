import { execFileSync, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import net from 'node:net';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { installed } from '../../main/installation';
import { TALK } from '../support/app';
import { folderWith, readText } from '../support/files';

/** An installed Standin with the real npm package of Electron, whose archive holds only a script that says it ran. */
function freshInstall() {
  const root = folderWith({ electron: '#!/bin/sh\necho "Electron ran"\n', 'package.json': '{}' });
  const at = (...segments: string[]) => path.join(root, ...segments);
  fs.chmodSync(at('electron'), 0o755);
  execFileSync('python3', ['-m', 'zipfile', '-c', 'electron.zip', 'electron'], { cwd: root });
  const archive = fs.readFileSync(at('electron.zip'));
  fs.cpSync(installed('dist', 'node'), at('dist', 'node'), { recursive: true });
  for (const name of ['package.json', 'install.js'])
    fs.cpSync(installed('node_modules', 'electron', name), at('node_modules', 'electron', name));
  for (const scope of ['@electron', '@electron-internal'])
    fs.symlinkSync(installed('node_modules', scope), at('node_modules', scope));
  const { version } = JSON.parse(readText(at('node_modules', 'electron', 'package.json')));
  const checksums = {
    [`electron-v${version}-linux-${process.arch}.zip`]: createHash('sha256').update(archive).digest('hex'),
  };
  fs.writeFileSync(at('node_modules', 'electron', 'checksums.json'), JSON.stringify(checksums));

  async function present(variables: Record<string, string>) {
    const env = { PATH: process.env.PATH, DISPLAY: ':unused', electron_config_cache: at('cache'), ...variables };
    const child = spawn(process.execPath, [at('dist', 'node', 'standin.cjs'), 'present', folderWith(TALK)], { env });
    let said = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (said += text));
    const [status] = await once(child, 'close');
    return { status, said };
  }
  return { archive, present };
}

async function listening(server: http.Server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}/`;
}

test('the first start downloads Electron with progress, and the second does not', async () => {
  const { archive, present } = freshInstall();
  const mirror = http.createServer(async (_, response) => {
    response.writeHead(200, { 'Content-Length': archive.length }).write(archive.subarray(0, 10));
    await delay(1000);
    response.end(archive.subarray(10));
  });
  const env = { ELECTRON_MIRROR: await listening(mirror) };
  expect(await present(env)).toEqual({
    status: 0,
    said: expect.stringMatching(/^Downloading Electron…\n0 of 1 MB\n.*Electron ran\n$/s),
  });
  expect((await present(env)).said).not.toContain('Downloading');
});

test('a proxy that the environment names is used', async () => {
  const { archive, present } = freshInstall();
  const mirror = new URL(await listening(http.createServer((_, response) => response.end(archive))));
  let requests = 0;
  const proxy = http.createServer((_, response) => {
    requests++;
    response.end(archive);
  });
  proxy.on('connect', (_, client) => {
    requests++;
    const onward = net.connect(Number(mirror.port), '127.0.0.1').on('error', () => {});
    client.on('error', () => {}).write('HTTP/1.1 200 OK\r\n\r\n');
    client.pipe(onward).pipe(client);
  });
  const { status } = await present({ ELECTRON_MIRROR: mirror.href, http_proxy: await listening(proxy) });
  expect([status, requests]).toEqual([0, 1]);
});

test.each([
  ['a server that is down', (server) => server.close(), 'the connection was refused'],
  [
    'a server that refuses',
    (server) => server.on('request', (_, response) => response.writeHead(403).end()),
    'Response code 403',
  ],
  [
    'a broken connection',
    (server) => server.on('request', ({ socket }) => socket.destroy()),
    'the connection broke off',
  ],
  [
    'a login page in place of the archive',
    (server) => server.on('request', (_, response) => response.end('<html>')),
    'checksum',
  ],
])('%s is named, with the ways on', async (_, spoil, cause) => {
  const server = http.createServer();
  const mirror = await listening(server);
  spoil(server);
  const { status, said } = await freshInstall().present({ ELECTRON_MIRROR: mirror });
  expect(status).toBe(1);
  expect(said).toMatch(new RegExp(`could not be downloaded: .*${cause}.*HTTPS_PROXY.*standin play`, 's'));
  expect(said).not.toContain('    at ');
});
