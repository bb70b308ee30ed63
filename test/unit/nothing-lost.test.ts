import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import * as v from 'valibot';
import { afterEach, expect, test, vi } from 'vitest';
import { DemoOnDisk } from '../../main/files/demo-on-disk';
import { locateDemo } from '../../main/files/locate';
import { Stored } from '../../main/files/stored';
import {
  saverFor,
  unsavedFiles,
  withConflictResolved,
  withDiskChange,
  withEdit,
  workingCopyOf,
} from '../../shared/authoring/working-copy';
import { write } from '../../shared/edit/change';
import { folderWith, readText } from '../support/files';

const NAMES = ['a.txt', 'b.txt', 'pods.json', 'sub/c.txt'];
const RULES = NAMES.map((name) => `${name}=${name}\n`).join('');

afterEach(() => vi.restoreAllMocks());

/** The editor's and the disk's real logic, joined as the app joins them. */
function studioOn(folder: string, draftFile: string, location = locateDemo(folder)) {
  const disk = new DemoOnDisk(location, new Stored(draftFile, v.any()));
  const studio = {
    copy: workingCopyOf('rules.txt', disk.files, disk.drafted),
    edit(...changes) {
      studio.copy = withEdit(studio.copy, changes);
    },
    hearOfDisk() {
      studio.copy = withDiskChange(studio.copy, { files: disk.refresh(), isOurs: false });
    },
    keepDraft: () => disk.keepDraft(unsavedFiles(studio.copy)),
    save: saverFor({ current: () => studio.copy, update: (copy) => Object.assign(studio, { copy }) }, (unsaved) =>
      disk.save(unsaved, { trash: (file) => fs.promises.rm(file) }),
    ),
  };
  return studio;
}

function opened() {
  const folder = folderWith({
    'rules.txt': RULES,
    ...Object.fromEntries(NAMES.map((name) => [name, `first ${name}`])),
  });
  const draftFile = path.join(folderWith(), 'draft.json');
  const location = locateDemo(folder);
  return { folder, start: () => studioOn(folder, draftFile, location) };
}

/** Runs `action` just before the save's write number `count` begins, which the action can fail by throwing. */
function atWrite(folder: string, count: number, action: () => void) {
  const { writeFile } = fs.promises;
  let writes = 0;
  return vi.spyOn(fs.promises, 'writeFile').mockImplementation(async (file, ...rest) => {
    if (String(file).startsWith(folder) && ++writes === count) action();
    return writeFile(file, ...rest);
  });
}

test('two quick saves with typing between them are no conflict', async () => {
  const { folder, start } = opened();
  const studio = start();
  studio.edit(write('a.txt', 'one'));
  const first = studio.save();
  await Promise.resolve();
  studio.edit(write('a.txt', 'two'));
  const reports = await Promise.all([first, studio.save()]);
  expect([reports.map(({ failure }) => failure), readText(folder, 'a.txt')]).toEqual([[undefined, undefined], 'two']);
});

test('a file that the rules no longer name goes on being saved', async () => {
  const { folder, start } = opened();
  const studio = start();
  studio.edit(write('pods.json', '1'), write('rules.txt', '; pods.json=pods.json\n'));
  await studio.save();
  studio.edit(write('pods.json', '2'));
  expect([(await studio.save()).failure, readText(folder, 'pods.json')]).toEqual([undefined, '2']);
});

test('a change on disk in the middle of a save is not written over', async () => {
  const { folder, start } = opened();
  const studio = start();
  studio.edit(write('a.txt', 'mine'));
  atWrite(folder, 1, () => fs.writeFileSync(path.join(folder, 'a.txt'), 'theirs'));
  expect((await studio.save()).failure.message).toContain('a.txt has changed on disk too');
  expect([readText(folder, 'a.txt'), studio.copy.files.get('a.txt'), studio.copy.conflicts]).toEqual([
    'theirs',
    'mine',
    ['a.txt'],
  ]);
});

const name = fc.constantFrom(...NAMES);
const move = fc.oneof(
  { weight: 4, arbitrary: fc.record({ kind: fc.constant('type'), name }) },
  { weight: 4, arbitrary: fc.record({ kind: fc.constantFrom('save', 'save twice', 'hear', 'crash') }) },
  { weight: 2, arbitrary: fc.record({ kind: fc.constantFrom('they write', 'they write while saving'), name }) },
  fc.record({ kind: fc.constantFrom('delete', 'they delete', 'type while saving'), name }),
  fc.record({ kind: fc.constant('rename'), name, to: name }),
  fc.record({ kind: fc.constant('save fails'), count: fc.integer({ min: 1, max: 3 }) }),
  fc.record({ kind: fc.constantFrom('keep mine', 'take theirs', 'unname a file', 'folder goes') }),
);

