import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { StreamMasker } from '../../main/live/stream-masker';
import { start } from '../../shared/engine/run-command';
import { DrawingPainter } from '../../shared/live/drawing-painter';
import { FailureWatch } from '../../shared/live/failures';
import { LiveRun } from '../../shared/live/live-run';
import { routeOf } from '../../shared/live/routing';
import { hasMaskAsWildcard } from '../../shared/live/sent-command';
import { withRecentOutput } from '../../shared/show/journal';
import { interpretLive } from '../../shared/show/key-sequences';
import { stripEscapes, withCarriageReturns } from '../../shared/terminal/escapes';
import { demoOf, emulator, fakeClock, showOf } from '../support/show';

const GRID = { columns: 40, rows: 10 };

/** Runs the one step of a demo against a program that says only what the test makes it say, on a clock that the test moves. */
function stepWith(response: string) {
  const files = { 'rules.txt': '@prompt=$ \ngo=go.txt\n', 'script.txt': 'go\n', 'go.txt': response };
  const clock = fakeClock();
  const real = { listener: undefined, keys: [], isAbandoned: false };
  const program = {
    state: 'ready',
    run(_line, _forecast, listener) {
      real.listener = listener;
      return { press: (keys) => real.keys.push(keys), hold() {}, abandon: () => (real.isAbandoned = true) };
    },
  };
  const live = new LiveRun({ demo: demoOf(files), setup: { program: ['tool'] }, clock, startProgram: () => program });
  live.begin(GRID);
  const stage = showOf(files, { clock, live, grid: GRID });
  stage.type('go\n');
  real.listener.sent();
  const draw = (from: number, lines: string[], more = {}) => {
    real.listener.drew({ from, lines, ...more });
    clock.pass(300);
  };
  return { ...stage, live, real, draw, answer: async () => (await stage.text()).replace(/^\$ go\n?/, '') };
}

