import { describe, expect, test } from 'vitest';
import { PacedWriter } from '../../shared/show/paced-writer';
import { TALK } from '../support/app';
import { emulator, fakeClock, showOf } from '../support/show';

const START = 'ready\n>';
const AFTER_STATUS = 'ready\n> status\nat start\n>';

describe('output', () => {
  test('late timers do not add up', () => {
    const clock = fakeClock(3);
    let ended = 0;
    const output = [{ kind: 'lines', text: 'x\n'.repeat(10_000) }];
    new PacedWriter({ output, lineDelay: 1, clock, write() {}, done: () => (ended = clock.now()) }).play();
    clock.pass(20_000);
    expect(ended).toBeGreaterThanOrEqual(10_000);
    expect(ended).toBeLessThan(10_010);
  });

  test('unpaced, it skips only lines that would scroll away, and ends on the same screen', async () => {
    const long = Array.from({ length: 60_000 }, (_, n) => `\x1b[3${n % 8}mline ${n}\n`).join('');
    const { run, exact } = showOf({ 'rules.txt': '@prompt=> \n@line-delay=0\ngo=go.txt', 'go.txt': long });
    run('go');
    const straight = emulator({ columns: 40, rows: 10 });
    straight.write(`> go\n${long}> `.replaceAll('\n', '\r\n'));
    expect(await exact()).toEqual(await straight.exact());
  });

  test('waits for a busy display', async () => {
    const { flow, run, show, settle, text } = showOf(TALK);
    flow.busy = true;
    run('status');
    expect(await text()).toBe('ready\n> status');
    flow.busy = false;
    show.drained();
    settle();
    expect(await text()).toBe(AFTER_STATUS);
  });

  test('keys typed meanwhile wait their turn', async () => {
    const { type, press, settle, text } = showOf(TALK);
    type('go\nstatu');
    press('left', 'right');
    type('s\n');
    expect(await text()).toBe('ready\n> go');
    settle();
    expect(await text()).toBe('ready\n> go\ngoing\n> status\nat end\n>');
  });

  test('an unfinished escape does not swallow the prompt', async () => {
    const { run, text } = showOf({ ...TALK, 'go.txt': '@write \\e]0;title' });
    run('go');
    expect(await text()).toBe('ready\n> go\n>');
  });
});

describe('Ctrl+C', () => {
  test('mid-sleep gives a clean prompt, keeps the state, and drops waiting keys', async () => {
    const { run, type, cue, clock, text, exact, show } = showOf(TALK);
    run('slow');
    type('queued');
    expect((await exact()).screen).toBe('alternate');
    cue('interrupt');
    expect(clock.pending()).toBe(0);
    expect(await text()).toBe('ready\n> slow\n^C\n>');
    expect(await exact()).toMatchObject({ screen: 'normal', rows: expect.arrayContaining(['>|-1']) });
    expect(show.picture).toContain('\x1b[?25h');
    expect(show.status.state.variables.get('at')).toBe('slow');
  });

  test('abandons a half-typed line, and does no harm at an empty prompt', async () => {
    const { type, press, cue, text } = showOf(TALK);
    type('half');
    press('home');
    cue('interrupt', 'interrupt');
    expect(await text()).toBe('ready\n> half^C\n> ^C\n>');
  });

  test('never ends the show, even in a response that would', () => {
    const { run, cue, show } = showOf({ ...TALK, 'go.txt': '@sleep 60000\n@exit' });
    run('go');
    cue('interrupt');
    expect(show.status).toMatchObject({ exited: false, phase: 'waiting' });
  });
});

