import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { captureLog } from '../../main/capture/capture';
import { demoFilesOf } from '../../shared/capture/write-demo';
import { answerDifferently } from '../../shared/edit/branch';
import { applyChanges } from '../../shared/edit/change';
import { keepingAnswers } from '../../shared/edit/renumber';
import { addStep, moveItem, removeItem, scriptItemsOf } from '../../shared/edit/script';
import { textOf } from '../../shared/engine/output';
import { playScript } from '../../shared/engine/play-script';
import { promptOf } from '../../shared/engine/reply';
import { respond } from '../../shared/engine/respond';
import { start } from '../../shared/engine/run-command';
import { outcomesOf } from '../../shared/preview/outcomes';
import { demoOf, showOf } from '../support/show';

/** Each `cd` leads to a new prompt, and each command prints the number of its step. */
function logOf(commands: string[]) {
  const prompts = ['u@h:~$ '];
  for (const [index, command] of commands.entries())
    prompts.push(command === 'cd' ? `u@h:~/${index}$ ` : prompts[index]);
  const steps = commands.map(
    (command, index) => `${prompts[index]}${command}\n${command === '' ? '' : `at ${index + 1}\n`}`,
  );
  return { prompts, steps, log: steps.join('') + prompts.at(-1) };
}

const imported = async (commands: string[]) =>
  Object.fromEntries(demoFilesOf((await captureLog('log', logOf(commands).log)).session));

/** What each line prints when they are typed by hand, and the prompt after it. */
function byHand(files, lines: string[]) {
  const demo = demoOf(files);
  let { state } = start(demo);
  return lines.map((command) => {
    const reply = respond(demo, state, { command });
    state = reply.state;
    return `${textOf(reply.output).trim()} ${promptOf(state).slice(4, -2)}`.trim();
  });
}

const TALK = ['status', 'add', 'cd', 'log', 'status', '', 'merge', 'diff', 'status', 'cd', 'show', 'clear', 'last'];

describe('by hand', () => {
  test('the waiting step keeps its answer after Enter, clear and commands from elsewhere', async () => {
    expect(
      byHand(await imported(TALK), ['', 'clear', 'last', 'diff', 'status', 'add', 'cd', 'log', '', 'add', 'status']),
    ).toEqual([
      '~',
      'at 12 ~',
      'at 13 ~',
      'at 8 ~',
      'at 1 ~',
      'at 2 ~',
      'at 3 ~/2',
      'at 4 ~/2',
      '~/2',
      'at 2 ~/2',
      'at 5 ~/2',
    ]);
  });

  test.each([
    ['one step', ['status', 'add', 'log', 'status', '', 'merge'], ['at 4 ~', 'at 5 ~/2', '~/2', 'at 7 ~/2']],
    ['two steps', ['status', 'add', 'status', 'merge', 'diff', 'status'], ['at 5 ~', 'at 7 ~', 'at 8 ~/2', 'at 9 ~/2']],
  ])('a speaker who skips %s and carries on gets the later answers', async (_name, lines, later) => {
    expect(byHand(await imported(TALK), lines).slice(2)).toEqual(later);
  });

  test('a detour gets the nearest answer, and leaves the prompt', async () => {
    const files = await imported(TALK);
    expect(byHand(files, ['status', 'status'])).toEqual(['at 1 ~', 'at 1 ~']);
    expect(byHand(files, [...TALK.slice(0, 5), 'status', 'cd']).slice(-2)).toEqual(['at 5 ~/2', 'at 3 ~/2']);
    expect(byHand(files, [...TALK, 'status', 'cd']).slice(-2)).toEqual(['at 9 ~/9', 'at 10 ~/9']);
  });

  test('leaving early does not end the show', async () => {
    const files = Object.fromEntries(demoFilesOf((await captureLog('log', 'u@h:~$ ls\na\nu@h:~$ exit\n')).session));
    const { run, show } = showOf(files);
    run('exit');
    expect(show.status.exited).toBe(false);
    run('ls', 'exit');
    expect(show.status.exited).toBe(true);
  });
});