describe('a takeover', () => {
  test('comes when the patience and the canned pause at that line are over, and skips that pause', async () => {
    const { clock, draw, live, answer } = stepWith('one\n@sleep 5000\ntwo\n@sleep 1000\nthree\n');
    clock.pass(1900);
    draw(0, ['one', '']);
    clock.pass(6900);
    expect([live.status.isLive, await answer()]).toEqual([true, 'one']);
    clock.pass(100);
    expect([live.status.isLive, await answer()]).toEqual([false, 'one\ntwo']);
    clock.pass(1100);
    expect(await answer()).toBe('one\ntwo\nthree\n$');
  });

  test('does not come while the stage is too busy to take more', () => {
    const { clock, draw, live, flow, show } = stepWith('one\n');
    flow.busy = true;
    draw(0, ['flood', '']);
    clock.pass(60_000);
    expect(live.status.isLive).toBe(true);
    flow.busy = false;
    show.drained();
    clock.pass(2100);
    expect(live.status.isLive).toBe(false);
  });

  test.each([
    [
      'other figures',
      ['pull 9f3a2c in 0.7s'],
      'pull 1b44e0 in 1.2s\npull 77c1d9 in 0.3s\ndone\n',
      ['pull 77c1d9 in 0.3s', 'done'],
    ],
    ['an extra line', ['warning: old version', 'fetching'], 'fetching\nbuilding\n', ['building']],
    ['a line left out', ['step 1', 'step 3'], 'step 1\nstep 2\nstep 3\nstep 4\n', ['step 4']],
    ['a short line that comes again', ['}'], '{\n  "a": 1\n}\n', ['{', '  "a": 1', '}']],
    ['another order', ['ok beta', 'ok alpha'], 'ok alpha\nok beta\nok gamma\n', ['ok gamma']],
    ['another order, with a gap', ['ok gamma', 'ok alpha'], 'ok alpha\nok beta\nok gamma\ndone\n', ['ok beta', 'done']],
    [
      'an extra line that is much like the next',
      ['build app cache', 'build app core'],
      'build app core\nbuild app util\n',
      ['build app util'],
    ],
    ['all of it', ['a', 'b'], 'a\nb\n', []],
  ])('goes on from the matching line, given %s', async (_, real, canned, rest) => {
    const { draw, settle, answer } = stepWith(canned);
    draw(0, [...real, '']);
    settle();
    expect(await answer()).toBe([...real, ...rest, '$'].join('\n'));
  });

  test('keeps a colour that the canned answer set on an earlier line', async () => {
    const { draw, settle, exact } = stepWith('@print \\e[31mone\n@print two\\e[0m\n');
    draw(0, ['\x1b[31mone\x1b[0m', '']);
    settle();
    expect((await exact()).rows[2]).toBe('two|111');
  });

  test('does not let a progress bar start over', async () => {
    const states = [0, 25, 50, 75].map((share) => `@write \\rcopy ${share}%\n@sleep 1000\n`).join('');
    const { draw, clock, settle, cue, answer } = stepWith(`${states}@print \\rcopy 100%\n`);
    draw(0, ['copy 40%']);
    draw(0, ['curl: (7) Conn']);
    cue('take-over');
    clock.pass(10);
    expect(await answer()).toBe('copy 50%');
    settle();
    expect(await answer()).toBe('copy 100%\n$');
  });

  test('shows nothing of an error that is written in pieces over a progress line', async () => {
    const { draw, answer } = stepWith('done\n');
    for (const line of ['copy 10%', 'copy 20%', 'curl: (7) Conn']) draw(0, [line]);
    expect(await answer()).toBe('copy 20%');
  });

  test('leaves no stale row of a display that the canned answer draws as frames', async () => {
    const frames = '@write \\e[?7ldb  pulling\\nweb pulling\\n\n@sleep 100\n@write \\e[2A\\e[J\\e[?7h\n';
    const { draw, settle, answer } = stepWith(`up\n${frames}db  started\nweb started\n`);
    draw(0, ['up', 'db  waiting', 'web waiting', '']);
    draw(1, ['db  started', 'web waiting', '']);
    settle();
    expect(await answer()).toBe('up\ndb  started\nweb started\n$');
  });

  test('from a real editor plays the canned one, since Next cannot type', async () => {
    const { draw, real, cue, view, settle } = stepWith(
      '@write \\e[?1049h\\e[Hempty\n@wait\n@write \\e[Hwritten\n@wait\n@write \\e[?1049l\nsaved\n',
    );
    draw(0, [''], { fullScreen: { rows: ['real editor'] } });
    real.listener.reads({ wants: 'key', isViewer: false });
    expect(await view()).toBe('real editor');
    cue('next');
    settle();
    expect([await view(), real.keys, real.isAbandoned]).toEqual(['written', [], true]);
    cue('next');
    settle();
    expect(await view()).toBe('$ go\nsaved\n$');
  });

  test('while a server is waiting for Ctrl+C goes on waiting, and then plays the canned rest', async () => {
    const { draw, show, cue, settle, answer } = stepWith('listening\n@wait-interrupt\nbye\n');
    draw(0, ['listening', '']);
    draw(1, ['accept: Connection reset by peer', '']);
    settle();
    expect([show.status.hold?.kind, await answer()]).toEqual(['wait', 'listening']);
    cue('interrupt');
    settle();
    expect(await answer()).toBe('listening\nbye\n$');
  });

  test('comes at Next only once the command is overdue', () => {
    const { draw, cue, live } = stepWith('one\n');
    for (let line = 0; line < 8; line++) {
      cue('next');
      expect(live.status.isLive).toBe(line < 7);
      if (line < 7) draw(line, ['retrying', '']);
    }
  });
});

test('a prompt that the demo shortens once it is used is shortened for a real answer too', async () => {
  const { real, text } = stepWith('@write \\e[1F\\e[J> ${command}\\n\ncanned\n');
  real.listener.prompted({ from: 0, lines: ['real', ''] });
  expect(await text()).toBe('> go\nreal\n$');
});

