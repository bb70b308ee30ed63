import { describe, expect, test } from 'vitest';
import { progressReporter } from '../../main/app/stage/progress';
import { checkDemo } from '../../shared/check/check';
import { applyChanges, replaceAt } from '../../shared/edit/change';
import { moveItem, removeItem, retitle, scriptItemsOf } from '../../shared/edit/script';
import { outcomesOf } from '../../shared/preview/outcomes';
import { filmOf } from '../../shared/show/film';
import { TALK } from '../support/app';
import { ASKING_CLICKS, ASKING_TALK, ASKING_TRANSCRIPT } from '../support/asking-talk';
import { demoOf, showOf } from '../support/show';

const talk = (options = {}) => showOf(ASKING_TALK, options);
const variable = (show, name: string) => show.status.state.variables.get(name);
const resumed = (show) => talk({ events: JSON.parse(JSON.stringify(show.events)) });

describe('the whole talk plays', () => {
  test('by clicker, with a heredoc as one step', async () => {
    const { cue, settle, text } = talk();
    for (let click = 0; click < ASKING_CLICKS; click++) {
      expect(await text()).not.toBe(ASKING_TRANSCRIPT);
      cue('next');
      settle();
    }
    expect(await text()).toBe(ASKING_TRANSCRIPT);
  });

  test('by hand', async () => {
    const { run, type, cue, settle, text } = talk();
    run('less');
    type('  serve\n');
    settle();
    cue('interrupt');
    run('rm', 'y', 'login', 'sesame', 'cat <<END', 'one', '', 'END', 'who');
    expect(await text()).toBe(ASKING_TRANSCRIPT);
  });

  test('in mash', async () => {
    const { type, press, cue, settle, show, text } = talk({ mash: true });
    for (let round = 0; round < 30; round++) {
      for (let key = 0; key < 12; key++) type('x');
      press('enter');
      settle();
      if (show.status.hold?.isForInterrupt) cue('interrupt');
      settle();
    }
    expect(await text()).toBe(ASKING_TRANSCRIPT);
  });

  test('in autoplay, and by a jump', async () => {
    const [unattended, jumped] = [talk({ autoplay: true }), talk()];
    unattended.clock.pass(120_000);
    jumped.show.send({ kind: 'jump', step: 6 });
    expect([await unattended.text(), await jumped.text()]).toEqual([ASKING_TRANSCRIPT, ASKING_TRANSCRIPT]);
    expect(await resumed(jumped.show).text()).toBe(ASKING_TRANSCRIPT);
  });

  test('in a film, where a wait is its pause and a hidden answer is nowhere', () => {
    const film = [...filmOf(demoOf(ASKING_TALK), { columns: 40, rows: 12 })];
    const timeOf = (text: string) => film.find((event) => event.text.includes(text)).ms;
    expect(timeOf('page 2') - timeOf('page 1')).toBeCloseTo(1500, -2);
    expect(timeOf('page 3') - timeOf('page 2')).toBeCloseTo(4000, -2);
    expect(film.map(({ text }) => text).join('')).not.toContain('sesame');
  });
});

describe('a wait', () => {
  test('holds however long, and swallows the key that ends it', async () => {
    const { run, type, clock, show, settle, text } = talk();
    run('less');
    clock.pass(3_600_000);
    show.send({ kind: 'key', key: 'enter', held: true });
    expect([await text(), show.status.hold]).toEqual(['> less\npage 1', expect.objectContaining({ kind: 'wait' })]);
    for (const key of 'qq') {
      type(key);
      settle();
    }
    expect(await text()).toBe('> less\npage 1\npage 2\npage 3\n>');
  });

  test('ends with its response at Ctrl+C, whose variables are still set', async () => {
    const { run, cue, show, text } = talk();
    run('less');
    cue('interrupt');
    expect([await text(), variable(show, 'read')]).toEqual(['> less\npage 1\n^C\n>', 'yes']);
  });

  test('for an interrupt ignores keys, then plays the rest with no ^C', async () => {
    const { run, cue, settle, text } = talk();
    run('serve', 'ignored');
    expect(await text()).toBe('> serve\nlistening');
    cue('interrupt');
    settle();
    expect(await text()).toBe('> serve\nlistening\nstopped\n>');
  });

  test('is not skipped by a Next during the output before it', async () => {
    const { type, cue, settle, text } = talk();
    type('less\n');
    cue('next');
    settle();
    expect(await text()).toBe('> less\npage 1');
  });
});

