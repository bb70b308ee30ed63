import os from 'node:os';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { readLiveForm } from '../../main/app/studio/read-live-form';
import { runListOf, substanceOf } from '../../shared/authoring/run-list';
import { folderWith } from '../support/files';
import { demoOf } from '../support/show';

describe('the form', () => {
  const EMPTY = { program: '', folder: '', before: '', patience: '', failOn: '', replace: '', prompt: '' };
  const program = `"${process.execPath}"`;

  test('becomes a set-up, with one item for each line that is not blank', () => {
    const folder = folderWith();
    const form = {
      program: `${program} -e 'a b'`,
      folder: ` ${folder} `,
      before: 'cd src\n\nexport A=1\n',
      patience: ' 0.5',
      failOn: '^oops\n',
      replace: 'me=you=too\nhost=',
      prompt: '> ',
    };
    expect(readLiveForm(form)).toEqual({
      setup: {
        program: [process.execPath, '-e', 'a b'],
        folder,
        before: ['cd src', 'export A=1'],
        patience: 0.5,
        failOn: ['^oops'],
        replace: [
          { from: 'me', to: 'you=too' },
          { from: 'host', to: '' },
        ],
        prompt: '> ',
      },
    });
  });

  test.each(['', '~', '~/'])(
    'takes the folder "%s" for the home folder, and leaves the rest to the defaults',
    (folder) => {
      expect(readLiveForm({ ...EMPTY, program, folder })).toEqual({
        setup: { program: [process.execPath], folder: path.resolve(os.homedir()), before: [], failOn: [], replace: [] },
      });
    },
  );

  test.each([
    ['program', ' ', 'Name the program'],
    ['program', '""', 'Name the program'],
    ['program', 'no-such-program-here -x', 'no-such-program-here: there is no such program'],
    ['folder', 'no-such-folder-here', 'There is no folder'],
    ['folder', process.execPath, 'There is no folder'],
    ['patience', 'soon', 'It must be a number'],
    ['patience', '-1', 'It must be a number'],
    ['failOn', 'fine\n(open', '"(open"'],
    ['failOn', 'oops|', 'It would match every line'],
    ['replace', 'a=b\n=c', '"=c": Write it as OLD=NEW.'],
  ])('refuses the %s %j', (field, text, message) => {
    expect(readLiveForm({ ...EMPTY, program, [field]: text })).toEqual({
      mistake: { field, message: expect.stringContaining(message) },
    });
  });
});

describe('the list of what will run', () => {
  const FILES = {
    'rules.txt': '@match=fuzzy\n@startup=start.txt\ngit status=ok.txt\nlogin=login.txt\n',
    'script.txt': '@answer yes\n$$ a comment\ngit stauts\nlogin\n@answer me\n@more sesame\n@answer spare\nno rule\n',
    'start.txt': '@ask agreed\n',
    'ok.txt': 'ok\n',
    'login.txt': '@ask name\n@ask-hidden password\n',
  };
  const SETUP = { program: ['bash'], folder: '/talk', before: ['cd src'] };
  const shown = (text: string) => ({ text, isHidden: false });
  const substance = (files = {}, setup = {}) =>
    substanceOf(runListOf(demoOf({ ...FILES, ...files }), { ...SETUP, ...setup }));
  const script = (from: string, to: string) => ({ 'script.txt': FILES['script.txt'].replace(from, to) });

  test('has each command as it is sent, with its answers, and no comments', () => {
    expect(runListOf(demoOf(FILES), SETUP)).toEqual({
      ...SETUP,
      openingAnswers: [shown('yes')],
      steps: [
        { step: 1, command: 'git stauts', answers: [] },
        { step: 2, command: 'login', answers: [shown('me'), { text: 'sesame', isHidden: true }, shown('spare')] },
        { step: 3, command: 'no rule', answers: [] },
      ],
    });
  });

  test.each([
    ['a step', script('no rule', 'rm x'), {}],
    ['a hidden answer', script('sesame', 'rm x'), {}],
    ['an answer to the start-up', script('yes', 'no'), {}],
    ['the program', {}, { program: ['bash', '-x'] }],
    ['the folder', {}, { folder: '/' }],
    ['the set-up', {}, { before: [] }],
  ])('changes with %s', (_, files, setup) => {
    expect(substance(files, setup)).not.toBe(substance());
  });

  test('does not change with comments, notes, rules, output or patience', () => {
    const answers = { 'rules.txt': FILES['rules.txt'].replace('status', 'stats'), 'ok.txt': 'fine\n' };
    expect(substance({ ...script('$$ a comment', '@note Smile'), ...answers }, { patience: 9 })).toBe(substance());
  });
});
