import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { folderWith, readText } from '../support/files';
import { ENDLESS, talkOf } from '../support/live';
import {
  DEBUGGER,
  driveWith,
  IS_WINE,
  NODE,
  onWindows,
  rollCall,
  runNode,
  STANDIN,
  standin,
  standinInConsole,
  startNode,
  testProgram,
  WINDOWLESS_STUDIO,
} from '../support/windows';

const STACK = ' # Call Site\n00 shop!Größe+0x1a\n\n01 shop!main+0x42\n';
const PROMPT = '@prompt=0:000> \n@size=200x20\n';
/** Wine's taskkill has no /T, so only Windows itself ends a child that has left the console. */
const CHILDREN = IS_WINE ? ['.create'] : ['.create', '.detached'];
const CHILD_STEPS = CHILDREN.map((command) => [command, 'Child started\n']);
const PROCESSES = 1 + CHILDREN.length;
const PATIENT = ['--timeout', '60'];
const lines = (...commands: string[]) => commands.map((command) => `${command}\r\n`).join('');

/** A folder in which `name` starts the debugger. */
const batchFile = (name: string) => ({ [name]: lines('@echo off', `"${NODE}" "${DEBUGGER[1]}" %*`) });
const copyNode = (folder: string, name: string) => {
  fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
  fs.copyFileSync(inject('windows').node, path.join(folder, name));
};
/** Wine takes no PATH from outside. */
const pathOf = (folders: string) => ({ [IS_WINE ? 'WINEPATH' : 'PATH']: folders });

/** Verifies that the program got exactly these arguments. */
async function expectArguments(expected: string[], args: string[], options = {}) {
  const demo = onWindows(folderWith(talkOf([['|', `${JSON.stringify(expected)}\n`]], PROMPT)));
  expect(await standin(['verify', demo, ...PATIENT, ...args], options)).toEqual({
    status: 0,
    stdout: 'No drift in 1 step.\n',
    stderr: '',
  });
}

describe('record', () => {
  test('saves and exits when the program does, also to the root of a drive', async () => {
    const [{ drive, folder }, { env, expectAllEnded }] = [driveWith(), await rollCall()];
    const input = lines('k', 'x größe', 'q');
    const recorded = await standin(['record', '-o', `${drive}\\`, '--', ...DEBUGGER], { input, env, habits: true });
    expect(recorded).toMatchObject({ status: 0, stdout: expect.stringContaining('a demo of 3 steps') });
    expect((await standin(['export', `${drive}\\`, '--to', 'text'])).stdout).toBe(
      `Debugger ready\n0:000> k\n${STACK}0:000> x größe\nCannot resolve x größe\n0:000> q\n`,
    );
    expect(fs.readdirSync(folder)).not.toContain('recording.cast');
    await expectAllEnded(1);
  });

  test('ends the program and its children at the end of piped input, and types nothing more', async () => {
    const [cwd, { env, expectAllEnded }] = [folderWith(), await rollCall()];
    const args = ['record', '-o', 'Vorträge\\My Talk', '--before', 'k', '--', ...DEBUGGER];
    const { status, stdout } = await standin(args, { input: lines(...CHILDREN), cwd, env });
    expect([status, readText(cwd, 'Vorträge/My Talk/script.txt')]).toEqual([0, `${CHILDREN.join('\n')}\n`]);
    expect(stdout).not.toMatch(/\^D|Call Site/);
    await expectAllEnded(PROCESSES);
  });

  test('keeps what ConPTY asks of its terminal from the person’s console', async () => {
    const { stdout } = await standin(['record', '-o', 'demo', '--', ...DEBUGGER], { input: lines('.modes', 'q') });
    expect(stdout).toContain('asked');
    expect(stdout).not.toMatch(/9001|1004/);
  });

  test('takes keys from a console', async () => {
    const cwd = folderWith();
    const { text, send, exited } = standinInConsole(['record', '-o', 'demo', '--', ...DEBUGGER], { cwd });
    await expect.poll(text).toContain('0:000>');
    send('k\r');
    await expect.poll(text).toMatch(/main\+0x42.*0:000>/s);
    send('q\r');
    expect([await exited, readText(cwd, 'demo/script.txt')]).toEqual([0, 'k\nq\n']);
    expect(readText(cwd, 'demo/k.txt')).toContain('00 shop!Größe+0x1a\n');
  });
});

describe('verify', () => {
  test('shows drift, updates it, and leaves no process', async () => {
    const cwd = folderWith(talkOf([['k', STACK.replace('0x42', '0x99')], ...CHILD_STEPS], PROMPT));
    const { env, expectAllEnded } = await rollCall();
    const drifted = await standin(['verify', '.', ...PATIENT, '--', ...DEBUGGER], { cwd, env });
    expect(drifted).toMatchObject({ status: 1, stdout: expect.stringMatching(/-.*0x99\n.*\+.*0x42/), stderr: '' });
    await expectAllEnded(PROCESSES);
    expect((await standin(['verify', '.', '--update', ...PATIENT, '--', ...DEBUGGER], { cwd, env })).status).toBe(0);
    expect(readText(cwd, '0.txt')).toBe(STACK);
    await expectAllEnded(2 * PROCESSES);
  });

  test('gives up on a program that hangs, and ends it', async () => {
    const cwd = folderWith(talkOf([...CHILD_STEPS, ['g', 'Breakpoint\n']], PROMPT));
    const { env, expectAllEnded } = await rollCall();
    const { status, stderr } = await standin(['verify', '.', '--timeout', '15', '--', ...DEBUGGER], { cwd, env });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/Timed out at step \d, "g"/)]);
    await expectAllEnded(PROCESSES);
  });
});