describe('a failure', () => {
  const isUnexpected = (line: string, canned = '') =>
    new FailureWatch([], () => canned).firstUnexpected([line], () => '') === line;

  test.each([
    'curl: (6) Could not resolve host: api.example.com',
    'ssh: connect to host build port 22: No route to host',
    'Unable to connect to the server: dial tcp 10.0.0.1:443: i/o timeout',
    "fatal: unable to access 'https://example.com/x.git/': SSL certificate problem",
    'npm error code ECONNRESET',
    'bash: ./deploy: \x1b[31mPermission\x1b[0m denied',
    'Error from server (Forbidden): pods is forbidden',
    'sh: 1: kubectl: not found',
    "'kubectl' is not recognized as an internal or external command,",
    'The system cannot find the path specified.',
    "ModuleNotFoundError: No module named 'requests'",
    'Remote connection closed',
    'Killed',
    './job: line 3:  4242 Aborted                 ./worker',
    'zsh: killed     ./job',
    'Terminated',
    'Hangup',
    'zsh: terminated  ./job',
    'Program received signal SIGTERM, Terminated.',
    'Thread 2 "worker" received signal SIGABRT, Aborted.',
    'Program terminated with signal SIGKILL, Killed.',
    '[Inferior 1 (process 4242) exited with code 01]',
    'No symbol "book" in current context.',
    'Function "nosuch" not defined.',
    'No stack.',
    'No frame selected.',
    'The program has no registers now.',
    "* thread #1, name = 'c', stop reason = signal SIGTERM",
    "* thread #1, name = 'c', stop reason = signal SIGSEGV: invalid address (fault address: 0x0)",
    "* thread #1, queue = 'com.apple.main-thread', stop reason = EXC_BAD_ACCESS (code=1, address=0x0)",
    'Process 6475 exited with status = 9 (0x00000009)',
    'error: Process must be launched.',
    'error: invalid process',
    'error: invalid thread',
    "error: <user expression 1>:1:1: use of undeclared identifier 'book'",
    "error: no variable named 'book' found in this frame",
    '(c54.e40): Access violation - code c0000005 (first chance)',
    '(c54.e40): Stack overflow - code c00000fd (!!! second chance !!!)',
    "       ^ No runnable debuggees error in 'g'",
  ])('%j is one', (line) => expect(isUnexpected(line)).toBe(true));

  test.each([
    '0 errors, 0 failed',
    'timeout = 30',
    'HTTP/1.1 200 OK',
    'Connected to 10.0.0.5',
    'const int error = 404;',
    'Killed 3 stale jobs',
    'Aborted: 0 tests',
    '    State:          Terminated',
    'Terminated 2 instances',
    '[Inferior 1 (process 4242) exited normally]',
    'migrate-1 exited with code 0',
    'No stack traces were collected.',
    'Process 6709 exited with status = 0 (0x00000000)',
    "* thread #1, name = 'c', stop reason = breakpoint 1.1",
    "* thread #1, name = 'c', stop reason = signal SIGSTOP",
    '(c54.e40): Break instruction exception - code 80000003 (first chance)',
    '(c54.e40): C++ EH exception - code e06d7363 (first chance)',
  ])('%j is none', (line) => expect(isUnexpected(line)).toBe(false));

  test('is expected for the signal that the canned answer has, and for no other', () => {
    const canned = 'Program received signal SIGSEGV, Segmentation fault.\n';
    expect(isUnexpected('Thread 1 "cart" received signal SIGSEGV, Segmentation fault.', canned)).toBe(false);
    expect(isUnexpected('Program received signal SIGTERM, Terminated.', canned)).toBe(true);
  });

  test('is expected for the exception that the canned answer has, in any process, and for no other', () => {
    const canned = '(c54.e40): Access violation - code c0000005 (first chance)\n';
    expect(isUnexpected('(4d0.6bc): Access violation - code c0000005 (first chance)', canned)).toBe(false);
    expect(isUnexpected('(4d0.6bc): Stack overflow - code c00000fd (first chance)', canned)).toBe(true);
  });

  test('is expected only as often as the canned answer has that very one', () => {
    const watch = new FailureWatch([], () => 'cat: a: No such file or directory\n');
    const isUnexpectedAt = (line: string, place: string) => watch.firstUnexpected([line], () => place) === line;
    const verdicts = [
      isUnexpectedAt('cat: b: No such file or directory', 'line 1'),
      isUnexpectedAt('cat: b: No such file or directory', 'line 1'),
      isUnexpectedAt('cat: c: No such file or directory', 'line 2'),
      isUnexpectedAt('cat: a: Permission denied', 'line 3'),
    ];
    expect(verdicts).toEqual([false, false, true, true]);
  });
});

