import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyChanges } from '../../shared/edit/change';
import { textOf } from '../../shared/engine/output';
import { playScript } from '../../shared/engine/play-script';
import { respond } from '../../shared/engine/respond';
import { start } from '../../shared/engine/run-command';
import { keepOffers } from '../../shared/refresh/keep-offers';
import { offersFor } from '../../shared/refresh/offers';
import { demoOf } from '../support/show';

const FILES = {
  'rules.txt': '@prompt=> \nls=ls.txt\ndate=date.txt\nwho=who.txt\n',
  'script.txt': 'ls\ndate\nwho\ndate\n',
  'ls.txt': 'a\n@sleep 100\nb\n',
  'date.txt': 'Monday\n',
  'who.txt': '@let me=root\n@print I am ${me}\n',
};

const said = (command: string, step: number | undefined, ...lines: string[]) => ({
  command,
  step,
  lines,
  endsOpen: false,
});
const asked = (command: string, ...lines: string[]) => said(command, undefined, ...lines);

/** `now` is the demo when the author decides, and `files` the one that was presented. */
function keep(answers, files: Record<string, string> = FILES, now = files) {
  const editable = { demo: demoOf(now), files: new Map(Object.entries(now)) };
  const presented = demoOf(files);
  const offers = offersFor(
    editable.demo,
    answers.map((answer) => ({ ...answer, presented })),
  );
  const { changes, refusals } = keepOffers(editable, offers);
  return {
    offers,
    files: Object.fromEntries(applyChanges(editable.files, changes)),
    reasons: offers.map((offer) => refusals.get(offer)),
  };
}

function answerTo(files, command: string) {
  const demo = demoOf(files);
  return textOf(respond(demo, start(demo).state, { command }).output);
}
const scripted = (files) => [...playScript(demoOf(files))].slice(1).map(({ reply }) => textOf(reply.output));

describe('what is offered', () => {
  test('is nothing for the demo’s own answers in any colour, a bare Enter, or a command that has a rule by now', () => {
    expect(keep([said('ls', 0, '\x1b[34ma\x1b[0m', 'b'), asked('', 'again'), asked('date', 'x')]).offers).toEqual([]);
  });

  test('is the last answer to each, with the steps first', () => {
    const { offers } = keep([
      asked('pwd', '/one'),
      said('date', 1, 'Friday'),
      said('ls', 0, 'a', 'x'),
      asked('pwd', '\x1b[1m/two\x1b[0m'),
      said('ls', 0, 'a', 'c'),
      said('date', 1, 'Monday'),
    ]);
    expect(offers.map(({ command, diff }) => [command, diff])).toEqual([
      ['ls', [' a', '-b', '+c']],
      ['pwd', ['+/two']],
    ]);
  });
});