describe('live', () => {
  const TALK = talkOf(
    [
      ['k', 'canned stack\n'],
      ...CHILDREN.map((command) => [command, 'canned child\n']),
      ['g', 'canned break\n'],
      ['q', 'canned end\n'],
    ],
    PROMPT,
  );
  const live = (patience: number) => [
    testProgram('when-live.cjs'),
    STANDIN,
    'play',
    '.',
    '--live',
    '--patience',
    String(patience),
    '--',
    ...DEBUGGER,
  ];
  const SHOWN = `0:000> ${STACK}${'0:000> Child started\n'.repeat(CHILDREN.length)}0:000> `;

  test('answers are real until one hangs, and nothing outlives the show', async () => {
    const { env, expectAllEnded } = await rollCall();
    const played = await runNode(live(15), { cwd: folderWith(TALK), input: lines('k', ...CHILDREN, 'g'), env });
    expect(played).toMatchObject({ status: 0, stdout: `${SHOWN}canned break\n0:000> ` });
    expect(played.stderr).toContain('CANNED: "g" was silent for too long.');
    await expectAllEnded(PROCESSES);
  });

  test('the canned answer takes over from a program that dies', async () => {
    const played = await runNode(live(ENDLESS), { cwd: folderWith(TALK), input: lines('q', 'k') });
    expect(played).toMatchObject({ status: 0, stdout: '0:000> canned end\n0:000> canned stack\n0:000> ' });
    expect(played.stderr).toMatch(/standin: LIVE: .*\nstandin: CANNED: /);
  });

  test('a show that is killed takes its console’s programs along', async () => {
    const { env, living, expectAllEnded } = await rollCall();
    const show = startNode(live(ENDLESS), { cwd: folderWith(TALK), input: lines('.create', 'g'), env });
    await expect.poll(show.stdout).toContain('Child started');
    expect(living()).toBe(2);
    await show.kill();
    await expectAllEnded(2);
  });
});

describe('a program', () => {
  const ARGUMENTS = ['-g', 'C:\\My Dumps\\', 'say "größe"', '', 'a&b'];

  test('is found on the PATH without its ending, in any case, and gets its arguments whole', async () => {
    const { drive, folder } = driveWith({ 'first/cdb': '#!/bin/sh\n', 'first/cdb.js': '' });
    copyNode(folder, 'Wërk zeug/Cdb.exe');
    const env = pathOf(`${drive}\\first;"${drive}\\Wërk zeug"`);
    await expectArguments(ARGUMENTS, ['--', 'CDB', DEBUGGER[1], ...ARGUMENTS], { env });
  });

  test('may be an execution alias', async () => {
    const { drive, folder } = driveWith();
    copyNode(folder, 'WindowsApps/cdbX64.exe');
    await expectArguments([], ['--', 'cdbX64', DEBUGGER[1]], { env: pathOf(`${drive}\\WindowsApps`), habits: true });
  });

  test.each(['cmd', 'bat'])('may be a .%s file', async (ending) => {
    const { drive } = driveWith(batchFile(`My Tools/debug.${ending}`));
    const args = ['-g', 'C:\\My Dumps\\', 'a&b'];
    await expectArguments(args, ['--', `${drive}\\My Tools\\debug`, ...args]);
  });

  test('keeps its own options when PowerShell has dropped the --', async () => {
    await expectArguments(['-g', '--update'], [...DEBUGGER, '-g', '--update']);
  });

  test.each([
    ['missing', 'there is no such program'],
    ['debug', 'there is no such program. For the one in this folder, write .\\debug'],
    ['.\\setup.ps1', 'it is no program. Write powershell -File .\\setup.ps1'],
  ])('named %s is refused with the way on', async (name, cause) => {
    const cwd = folderWith({ ...batchFile('debug.cmd'), 'setup.ps1': '' });
    const refused = await standin(['record', '-o', 'demo', '--', name], { cwd });
    expect(refused).toEqual({ status: 1, stdout: '', stderr: `standin: Cannot start ${name}: ${cause}.\n` });
  });
});

describe('in a process that lives on, as the studio does', () => {
  test('a form takes paths as Windows writes them', async () => {
    const { drive, folder } = driveWith({ 'My Dumps/a.dmp': '' });
    copyNode(folder, "Program Files (x86)/O'Neil Kits/cdb.exe");
    const form = {
      program: `${drive}\\Program Files (x86)\\O'Neil Kits\\cdb.exe "${DEBUGGER[1]}" -z \\\\host\\a.dmp -c ".echo \\"hi\\""`,
      folder: `"${drive}\\My Dumps"`,
      before: '|\n.cwd',
    };
    const { status, stdout } = await runNode([WINDOWLESS_STUDIO], { input: JSON.stringify({ form }) });
    const shown = [JSON.stringify(['-z', '\\\\host\\a.dmp', '-c', '.echo "hi"']), `${drive}\\My Dumps`];
    expect([status, JSON.parse(stdout)]).toEqual([0, { lines: expect.arrayContaining(shown) }]);
  });

  test('ending a program ends its children, and leaves nothing that holds the process open', async () => {
    const [cwd, { env, expectAllEnded }] = [folderWith(), await rollCall()];
    const form = { program: `"${DEBUGGER.join('" "')}"`, folder: onWindows(cwd), before: CHILDREN.join('\n') };
    const studio = startNode([WINDOWLESS_STUDIO], { input: JSON.stringify({ form, staysUntil: 'quit' }), cwd, env });
    await expect.poll(studio.stdout).toContain('Child started');
    await expectAllEnded(PROCESSES);
    fs.writeFileSync(path.join(cwd, 'quit'), '');
    expect(await studio.ended).toMatchObject({ status: 0, stderr: '' });
  });
});