describe('the script', () => {
  test('advances only when its next command is typed', () => {
    const { run, show } = showOf({ ...TALK, 'rules.txt': `@match=loose\n${TALK['rules.txt']}` });
    run('go', 'nonsense');
    expect(show.status).toMatchObject({ position: 0, missed: 'nonsense' });
    run('STATUS');
    expect(show.status).toMatchObject({ position: 1, missed: undefined });
  });

  test('Next types unevenly and holds; Next again runs', async () => {
    const { cue, clock, show, settle, text } = showOf({ ...TALK, 'rules.txt': TALK['rules.txt'].replace('200', '5') });
    cue('next');
    const gaps = [];
    for (let length = 1; length < 6; length++) {
      const before = clock.now();
      while (show.status.line.length === length) clock.pass(1);
      gaps.push(clock.now() - before);
    }
    expect(new Set(gaps).size).toBeGreaterThan(3);
    settle();
    expect(await text()).toBe('ready\n> status');
    cue('next');
    settle();
    expect(await text()).toBe(AFTER_STATUS);
  });

  test('quick Nexts finish what is under way and never interleave', async () => {
    const { cue, text, clock } = showOf(TALK);
    cue(...Array(20).fill('next'));
    expect(await text()).toBe('ready\n> status\nat start\n> go\ngoing\n> status\nat end\n>');
    expect(clock.pending()).toBe(0);
  });

  test.each(['sta', 'oops'])('Next takes over from a hand that typed %j', async (typed) => {
    const { type, cue, settle, text } = showOf(TALK);
    type(typed);
    cue('next');
    settle();
    expect(await text()).toBe('ready\n> status');
  });

  test('a comment is entered without waiting, and the next command is held', async () => {
    const { cue, settle, text } = showOf({ ...TALK, 'script.txt': '$$ hello\nstatus\n' });
    cue('next');
    settle();
    expect(await text()).toBe('ready\n> $$ hello\n\n> status');
  });

  test('Right and Left are Next and Back, except in a line typed by hand', async () => {
    const { press, type, settle, show, text } = showOf(TALK);
    press('right');
    settle();
    show.send({ kind: 'key', key: 'right', held: true });
    expect(show.status.line).toBe('status');
    press('left');
    expect(await text()).toBe(START);
    type('ac');
    press('left');
    type('b');
    expect(show.status.line).toBe('abc');
  });

  test('a jump gives the state of the script, and chapters are jumps', async () => {
    const { run, cue, show, text } = showOf(TALK);
    run('detour');
    cue('next-chapter');
    expect(await text()).toBe('ready\n> status\nat start\n> go\ngoing\n>');
    expect(show.status.state.variables.get('at')).toBe('end');
    show.send({ kind: 'jump', step: 1 });
    expect(await text()).toBe(AFTER_STATUS);
    cue('restart');
    expect(await text()).toBe(START);
  });
});

describe('Back', () => {
  test('clears a half-typed line, then undoes a command with its state and history', async () => {
    const { run, type, cue, press, show, text } = showOf(TALK);
    run('status');
    const before = show.status;
    run('go');
    type('half');
    cue('back');
    expect(show.status).toMatchObject({ line: '', position: 2 });
    cue('back');
    expect(show.status).toEqual(before);
    expect(await text()).toBe(AFTER_STATUS);
    press('up');
    expect(show.status.line).toBe('status');
  });

  test('mid-output leaves no timer behind', async () => {
    const { run, cue, clock, exact } = showOf(TALK);
    const before = await exact();
    run('slow');
    cue('back');
    expect(clock.pending()).toBe(0);
    expect(await exact()).toEqual(before);
  });

  test('restores a full scrollback and a lingering colour, without redrawing all of the talk', async () => {
    const long = Array.from({ length: 30_000 }, (_, n) => `line ${n}\n`).join('');
    const { run, cue, exact, show, clock } = showOf({
      ...TALK,
      'start.txt': '@write \\e[32m',
      'status.txt': long,
      'go.txt': '@clear',
    });
    run('status');
    clock.pass(30_000);
    const before = await exact();
    run('go');
    cue('back');
    expect(await exact()).toEqual(before);
    expect(show.picture.length).toBeLessThan(long.length / 10);
  });

  test('undoes @exit', () => {
    const { run, cue, show } = showOf({ ...TALK, 'go.txt': '@exit' });
    run('go', 'status');
    expect(show.status).toMatchObject({ exited: true, position: 0 });
    cue('back');
    expect(show.status.exited).toBe(false);
  });
});

describe('mash', () => {
  test('any key types the script, Backspace takes back, and Enter waits for the whole line', async () => {
    const { type, press, settle, text } = showOf(TALK, { mash: true });
    for (const key of ['x', '東', 'pasted\ntext']) type(key);
    press('backspace', 'enter', 'tab', 'up');
    expect(await text()).toBe('ready\n> st');
    for (const key of 'qwertyuiop') type(key);
    press('enter');
    settle();
    expect(await text()).toBe(AFTER_STATUS);
  });

  test('past the script, keys do nothing', async () => {
    const { type, press, text } = showOf({ ...TALK, 'script.txt': '' }, { mash: true });
    type('x');
    press('enter');
    expect(await text()).toBe(START);
  });
});

describe('autoplay', () => {
  test('plays to the end and stops, deaf to stray keys', async () => {
    const { type, clock, show, text } = showOf(TALK, { autoplay: true });
    type('stray\n');
    clock.pass(60_000);
    expect(await text()).toBe('ready\n> status\nat start\n> go\ngoing\n> status\nat end\n>');
    expect([show.status.autoplay, clock.pending()]).toEqual([false, 0]);
  });

  test('loops until someone steps in', () => {
    const { clock, show, cue } = showOf(TALK, { autoplay: true, loop: true });
    const positions = [];
    while (positions.length < 6) {
      clock.pass(100);
      if (positions.at(-1) !== show.status.position) positions.push(show.status.position);
    }
    expect(positions).toEqual([0, 1, 2, 3, 0, 1]);
    cue('back');
    expect([show.status.autoplay, clock.pending()]).toEqual([false, 0]);
  });
});