describe('a step that drifted', () => {
  test('has only its differing lines rewritten', () => {
    expect(keep([said('ls', 0, 'a', '@c')]).files).toEqual({ ...FILES, 'ls.txt': 'a\n@sleep 100\n@text @c\n' });
  });

  test('is refused if a variable makes its line, and the others are still kept', () => {
    const { files, reasons } = keep([said('who', 2, 'I am guest'), said('ls', 0, 'a')]);
    expect(files).toEqual({ ...FILES, 'ls.txt': 'a\n@sleep 100\n' });
    expect(reasons).toEqual([undefined, expect.stringContaining('who.txt:2 builds that line from variables')]);
  });

  test('is kept with another that shares its lines and agrees', () => {
    expect(keep([said('date', 1, 'Friday'), said('date', 3, 'Friday')]).files['date.txt']).toBe('Friday\n');
  });

  test.each([
    ['was not run', []],
    ['was right', [said('date', 3, 'Monday')]],
    ['drifted another way', [said('date', 3, 'Sunday')]],
  ])('is refused if it shares its lines with a step that %s', (_, others) => {
    const { files, reasons } = keep([said('date', 1, 'Friday'), ...others]);
    expect([files, reasons[0]]).toEqual([FILES, expect.stringContaining('the same lines answer step 4')]);
  });

  test('gets a rule if it has none, unless the script runs its command twice', () => {
    const before = { 'rules.txt': '', 'script.txt': 'pwd\nid\nid\n' };
    const { files, reasons } = keep([said('pwd', 0, '/talk'), said('id', 1, 'me')], before);
    expect(files).toEqual({ ...before, 'rules.txt': 'pwd=pwd.txt\n', 'pwd.txt': '/talk\n' });
    expect(reasons).toEqual([expect.stringContaining('Add a rule for it first'), undefined]);
  });

  test('gets a branch of its own in a response that was empty', () => {
    const { files } = keep([said('date', 1, 'Friday'), said('date', 3, 'Sunday')], { ...FILES, 'date.txt': '' });
    expect(scripted(files)).toEqual(['a\nb\n', 'Friday\n', 'I am root\n', 'Sunday\n']);
  });

  test('is refused once the script before it has changed, but not for a change after it', () => {
    const now = { ...FILES, 'script.txt': 'ls\nwho\nwho\n' };
    const { files, reasons } = keep(
      [said('ls', 0, 'a'), said('date', 1, 'Friday'), said('date', 3, 'Monday')],
      FILES,
      now,
    );
    expect(files).toEqual({ ...now, 'ls.txt': 'a\n@sleep 100\n' });
    expect(reasons).toEqual([undefined, 'the script up to this step has changed since the show']);
  });
});

describe('a question', () => {
  test('gets a rule and a file, and the script stays', () => {
    expect(keep([asked('ls -l', 'total 0'), asked('ls  -L')]).files).toEqual({
      ...FILES,
      'rules.txt': `${FILES['rules.txt']}ls -l=ls-l.txt\nls  -L=ls-l-2.txt\n`,
      'ls-l.txt': 'total 0\n',
      'ls-l-2.txt': '',
    });
  });

  test.each(['x=1', 'ls *.c', '@prompt=no', '; true', '@pattern *', 'echo ${HOME} \\n'])(
    '%s stays a command',
    (command) => {
      const { files } = keep([asked(command, 'yes')]);
      expect([answerTo(files, command), answerTo(files, 'ls a.c')]).toEqual(['yes\n', '']);
      expect(demoOf(files).diagnostics).toEqual([]);
    },
  );

  test('is refused if its rule could never answer', () => {
    const files = { ...FILES, 'rules.txt': `@rewrite ll=ls -l\n${FILES['rules.txt']}` };
    expect(keep([asked('ll', 'x')], files)).toMatchObject({ files, reasons: [expect.stringContaining('@rewrite')] });
  });

  test('is refused if its rule would take over another step', () => {
    const files = { 'rules.txt': '@match=fuzzy\n@unknown=no.txt\n', 'script.txt': 'git stauts\n', 'no.txt': 'no\n' };
    expect(keep([asked('git status', 'clean')], files)).toMatchObject({
      files,
      reasons: ['its rule would change what step 1 prints'],
    });
  });
});

test('output stays text, in a new rule and in a step', () => {
  const piece = fc.constantFrom(
    '@',
    '@exit',
    '@let a=b',
    '${me}',
    '\\',
    '\\e[1m',
    '\\n',
    '\x1b[1m',
    ';',
    '$$',
    ' ',
    'é',
  );
  const lines = fc.array(
    fc.array(piece, { maxLength: 4 }).map((pieces) => `${pieces.join('')}.`),
    { minLength: 1, maxLength: 4 },
  );
  fc.assert(
    fc.property(lines, fc.boolean(), (lines, endsOpen) => {
      const { files } = keep([
        { command: 'ls', step: 0, lines, endsOpen },
        { command: 'cat', lines, endsOpen },
      ]);
      const text = lines.join('\n') + (endsOpen ? '' : '\n');
      expect([answerTo(files, 'cat'), ...scripted(files)]).toEqual([text, text, 'Monday\n', 'I am root\n', 'Monday\n']);
    }),
  );
});