describe('a question', () => {
  test('is edited, is no command, and has no history', async () => {
    const { run, type, press, settle, show, text } = talk();
    run('who', 'rm');
    press('up');
    type('lss');
    press('left', 'left');
    type('e\n');
    settle();
    expect([await text(), show.status.position]).toEqual(['> who\nuser\n> rm\nSure? less\nkept\n>', 0]);
    press('up');
    expect(show.status.line).toBe('rm');
  });

  test('ends its response at Ctrl+C, at the main prompt', async () => {
    const { run, type, cue, show, text } = talk();
    run('rm');
    type('y');
    cue('interrupt');
    expect([await text(), variable(show, 'asked'), variable(show, 'gone')]).toEqual([
      '> rm\nSure? y^C\n>',
      'yes',
      undefined,
    ]);
    expect(await resumed(show).text()).toBe(await text());
  });

  test('that the script does not answer gets an empty line from Next', async () => {
    const { run, cue, settle, text } = showOf({ ...ASKING_TALK, 'script.txt': '' });
    run('rm');
    cue('next');
    settle();
    expect(await text()).toBe('> rm\nSure?\nkept\n>');
  });

  test('in the start-up takes the answers at the top of the script', async () => {
    const files = { ...ASKING_TALK, 'rules.txt': '@prompt=> \n@startup=rm.txt\n', 'script.txt': '@answer y\n' };
    const { cue, settle, show, text } = showOf(files);
    expect(await showOf(files, { events: show.events }).text()).toBe('Sure?');
    cue('next', 'next');
    settle();
    expect(await text()).toBe('Sure? y\nremoved\n>');
  });

  test.each([
    ['sesame', 'in'],
    ['hunter2', 'denied'],
  ])('that is hidden keeps %j off the screen, the journal and the presenter console', async (word, verdict) => {
    const { run, type, settle, show, text } = talk();
    const describe = progressReporter(demoOf(ASKING_TALK));
    const told = () => JSON.stringify([show.events, describe(show.status), show.picture]);
    show.send({ kind: 'jump', step: 3 });
    run('login');
    type(word);
    expect(told()).not.toContain(word);
    type('\n');
    settle();
    expect(await text()).toMatch(new RegExp(`Password:\\n${verdict}\\n>$`));
    expect(told()).not.toContain(word);
    expect(await resumed(show).text()).toBe(await text());
  });
});

describe.each([
  ['a wait', ['less', ''], '> less\npage 1\npage 2', 'page 3\n>'],
  ['a wait for an interrupt', ['serve'], '> serve\nlistening', 'stopped\n>'],
  ['a question', ['cat <<END', 'mine'], '> cat <<END\n.. mine\n..', 'mine|\n>'],
])('inside %s', (_name, lines, screen, ending) => {
  test('Back undoes the whole command', async () => {
    const { run, type, cue, clock, show, text } = talk();
    const before = show.status;
    run(...lines);
    if (show.status.hold.kind === 'question') type('half');
    cue('back');
    expect([await text(), show.status, clock.pending()]).toEqual(['>', before, 0]);
  });

  test('a show that was cut off resumes there', async () => {
    const first = talk();
    first.run(...lines);
    const { show, cue, settle, text } = resumed(first.show);
    expect([await text(), show.status.hold]).toEqual([screen, first.show.status.hold]);
    while (show.status.hold) {
      cue('next');
      settle();
    }
    expect((await text()).slice(-ending.length)).toBe(ending);
  });
});

test('an event that holds real output replays that, with the demo’s state', async () => {
  const { show, text } = showOf(TALK, { events: [{ kind: 'command', line: 'go', output: 'really going\n' }] });
  expect([await text(), variable(show, 'at')]).toEqual(['ready\n> go\nreally going\n>', 'end']);
});

