import fs from 'node:fs';
import path from 'node:path';
import * as v from 'valibot';
import { expect, onTestFinished, test, vi } from 'vitest';
import { onDamagedFile, Stored } from '../../main/files/stored';
import { folderWith, readText } from '../support/files';

function storedIn(files: Record<string, string>) {
  const folder = folderWith(files);
  const messages: string[] = [];
  onDamagedFile((message) => messages.push(message));
  return { folder, messages, stored: new Stored(path.join(folder, 'a.json'), v.object({ text: v.string() }), 'A') };
}

test.each([
  ['cut off', '{"text":"wor', 'cut off or damaged'],
  ['empty', '', 'cut off or damaged'],
  ['of another shape', '{"text":["work"]}', 'damaged, or from a later Standin'],
])('a file that is %s is set aside beside an earlier one, and named once', async (_how, content, cause) => {
  const { folder, messages, stored } = storedIn({ 'a.json': content, 'a.damaged-1.txt': 'earlier' });
  expect([stored.read(), stored.read(), await stored.write({ text: 'new' })]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  const aside = path.join(folder, 'a.damaged-2.txt');
  expect(messages).toEqual([`A could not be read: the file is ${cause}. It is set aside, unchanged, as ${aside}`]);
  expect([readText(folder, 'a.damaged-1.txt'), readText(aside), stored.read()]).toEqual([
    'earlier',
    content,
    { text: 'new' },
  ]);
});

test('a file that cannot be read at all is set aside', () => {
  const { folder, messages, stored } = storedIn({ 'a.json/inside': 'work' });
  expect([stored.read(), readText(folder, 'a.damaged-1.txt', 'inside')]).toEqual([undefined, 'work']);
  expect(messages).toEqual([expect.stringContaining('A could not be read: it is a folder.')]);
});

test('a missing file is not damaged', () => {
  const { messages, stored } = storedIn({});
  expect([stored.read(), messages]).toEqual([undefined, []]);
});

test('a damaged file that cannot be moved is neither replaced nor removed, until it can be', async () => {
  const { folder, messages, stored } = storedIn({ 'a.json': '{"text":"wor' });
  onTestFinished(() => void vi.restoreAllMocks());
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const rename = vi.spyOn(fs, 'renameSync').mockImplementation(() => {
    throw Object.assign(new Error(), { code: 'EBUSY' });
  });
  const obstacle = `Cannot set ${path.join(folder, 'a.json')} aside: another program is using it.`;
  stored.read();
  expect(messages).toEqual([expect.stringContaining(obstacle)]);
  expect([await stored.write(undefined), await stored.write({ text: 'new' })]).toEqual([obstacle, obstacle]);
  expect(readText(folder, 'a.json')).toBe('{"text":"wor');

  rename.mockRestore();
  await stored.write({ text: 'newer' });
  expect([readText(folder, 'a.damaged-1.txt'), readText(folder, 'a.json')]).toEqual([
    '{"text":"wor',
    '{"text":"newer"}',
  ]);
  expect(messages[1]).toContain('a.damaged-1.txt');
});