test('through edits, saves, renames, deletes, changes on disk and failed writes, no latest text is lost', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(move, { minLength: 10, maxLength: 30 }), async (moves) => {
      const { folder, start } = opened();
      let studio = start();
      const onDisk = (file: string) => (fs.existsSync(path.join(folder, file)) ? readText(folder, file) : undefined);
      // The model: what the author typed that no save has taken yet, and what others wrote that the author has not dealt with.
      const mine = new Map<string, string>();
      const theirs = new Map<string, string>();
      let serial = 0;

      const touch = (file: string) => {
        // To change a file that shows their text is to deal with it.
        if (studio.copy.disk.get(file)?.text === theirs.get(file) && !studio.copy.conflicts.includes(file))
          theirs.delete(file);
        mine.delete(file);
      };
      const type = (file: string) => {
        if (!studio.copy.files.has(file)) return;
        touch(file);
        mine.set(file, `mine ${++serial}`);
        studio.edit(write(file, mine.get(file)));
      };
      const theyWrite = (file: string) => {
        theirs.set(file, `theirs ${++serial}`);
        fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
        fs.writeFileSync(path.join(folder, file), theirs.get(file));
      };
      const save = async (count = 0, meanwhile = () => {}) => {
        const sent = new Map(mine);
        let wasDisturbed = false;
        const spy = atWrite(folder, count, () => {
          wasDisturbed = true;
          meanwhile();
        });
        const { failure } = await studio.save();
        spy.mockRestore();
        if (!wasDisturbed && theirs.size === 0) expect(failure).toBeUndefined();
        for (const [file, text] of sent) {
          if (!failure && !theirs.has(file)) expect(onDisk(file)).toBe(text);
          const isTaken = onDisk(file) === text || studio.copy.disk.get(file)?.text === text || !failure;
          if (isTaken && mine.get(file) === text) mine.delete(file);
        }
      };

      for (const { kind, name, to, count } of moves) {
        const has = (file: string) => studio.copy.files.has(file);
        const [conflict] = studio.copy.conflicts;
        if (kind === 'type') type(name);
        else if (kind === 'hear') studio.hearOfDisk();
        else if (kind === 'save') await save();
        else if (kind === 'save twice') await Promise.all([studio.save(), save()]);
        else if (kind === 'type while saving') await save(1, () => type(name));
        else if (kind === 'they write') theyWrite(name);
        else if (kind === 'they write while saving') await save(1, () => theyWrite(name));
        else if (kind === 'unname a file') studio.edit(write('rules.txt', RULES.replace('pods', '; pods')));
        else if (kind === 'save fails') {
          await save(count, () => {
            throw Object.assign(new Error(), { code: 'ENOSPC' });
          });
        } else if (kind === 'delete' && has(name)) {
          touch(name);
          studio.edit({ kind: 'delete', path: name });
        } else if (kind === 'rename' && has(name) && !has(to)) {
          const text = studio.copy.files.get(name);
          touch(name);
          touch(to);
          mine.set(to, text);
          studio.edit({ kind: 'rename', path: name, to });
          if (studio.copy.disk.get(to)?.text === text) mine.delete(to);
        } else if (kind === 'they delete') {
          theirs.delete(name);
          fs.rmSync(path.join(folder, name), { force: true });
        } else if (kind === 'folder goes') {
          theirs.clear();
          fs.rmSync(folder, { recursive: true, force: true });
          studio.hearOfDisk();
        } else if (kind === 'crash') {
          await studio.keepDraft();
          studio = start();
          for (const file of NAMES) if (onDisk(file) && !studio.copy.disk.has(file)) theirs.set(file, onDisk(file));
        } else if (conflict && ['keep mine', 'take theirs'].includes(kind)) {
          studio.copy = withConflictResolved(studio.copy, conflict, kind === 'keep mine' ? 'mine' : 'disk');
          if (kind === 'take theirs') mine.delete(conflict);
          else if (studio.copy.disk.get(conflict)?.text === theirs.get(conflict)) theirs.delete(conflict);
        }

        for (const [file, text] of mine) expect(studio.copy.files.get(file), `my ${file}`).toBe(text);
        for (const [file, text] of theirs) expect(onDisk(file), `their ${file}`).toBe(text);
      }
    }),
    { numRuns: 150 },
  );
});