test('keys mashed during output are dropped', async () => {
  const { type, press, settle, text } = showOf(TALK, { mash: true });
  for (let round = 0; round < 2; round++) {
    for (const key of 'qwertyuiop') type(key);
    press('enter');
  }
  settle();
  expect(await text()).toBe('ready\n> status\nat start\n>');
});

test('toggling mash leaves autoplay on', () => {
  const { cue, show } = showOf(TALK, { autoplay: true });
  cue('mash');
  expect(show.status).toMatchObject({ mash: true, autoplay: true });
});

test.each([
  '\\e)0\\x0e',
  '\\e(0',
  '\\e*0\\en',
  '\\e[?1h\\e=',
  '\\e[?1049h\\e[2;5r\\e[?6h\\e[?7l',
  '\\e[?45;2004;1004;1002;1006h\\e[4h',
  '\\e[3g',
])('Ctrl+C after %s leaves the terminal as a fresh one', async (escapes) => {
  const { run, type, cue, terminal, text } = showOf({
    ...TALK,
    'go.txt': `@write ${escapes}\n@wait\n`,
    'status.txt': 'a\tb\n',
  });
  const fresh = { ...terminal.modes };
  run('go');
  cue('interrupt');
  run('status');
  type('qx');
  expect(await text()).toMatch(/\^C\n> status\na {7}b\n> qx$/);
  expect(terminal.modes).toEqual(fresh);
});

describe('the checker', () => {
  const problems = (files) => checkDemo(demoOf({ ...ASKING_TALK, ...files }));

  test('warns of a space after an answer', () =>
    expect(checkDemo(demoOf({ ...ASKING_TALK, 'script.txt': 'rm\n@answer y \n' }))).toMatchObject([
      { code: 'stray-spaces', line: 2, column: 10, length: 1 },
    ]));

  test('passes the talk', () => expect(problems({})).toEqual([]));

  test.each([
    ['rm\nwho\n', '1 unanswered-question', 'rm\n@answer\nwho\n'],
    ['cat <<END\n@more a\n', '1 unanswered-question', 'cat <<END\n@more a\n@answer\n@answer\n'],
    ['who\n@answer y\n', '2 unused-answer', 'who\n\n'],
  ])('finds and fixes what is wrong in %j', (script, expected, mended) => {
    const found = problems({ 'script.txt': script });
    expect(found.map(({ line, code }) => `${line} ${code}`)).toEqual([expected]);
    const [fix] = found[0].fixes;
    const files = new Map([['script.txt', script]]);
    expect(applyChanges(files, replaceAt({ files }, [fix.place ?? found[0]], fix.text)).get('script.txt')).toBe(mended);
  });

  test.each(['@ask', '@ask Your name?', '@wait soon'])('refuses %j', (line) => {
    expect(problems({ 'who.txt': line, 'script.txt': '' })).toMatchObject([{ code: 'bad-argument' }]);
  });
});

test('each distinct answer gives an outcome', () => {
  const demo = demoOf({
    ...ASKING_TALK,
    'script.txt': 'rm\n@answer y\nrm\n@answer n\n',
    'rm.txt': `${ASKING_TALK['rm.txt']}@if sure=all\nall gone\n@endif\n`,
  });
  expect(
    outcomesOf(demo, demo.responses.get('rm.txt')).all.map(({ text, states, steps }) => [text, states, steps]),
  ).toEqual([
    ['Sure? y\nremoved\n', ['answer "y"'], [0]],
    ['Sure? n\nkept\n', ['answer "n"'], [1]],
    ['Sure? all\nkept\nall gone\n', ['answer "all"'], []],
  ]);
});

test('a step’s answers move and go with it, and outlast a new command', () => {
  const files = { ...ASKING_TALK, 'script.txt': 'rm\n@answer y\nwho\n' };
  const editable = { demo: demoOf(files), files: new Map(Object.entries(files)) };
  const [first] = scriptItemsOf(editable.demo.script);
  const changes = [
    moveItem(editable, 0, 1),
    moveItem(editable, 1, 0),
    removeItem(editable, first),
    retitle(editable, first, 'login'),
  ];
  expect(changes.map(({ text }) => text)).toEqual([
    'who\nrm\n@answer y\n',
    'who\nrm\n@answer y\n',
    'who\n',
    'login\n@answer y\nwho\n',
  ]);
});
