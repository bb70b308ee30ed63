import { describe, expect, test } from 'vitest';
import { checkDemo } from '../../shared/check/check';
import { start } from '../../shared/engine/run-command';
import { tallestStretchOf } from '../../shared/preview/height';
import { Show } from '../../shared/show/show';
import { demoOf, emulator, fakeClock, showOf } from '../support/show';

const TALK = {
  'rules.txt': '@prompt=> \nlist a=list.txt\nbye=bye.txt\n',
  'script.txt': 'list a\n@mark b2\n@mark missing\n@mark c 3\nbye\n@mark you\n',
  'list.txt': 'a1\nb2 and b2\nc\t3\n',
  'bye.txt': 'see you\n',
};
const LISTED = '> list a\na1\nb2 and b2\nc       3\n>';

/** A show on a terminal that can lay a spotlight over itself, after its first step. */
function afterList(files = {}, options = {}) {
  const grid = { columns: 40, rows: 10 };
  const [screen, clock, lit] = [emulator(grid), fakeClock(), []];
  const sink = { ...screen, isBusy: () => false, light: (spotlight) => lit.push(spotlight) };
  const show = new Show({ demo: demoOf({ ...TALK, ...files }), clock, grid, sink, ...options });
  const cue = (...cues) =>
    cues.map((name) => {
      show.send({ kind: 'cue', cue: name });
      clock.pass(1000);
      return lit.at(-1)?.text ?? lit.at(-1)?.kind;
    });
  show.begin();
  if (!options.autoplay) cue('next', 'next');
  return { ...screen, show, clock, lit, cue };
}

describe('the marks of a step', () => {
  test('take one Next each, and the next command puts the last out', async () => {
    const { cue, text, show } = afterList();
    expect(show.status.dueMark).toBe('b2');
    expect(cue('next', 'next')).toEqual(['b2', 'c 3']);
    expect(await text()).toBe(LISTED);
    expect(cue('next')).toEqual([undefined]);
    expect(await text()).toBe(`${LISTED} bye`);
  });

  test('are taken back one by one, before the command is', async () => {
    const { cue, text } = afterList();
    expect(cue('next', 'next', 'back', 'back', 'next', 'back')).toEqual([
      'b2',
      'c 3',
      'b2',
      undefined,
      'b2',
      undefined,
    ]);
    expect(await text()).toBe(LISTED);
    cue('back');
    expect(await text()).toBe('>');
  });

  test('are behind a speaker who goes back or jumps to the next step', async () => {
    const { cue, text, show } = afterList();
    cue('next', 'next', 'next', 'next', 'back', 'next');
    expect(await text()).toBe(`${LISTED} bye`);
    show.send({ kind: 'jump', step: 1 });
    expect(show.status.dueMark).toBeUndefined();
  });

  test('are passed over by typing, and are due after a step that was typed by hand', () => {
    const { show, cue, clock } = afterList();
    cue('next');
    show.send({ kind: 'text', text: 'b' });
    expect([show.status.spotlight, show.status.dueMark]).toEqual([undefined, undefined]);
    show.send({ kind: 'text', text: 'ye\n' });
    clock.pass(100);
    expect(cue('next', 'next')).toEqual(['you', undefined]);
  });

  test('are looked for in the output alone, however tall the prompt is', () => {
    const { cue, lit } = afterList({
      'list.txt': '@set prompt=top\\n> \nx\nb2\n',
      'script.txt': 'list a\n@mark list\n@mark top\n@mark b2\n',
    });
    cue('next');
    expect(lit).toEqual([{ kind: 'text', text: 'b2', promptLines: 2, outputLines: 2 }]);
  });

  test('all show in autoplay, those of the last step too, and survive a new size', () => {
    const { clock, lit, show } = afterList({}, { autoplay: true });
    while (!show.status.spotlight) clock.pass(100);
    show.resize({ columns: 30, rows: 8 });
    clock.pass(60_000);
    expect(lit.map((spotlight) => spotlight?.text).filter(Boolean)).toEqual(['b2', 'b2', 'c 3', 'you']);
    expect(show.status.autoplay).toBe(false);
  });
});

test('Back from what was pointed at returns to the mark, and Next goes on', () => {
  const { show, cue } = afterList();
  const point = (column) => show.send({ kind: 'cells', from: { row: 1, column: 0 }, to: { row: 1, column } });
  cue('next');
  point(0);
  point(1);
  expect(cue('back')).toEqual(['b2']);
  point(1);
  expect(cue('next')).toEqual(['c 3']);
});

describe('in somebody else’s terminal', () => {
  const litText = async ({ terminal, view }) => {
    await view();
    const { active } = terminal.buffer;
    const cells = Array.from({ length: terminal.rows * terminal.cols }, (_, at) =>
      active.getLine(active.baseY + Math.floor(at / terminal.cols)).getCell(at % terminal.cols),
    );
    expect(cells.filter((cell) => cell.getChars() && cell.isBgDefault() && !cell.isDim())).toEqual([]);
    return cells.map((cell) => (cell.isBgDefault() ? '' : cell.getChars())).join('');
  };

  test('it is drawn with escapes, and leaves the screen as it was', async () => {
    const stage = showOf(TALK);
    stage.run('list a');
    const before = await stage.exact();
    stage.cue('next');
    expect([await stage.view(), await litText(stage)]).toEqual([LISTED, 'b2b2']);
    stage.cue('back');
    expect(await stage.exact()).toEqual(before);
  });

  test('it brings a line back that has scrolled away', async () => {
    const stage = showOf({ ...TALK, 'list.txt': `${'above\n'.repeat(20)}b2\n${'below\n'.repeat(40)}` });
    stage.run('list a');
    stage.cue('next');
    expect(await stage.view()).toMatch(/above\nb2\nbelow/);
    expect(await litText(stage)).toBe('b2');
  });
});

test.each([
  ['list a\n@mark missing\n', '2: The step "list a" does not leave "missing" on the screen'],
  ['list a\n@mark\n', '2: @mark needs the text'],
  ['@mark a1\nlist a\n', '1: @mark is for the output of the command above it'],
])('check reports the mark in %j', (script, message) => {
  const problems = checkDemo(demoOf({ ...TALK, 'script.txt': script }));
  expect(problems.map(({ code, line, message: text }) => `${code} ${line}: ${text}`)).toEqual([
    expect.stringContaining(`unmatched-mark ${message}`),
  ]);
});

test.each([
  ['a\nb\n', 3],
  [`${'x'.repeat(25)}\n`, 4],
  ['a\nb\nc\nd\n@wait\ne\n', 5],
  ['a\nb\nc\n@clear\nd\n', 2],
  ['@write \\e[?1049h\na\nb\n@wait\n@write \\e[?1049l\n', 1],
])('the answer %j needs %i rows of 10 columns', (response, rows) => {
  const { output } = start(demoOf({ 'rules.txt': '@startup=a.txt\n', 'a.txt': response }));
  expect(tallestStretchOf(output, '> ', 10)).toBe(rows);
});
