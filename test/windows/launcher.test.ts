import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { parse } from 'yaml';
import { installed } from '../../main/installation';
import { afterPack } from '../../scripts/after-pack';
import { folderWith, readText } from '../support/files';
import { DEBUGGER, NODE, nodeInConsole, onWindows, runNode, STANDIN, testProgram } from '../support/windows';

/** Node's arguments for giving the variable LINE to cmd.exe. */
const IN_CMD = [
  '-e',
  `process.exit(require('child_process').spawnSync(process.env.LINE, { shell: true, stdio: 'inherit' }).status)`,
];
const TALK = { 'My Talk/rules.txt': '@prompt=> \nk=k.txt\n', 'My Talk/script.txt': 'k\n', 'My Talk/k.txt': 'Größe\n' };
const WORDS = { play: 'play "My Talk"', record: `record -o recorded -- "${DEBUGGER.join('" "')}"` };

/** A packaged folder. Windows Node plays Standin.exe, and so runs the file that its first argument names. */
async function packaged() {
  const cwd = folderWith({
    ...TALK,
    present: `console.log(JSON.stringify(process.argv.slice(2))); process.exit(3);`,
    'My Apps (x64)/resources/app/dist/node/standin.cjs': `require(${JSON.stringify(STANDIN)});`,
  });
  const appOutDir = path.join(cwd, 'My Apps (x64)');
  await afterPack({ appOutDir, electronPlatformName: 'win32' });
  const launcher = onWindows(path.join(appOutDir, 'bin', 'standin.cmd'));
  return { cwd, appOutDir, running: (words: string) => ({ cwd, env: { LINE: `"${launcher}" ${words}` } }) };
}

describe('bin\\standin.cmd', () => {
  test('hands present to the app, and gives back its exit code', async () => {
    const { appOutDir, running } = await packaged();
    fs.copyFileSync(inject('windows').node, path.join(appOutDir, 'Standin.exe'));
    expect(await runNode(IN_CMD, running('present "My Talk"'))).toMatchObject({ status: 3, stdout: '["My Talk"]\n' });
  });

  test('exports with no empty line first, and without the app', async () => {
    const { running } = await packaged();
    const exported = await runNode(IN_CMD, running('export "My Talk" --to text'));
    expect(exported).toEqual({ status: 0, stdout: '> k\nGröße\n> ', stderr: '' });
  });

  test('gives play the keyboard', async () => {
    const { text, send, exited } = nodeInConsole(IN_CMD, (await packaged()).running(WORDS.play));
    await expect.poll(text).toBe('>');
    send('k\r');
    await expect.poll(text).toBe('> k\nGröße\n>');
    send('\x04');
    expect(await exited).toBe(0);
  });

  test('gives record the keyboard', async () => {
    const { cwd, running } = await packaged();
    const { text, send, exited } = nodeInConsole(IN_CMD, running(WORDS.record));
    await expect.poll(text).toContain('0:000>');
    send('k\r');
    await expect.poll(text).toMatch(/main\+0x42.*0:000>/s);
    send('q\r');
    expect([await exited, readText(cwd, 'recorded/script.txt')]).toEqual([0, 'k\nq\n']);
  });

  test('finds the app’s files outside an archive', () => {
    expect(parse(readText(installed('electron-builder.yml'))).win.asar).toBe(false);
  });
});

describe('Standin.exe as Node', () => {
  const run = (cwd: string, words: string) =>
    runNode(IN_CMD, { cwd, env: { LINE: `"${NODE}" -r "${testProgram('as-electron.cjs')}" "${STANDIN}" ${words}` } });

  test.each(Object.values(WORDS))('has no keyboard, and refuses %s', async (words) => {
    const cwd = folderWith(TALK);
    expect(await run(cwd, `${words} <NUL`)).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/no keyboard.*bin\\standin\.cmd/),
    });
    expect(fs.readdirSync(cwd)).toEqual(['My Talk']);
  });

  test('still plays the lines of a file, and checks with no input', async () => {
    const cwd = folderWith({ ...TALK, lines: 'k\r\n' });
    expect(await run(cwd, `${WORDS.play} <lines`)).toMatchObject({ status: 0, stdout: '> Größe\n> ' });
    expect(await run(cwd, 'check "My Talk" <NUL')).toMatchObject({ status: 0, stderr: 'No problems.\n' });
  });
});
