import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { readText } from '../support/files';
import { driveWith, runNode, standin, WINDOWLESS_STUDIO } from '../support/windows';

const TALK = 'Vorträge 東京/My Talk';
const DEMO = {
  [`${TALK}/Rules.txt`]: '@prompt=0:000> \r\nk=Answers\\STACK.txt\r\n',
  [`${TALK}/script.txt`]: 'k\r\n',
  [`${TALK}/answers/stack.txt`]: '00 shop!Größe\r\n',
};
const SHOWN = '0:000> k\n00 shop!Größe\n0:000> ';
const LOG = '0:000> k\r\n00 shop!Größe\r\n0:000> r\r\nrax=0\r\n0:000> ';

test('this is Windows', async () => {
  expect((await runNode(['-p', 'process.platform'])).stdout).toBe('win32\n');
});

test('new makes a demo that passes check, and the command that it offers can be pasted', async () => {
  const { drive, folder } = driveWith();
  const demo = `${drive}\\Vorträge 東京\\My Talk`;
  expect(await standin(['new', demo, '--tool', 'windbg'])).toMatchObject({
    status: 0,
    stdout: `Made a demo in ${demo}. Try it with: standin play "${demo}"\n`,
  });
  expect(readText(folder, TALK, 'rules.txt')).toContain('@tool=windbg');
  expect((await standin(['check', demo, '--strict'])).status).toBe(0);
  expect(await standin(['new', demo.toUpperCase()])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('is not empty'),
  });
});

test.each([
  ['backslashes', 'DRIVE\\Vorträge 東京\\My Talk'],
  ['a backslash at its end', 'DRIVE\\Vorträge 東京\\My Talk\\'],
  ['slashes', 'DRIVE/Vorträge 東京/My Talk/Rules.txt'],
  ['other letter case', 'drive\\VORTRÄGE 東京\\my talk\\RULES.TXT'],
  ['the prefix of a long path', '\\\\?\\DRIVE\\Vorträge 東京\\My Talk'],
  ['no drive', '.\\Vorträge 東京\\..\\Vorträge 東京\\My Talk'],
])('a demo is found by a path with %s', async (_, written) => {
  const { drive, folder } = driveWith(DEMO);
  const demo = written.replace('DRIVE', drive).replace('drive', drive.toLowerCase());
  const exported = await standin(['export', demo, '--to', 'text'], { cwd: folder });
  expect(exported).toEqual({ status: 0, stdout: SHOWN, stderr: '' });
});

test('however its name is typed, a demo is the same demo', async () => {
  const { drive } = driveWith(DEMO);
  const directory = `${drive}\\Vorträge 東京\\My Talk`;
  const demos = [directory.toLowerCase(), `${directory.toUpperCase()}\\RULES.TXT`];
  const { stdout } = await runNode([WINDOWLESS_STUDIO], { input: JSON.stringify({ demos }) });
  expect(JSON.parse(stdout)).toEqual(Array(2).fill({ directory, root: directory, rulesFile: 'Rules.txt' }));
});

test('check names the file and line of a name that leads out of the folder, or to another drive', async () => {
  const { drive, folder } = driveWith({ 'secret.txt': 'x', 'talk/a.txt': 'a\n' });
  const rules = [`a=${drive.toLowerCase()}\\TALK\\A.txt`, 'b=..\\secret.txt', 'c=C:\\Windows\\win.ini'];
  fs.writeFileSync(path.join(folder, 'talk/rules.txt'), rules.join('\r\n'));
  const { status, stdout } = await standin(['check', `${drive}\\talk`, '--json']);
  const outside = { file: expect.stringMatching(/talk\\rules\.txt$/), message: expect.stringContaining('outside') };
  expect([status, JSON.parse(stdout)]).toMatchObject([1, [2, 3].map((line) => ({ ...outside, line }))]);
});

test('import reads the UTF-16 log of WinDbg, and gives files names that Windows allows', async () => {
  const log = `\ufeff${LOG}con\r\nno such\r\n0:000> ? a:b*\r\nsum\r\n0:000> `;
  const { drive } = driveWith({ 'Größe.log': Buffer.from(log, 'utf16le') });
  expect((await standin(['import', `${drive}\\GRÖßE.LOG`, '-o', `${drive}\\new\\My Talk`])).status).toBe(0);
  const { stdout } = await standin(['export', `${drive}\\new\\My Talk`, '--to', 'text']);
  expect(stdout).toBe(log.slice(1).replaceAll('\r', ''));
});

test.each([
  ['text', SHOWN],
  ['cast', '"version":2'],
  ['html', '</html>'],
])('an export as %s goes to the root of a drive, over the last one', async (format, part) => {
  const { drive, folder } = driveWith({ ...DEMO, 'Größe.out': 'old' });
  const args = ['export', `${drive}\\${TALK}`, '--to', format, '-o', `${drive}\\größe.OUT`];
  expect(await standin(args, { habits: true })).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(readText(folder, 'Größe.out')).toContain(part);
  expect(fs.readdirSync(folder).sort()).toEqual(['Größe.out', 'Vorträge 東京']);
});

test('paths with the prefix of a long path can be written to, and over', async () => {
  const { drive, folder } = driveWith({ 'a.log': LOG, 'out.txt': 'old' });
  const long = (name: string) => `\\\\?\\${drive}\\${name}`;
  for (const args of [
    ['new', long('empty')],
    ['import', long('a.log'), '-o', long('talks\\one')],
    ['export', long('talks\\one'), '--root', long('talks'), '--to', 'text', '-o', long('out.txt')],
  ])
    expect(await standin(args)).toMatchObject({ status: 0, stderr: '' });
  expect(readText(folder, 'out.txt')).toBe(LOG.replaceAll('\r', ''));
});

test('a demo can be the root of a drive', async () => {
  const { drive } = driveWith();
  expect((await standin(['new', `${drive}\\`], { habits: true })).status).toBe(0);
  expect((await standin(['check', `${drive}\\`, '--strict'])).status).toBe(0);
});

test('a drive that is not there is named', async () => {
  const { drive } = driveWith(DEMO);
  expect(await standin(['export', `${drive}\\${TALK}`, '--to', 'text', '-o', 'B:\\talk\\a.txt'])).toMatchObject({
    status: 1,
    stderr: 'standin: Cannot write B:\\talk\\a.txt: there is no such file or folder.\n',
  });
});

test('a cast is read with the empty line that the packaged app prints before it', async () => {
  const { drive, folder } = driveWith(DEMO);
  const { stdout } = await standin(['export', `${drive}\\${TALK}`, '--to', 'cast']);
  fs.writeFileSync(path.join(folder, 'talk.cast'), `\r\n${stdout}`);
  expect((await standin(['import', 'talk.cast', '-o', 'again'], { cwd: folder })).status).toBe(0);
  expect(readText(folder, 'again/k.txt')).toContain('00 shop!Größe\n');
});