test('whatever detours come between them, the clicker’s steps print what was recorded', async () => {
  const command = fc.constantFrom('status', 'status', 'add', 'log', 'cd', 'next', '', 'clear');
  const detours = fc.array(fc.oneof(command, fc.constantFrom('zzq', 'ls', 'history', '^C')), { maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(command, detours), { minLength: 2, maxLength: 14 }),
      fc.boolean(),
      async (rows, mashes) => {
        const commands = ['first', ...rows.map(([line]) => line), 'last'];
        const { prompts, steps } = logOf(commands);
        const { show, run, cue, type, press, settle, text } = showOf(await imported(commands), {
          grid: { columns: 60, rows: 10 },
        });
        for (let round = 0; show.status.position < commands.length; round++) {
          const place = show.status.position;
          // Two lines in a row from the steps just ahead are a skip, and the waiting step is no detour.
          const ahead = commands.slice(place + 1, place + 7);
          const lines = (rows[round]?.[1] ?? []).filter((line) => line !== commands[place]);
          for (const line of lines.filter(
            (each, at) => !ahead.includes(each) || !lines.slice(0, at).some((other) => ahead.includes(other)),
          )) {
            if (line === '^C') cue('interrupt');
            else run(line);
            // A line that is held stays, and the speaker takes it back.
            if (show.status.line !== '') cue('back');
            expect([show.status.position, promptOf(show.status.state)]).toEqual([place, prompts[place]]);
          }
          if (mashes) {
            cue('mash');
            for (const key of 'qwertyu') type(key);
            press('enter');
            cue('mash');
          } else for (let click = commands[place] === '' ? 1 : 2; click > 0; click--) settle(cue('next'));
          settle();
          const expected = `${steps[place]}${prompts[place + 1]}`.replace(/ +$/gm, '');
          expect((await text()).slice(-expected.length)).toBe(expected);
        }
      },
    ),
    { numRuns: 60 },
  );
});

test('the generated files say when each answer is given, and their previews go by steps', async () => {
  const files = await imported(['status', 'add', 'status']);
  expect(files).toMatchObject({
    'status.txt': '@if time-in-script=1\nat 1\n@else\nat 3\n@endif\n',
    'add.txt': 'at 2\n',
  });
  const demo = demoOf(files);
  expect(outcomesOf(demo, demo.responses.get('status.txt')).all.map(({ states, steps }) => [states, steps])).toEqual([
    [[], [0]],
    [[], [2]],
  ]);
});

describe('in the studio', () => {
  const editableOf = (files) => ({ demo: demoOf(files), files: new Map(Object.entries(files)) });
  const outputsAfter = ({ files }, changes) =>
    [...playScript(demoOf(Object.fromEntries(applyChanges(files, changes))))]
      .slice(1)
      .map(({ reply }) => textOf(reply.output).trim());

  test('a step keeps its answer when others are removed, moved or added', async () => {
    const editable = editableOf(await imported(['r', 'g', 'r', 'r']));
    const [first] = scriptItemsOf(editable.demo.script);
    const after = (change, reorder) => outputsAfter(editable, keepingAnswers(editable, change, reorder));
    expect(after(removeItem(editable, first), (steps) => steps.shift())).toEqual(['at 2', 'at 3', 'at 4']);
    expect(after(moveItem(editable, 3, 0), (steps) => steps.unshift(steps.pop()))).toEqual([
      'at 4',
      'at 1',
      'at 2',
      'at 3',
    ]);
    expect(after(addStep(editable, 'r', 0), (steps) => steps.splice(1, 0, undefined))).toEqual([
      'at 1',
      'at 4',
      'at 2',
      'at 3',
      'at 4',
    ]);
  });

  test('answering differently under a pattern changes only that command', () => {
    const editable = editableOf({
      'rules.txt': '@pattern echo *=echo.txt\ngo=go.txt\n',
      'echo.txt': '@print ${1}\n',
      'go.txt': '',
      'script.txt': 'echo one\ngo\necho one\necho two\n',
    });
    expect(outputsAfter(editable, answerDifferently(editable, 1, 'echo one', 'uno\n').changes)).toEqual([
      'one',
      '',
      'uno',
      'two',
    ]);
  });
});

test.each(['typed', 'script'])(
  'with @state=%s, a step that is a bare Enter repeats the step before it',
  async (state) => {
    const { run, cue, settle, text } = showOf({
      'rules.txt': `@prompt=> \n@repeat=on\n@state=${state}\np=step.txt\nk=stack.txt\n`,
      'script.txt': 'p\n@text\n',
      'step.txt': 'stepped\n',
      'stack.txt': 'stack\n',
    });
    run('p', 'k');
    cue('next');
    settle();
    expect(await text()).toBe('> p\nstepped\n> k\nstack\n>\nstepped\n>');
  },
);

test.each([
  ['$ ', false],
  ['(gdb) ', false],
  ['shop=# ', false],
  ['PS C:\\> ', true],
  ['0:000> ', true],
])('a capture at the prompt %j forgives spaces, and letter case: %s', async (prompt, forgivesCase) => {
  const { session } = await captureLog('log', `${prompt}drop -D it\ngone\n${prompt}drop -x\nkept\n${prompt}`);
  const demo = demoOf(Object.fromEntries(demoFilesOf(session)));
  const isAnswered = (command: string) => textOf(respond(demo, start(demo).state, { command }).output) === 'gone\n';
  expect([isAnswered(' drop  -D it '), isAnswered('drop -d it')]).toEqual([true, forgivesCase]);
});
