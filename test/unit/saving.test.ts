import fs from 'node:fs';
import path from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { DiskSnapshot } from '../../main/files/disk-snapshot';
import { locateDemo } from '../../main/files/locate';
import { saveFiles } from '../../main/files/save';
import { folderWith, readText } from '../support/files';

function snapshotWith(files) {
  const folder = folderWith({ 'rules.txt': 'a=a.txt\r\n', ...files });
  const trashed: string[] = [];
  const trash = async (file: string) => void trashed.push(path.basename(file));
  const save = (unsaved, options = {}) => {
    const snapshot = new DiskSnapshot(locateDemo(folder));
    const based = unsaved.map((file) => ({ ...file, base: snapshot.fingerprint(file.path) }));
    return saveFiles(snapshot, based, { trash, ...options });
  };
  return { folder, save, trashed, bytes: (name: string) => fs.readFileSync(path.join(folder, name)) };
}

test.each([
  ['utf-8', true, '\r\n'],
  ['utf-8', false, '\r'],
  ['utf-16le', true, '\r\n'],
  ['utf-16le', false, '\n'],
  ['utf-16be', true, '\n'],
  ['utf-32le', true, '\r\n'],
  ['windows-1252', false, '\r\n'],
])('%s (mark: %s, line end: %j) survives an edit and a rename', async (encoding, addBOM, end) => {
  const saved = (text: string) => iconv.encode(text.replaceAll('\n', end), encoding, { addBOM });
  const { save, bytes, folder, trashed } = snapshotWith({ 'a.txt': saved('größe  \nlast') });
  await save([{ path: 'a.txt', text: 'größe  \nlast' }]);
  expect(bytes('a.txt')).toEqual(saved('größe  \nlast'));
  await save([{ path: 'a.txt' }, { path: 'out/b.txt', origin: 'a.txt', text: 'größe  \nnew é\nlast' }]);
  expect(bytes('out/b.txt')).toEqual(saved('größe  \nnew é\nlast'));
  expect([fs.readdirSync(folder), trashed]).toEqual([['out', 'rules.txt'], []]);
});

test('a new file takes the rules file’s line ends, and a deleted one goes to the trash', async () => {
  const { save, folder, trashed } = snapshotWith({ 'a.txt': 'x' });
  await save([{ path: 'a.txt' }, { path: 'b.txt', text: '1\n2\n' }]);
  expect([readText(folder, 'b.txt'), trashed]).toEqual(['1\r\n2\r\n', ['a.txt']]);
});

test('a character that does not fit stops the whole save, unless UTF-8 is allowed', async () => {
  const { save, folder } = snapshotWith({ 'a.txt': iconv.encode('größe\n', 'windows-1252') });
  const unsaved = [
    { path: 'b.txt', text: '' },
    { path: 'a.txt', text: 'größe\n東\n' },
  ];
  await expect(save(unsaved)).rejects.toThrow('a.txt:2: "東" cannot be written in windows-1252');
  expect(fs.existsSync(path.join(folder, 'b.txt'))).toBe(false);
  await save(unsaved, { mayUseUtf8: true });
  expect(readText(folder, 'a.txt')).toBe('größe\n東\n');
});

test.each(['../out.txt', 'link/out.txt', 'dangling.txt', '.git/hooks/pre-commit', 'slides.pdf'])(
  '%s is not ours to write',
  async (name) => {
    const outside = folderWith();
    const { save, folder } = snapshotWith({ 'slides.pdf': 'slides' });
    fs.symlinkSync(outside, path.join(folder, 'link'));
    fs.symlinkSync(path.join(outside, 'out.txt'), path.join(folder, 'dangling.txt'));
    await expect(save([{ path: name, text: 'x' }])).rejects.toThrow('Cannot write');
    expect([fs.readdirSync(outside), readText(folder, 'slides.pdf')]).toEqual([[], 'slides']);
  },
);