test.each([
  ['', 'git status', { command: 'git status', hasNet: true, step: 0 }],
  ['@match=loose', 'GIT  Status', { command: 'GIT  Status', step: 0, slipFor: undefined }],
  ['@match=fuzzy', 'git stauts', { slipFor: 'git status', step: 0 }],
  ['@rewrite gti=git', 'gti status', { slipFor: 'git status', step: 0 }],
  ['git stauts=a.txt', 'git stauts', { slipFor: 'git status', hasNet: true }],
  ['git stauts=b.txt', 'git stauts', { slipFor: undefined, hasNet: true }],
  ['', 'git stauts', { slipFor: 'git status', hasNet: false }],
  ['@pattern git *=b.txt', 'git stauts', { slipFor: 'git status', hasNet: true }],
  ['', 'sl', { slipFor: 'ls' }],
  ['@match=loose\n@pattern git show *=b.txt', 'Git  show HEAD', { hasNet: true }],
  ['@tool=gdb\nbacktrace=b.txt', 'bt', { command: 'bt', hasNet: true }],
])('with the rules %j, the line %j is routed as %j', (rules, command, route) => {
  const demo = demoOf({
    'rules.txt': `git status=a.txt\nls=b.txt\n${rules}\n`,
    'script.txt': 'git status\nls\n',
    'a.txt': '',
    'b.txt': '',
  });
  expect(routeOf(demo, start(demo).state, { command })).toMatchObject({ ...route, line: command });
});

test.each(['@match=fuzzy', '@alias rm=rm b.txt #\n@pattern rm b.txt *=a.txt', '@rewrite rm a=rm b'])(
  'with %j, a line that becomes another command outside the script is shown, and never run',
  (rules) => {
    const demo = demoOf({ 'rules.txt': `${rules}\nrm b.txt=a.txt\n`, 'a.txt': '' });
    expect(routeOf(demo, start(demo).state, { command: 'rm a.txt' })).toBeUndefined();
  },
);

test('any run of drawings leaves the screen as the last one has it', async () => {
  const line = fc
    .array(fc.constantFrom('a', 'word ', '\t', '世界', '\x1b[31mred\x1b[0m', 'x'.repeat(17)), { maxLength: 4 })
    .map((pieces) => pieces.join(''));
  const drawing = fc.record({
    back: fc.nat(2),
    lines: fc.array(line, { minLength: 1, maxLength: 3 }),
    isCovered: fc.boolean(),
    cursor: fc.option(fc.record({ rowsUp: fc.constant(0), column: fc.nat(10) }), { nil: undefined }),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(drawing, { maxLength: 8 }), async (drawings) => {
      const grid = { columns: 20, rows: 16 };
      const [painted, written, painter] = [emulator(grid), emulator(grid), new DrawingPainter(() => grid)];
      let all = [''];
      for (const { back, lines, isCovered, cursor } of drawings) {
        const from = Math.max(0, all.length - 1 - back);
        all = [...all.slice(0, from), ...lines];
        const fullScreen = isCovered ? { rows: ['cover'] } : undefined;
        painted.write(withCarriageReturns(painter.paint({ from, lines, cursor, fullScreen })));
      }
      painted.write(withCarriageReturns(painter.close()));
      written.write(all.join('\r\n'));
      expect(await painted.text()).toBe(await written.text());
      expect(painter.text()).toBe(all.join('\n'));
    }),
  );
});

