import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { onOwnDisplay, TALK, xdotool } from '../support/app';
import { standin } from '../support/cli';
import { folderWith } from '../support/files';
import { probe } from '../support/video';

onOwnDisplay();

/** Without what `npm test` passes down, which would point npm back at this checkout. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(config_local_prefix|package|lifecycle)|^INIT_CWD/.test(name)),
);
const npm = (cwd: string, ...args: string[]) =>
  execFileSync('npm', [...args, '--loglevel=error'], { cwd, env, encoding: 'utf8', stdio: 'pipe' });
const GIT_URL = `git+${pathToFileURL(process.cwd())}`;

test.each([
  [
    'a packed archive',
    (into) => path.join(into, npm('.', 'pack', '--pack-destination', into).trim().split('\n').at(-1)),
  ],
  ['a git URL, at the last commit', () => GIT_URL],
])('installed from %s, the commands work', async (_name, source) => {
  const cwd = folderWith({
    'package.json': '{}',
    'a.log': '$ ls\nfile\n',
    ...Object.fromEntries(Object.entries(TALK).map(([name, text]) => [`talk/${name}`, text])),
  });
  npm(cwd, 'install', source(cwd));
  const cli = path.join(cwd, 'node_modules/.bin/standin');
  const run = (...args: string[]) => standin(args, { cwd, cli, input: 'ls\n' });

  expect([run('import', 'a.log', '-o', 'demo').status, run('check', '--strict', 'demo').status]).toEqual([0, 0]);
  expect(run('play', 'demo').stdout).toBe('$ file\n$ ');
  expect(run('export', 'demo', '--to', 'html').stdout).toContain('<!doctype html>');
  expect(run('export', 'demo', '--to', 'gif').stdout).toMatch(/^GIF89a/);
  expect(run('export', 'demo', '--to', 'mp4', '-o', 'demo.mp4').status).toBe(0);
  expect(probe(path.join(cwd, 'demo.mp4')).codec_name).toBe('h264');

  for (const [args, title, chord] of [
    [['present', 'talk'], '^talk$', 'ctrl+shift+q'],
    [['edit', 'talk'], '^talk .+ Standin$', 'ctrl+q'],
  ]) {
    const app = spawn(cli, [...args], {
      cwd,
      env: { ...env, DISPLAY: process.env.DISPLAY, XDG_CONFIG_HOME: path.join(cwd, 'config') },
      stdio: 'ignore',
    });
    onTestFinished(() => void app.kill());
    const exited = once(app, 'exit');
    await expect.poll(() => xdotool('getactivewindow', 'getwindowname').trim()).toMatch(new RegExp(title));
    await expect.poll(() => xdotool('key', chord) || app.exitCode, { interval: 500 }).toBe(0);
    await exited;
  }
});

test('a global install from git names the flag that it needs, and works with it', () => {
  const prefix = folderWith({ 'demo/rules.txt': '@prompt=> \nls=ls.txt\n', 'demo/ls.txt': 'file\n' });
  const install = (...flags: string[]) => npm(prefix, 'install', '-g', '--prefix', prefix, ...flags, GIT_URL);
  expect(() => install()).toThrow('Run it again with --install-links.');
  install('--install-links');
  const cli = path.join(prefix, 'bin/standin');
  expect(standin(['play', 'demo'], { cwd: prefix, cli, input: 'ls\n' }).stdout).toBe('> file\n> ');
});