describe('output that is still coming', () => {
  const SECRETS = [
    ['token ghp_', 'Zx81Qw7Lm2Vb5Nc9Rt4Yp6Hs3Kd0Fg1Ja8Ue', ' end'],
    ['key AKIA', 'Q7RT2ZP9WX4MB6NC', ''],
    ['DB_PASSWORD=', 'tr0ub4dor!x', ''],
    ['{"password": "', 'Kq9 Vz7 Wx3 Jy5', '"}'],
    ['postgres://app:', 'Zq8wX2vK', '@db/shop'],
    ['Authorization: Bearer \x1b[1m', 'Xk29vQz7Tb4WmP8r', '\x1b[0m'],
    ['jwt eyJ', 'hbGciOiJIUzI1NiJ9.eyJzdWIiOiIxMjM0In0.Xk29vQz7Tb4WmP8r', ''],
  ];

  test.each(SECRETS)('shows no part of the secret after %j, wherever it is cut', async (before, secret, after) => {
    for (let length = 1; length <= secret.length; length++) {
      const [shown] = await new StreamMasker([]).masked({ lines: [before + secret.slice(0, length)], growing: 0 });
      expect(stripEscapes(shown).slice(stripEscapes(before).length), `cut at ${length}`).toMatch(/^[* ]*$/);
    }
    const [whole] = await new StreamMasker([]).masked({ lines: [before + secret + after] });
    expect(whole).toBe(before + secret.replace(/\S/g, '*') + after);
  });

  test('shows no row of a private key that comes a row at a time', async () => {
    const rows = [
      'MIIEvQIBADANBgkqhkiG9w0BAQEFAASCBKcwggSjAgEAAoIBAQC7VJTUt9Us8cKj',
      'MzEfYyjiWA4R4/M2bS1GB4t7NXp98C3SC6dVMvDuictGeurT8jNbvJZHtCSuYEvu',
    ];
    const masker = new StreamMasker([]);
    const shown = [];
    for (const line of [
      '-----BEGIN PRIVATE KEY-----',
      ...rows,
      ...rows,
      'dn/RsYEONbwQSjIf',
      '-----END PRIVATE KEY-----',
      'done',
    ])
      shown.push((await masker.masked({ lines: [line, ''], finished: 1, growing: 1 }))[0]);
    expect(shown.slice(1, -2).join('')).toMatch(/^\*+$/);
    expect(shown.at(-1)).toBe('done');
  });

  test.each(['Building...', 'Downloading 42 MB', '[###   ] 50%', 'Password: ', 'Continue? [y/N] '])(
    'shows all of %j',
    async (line) => {
      expect(await new StreamMasker([]).masked({ lines: [line], growing: 0 })).toEqual([line]);
    },
  );
});

test.each([
  [{ key: 'Escape' }, { kind: 'program-key', sequence: '\x1b' }],
  [
    { key: 'x', control: true },
    { kind: 'program-key', sequence: '\x18' },
  ],
  [
    { key: 'f', code: 'KeyF', alt: true },
    { kind: 'program-key', sequence: '\x1bf' },
  ],
  [{ key: 'F10' }, { kind: 'program-key', sequence: '\x1b[21~' }],
  [
    { key: 'e', control: true },
    { kind: 'key', key: 'end', held: false, sequence: '\x05' },
  ],
  [{ key: 'PageDown' }, { kind: 'cue', cue: 'next' }],
  [{ key: 'PageDown', held: true }, undefined],
  [{ key: 'PageUp', shift: true }, undefined],
  [
    { key: 'Q', control: true, shift: true },
    { kind: 'stage', action: 'leave' },
  ],
])('in a live show, the key %j means %j', (press, intent) => {
  const plain = { code: '', control: false, alt: false, shift: false, meta: false, altGraph: false, held: false };
  expect(interpretLive({ ...plain, ...press })).toEqual(intent);
});

test('a journal keeps only the real output that could still show', () => {
  const events = Array.from({ length: 100 }, () => ({ kind: 'command', line: 'x', output: 'y\n'.repeat(50_000) }));
  expect(withRecentOutput(events).map(({ output }) => output.length > 0)).toEqual([
    ...Array(95).fill(false),
    ...Array(5).fill(true),
  ]);
});

test.each([
  ['rm *******', true],
  ['rm -r ./old-***/x', true],
  ["find . -name '*******' -delete", true],
  ['git rm "*****"', true],
  ['export KEY=ghp_********', false],
  ['mysql -p******', false],
  ['curl -u ops:****** -H "Authorization: Bearer ******" db', false],
  ['echo "*** done ***"', false],
  ['ls **/*.c', false],
])('the stars in %j would be a wildcard: %s', (line, expected) => expect(hasMaskAsWildcard(line)).toBe(expected));
