import fc from 'fast-check';
import { expect, test } from 'vitest';
import { captureLog } from '../../main/capture/capture';
import { stepsThatDiffer } from '../../main/capture/replay-check';
import { FramePainter } from '../../shared/capture/frame-painter';
import { replaceInSession } from '../../shared/capture/replace';
import { demoFilesOf } from '../../shared/capture/write-demo';
import { intentOf } from '../../shared/show/keymap';
import { ShowController } from '../../shared/show/show-controller';
import { withCarriageReturns } from '../../shared/terminal/escapes';
import { cast, typed } from '../support/casts';
import { demoOf, emulator, fakeClock } from '../support/show';

const PROMPT = 'me@box:~$ ';

/** A recording of `go`, whose output starts at 2 s and is over by 60. */
const going = (...events) =>
  cast([[0, 'o', PROMPT], ...typed(1, 'go'), [1.5, 'o', '\r\n'], ...events, [60, 'o', PROMPT]]);
const withKeys = (...events) =>
  cast([[0, 'o', PROMPT], [1, 'i', 'go'], [1, 'o', 'go'], [1.5, 'i', '\r'], [1.5, 'o', '\r\n'], ...events]);

async function filesOf(recording: string, replacements = []) {
  const { session } = await captureLog('a.cast', recording);
  return Object.fromEntries(demoFilesOf(replaceInSession(session, replacements)));
}
const withoutSleeps = (text: string) => text.replace(/^@sleep.*\n/gm, '');

test('any frames show as they are, on their own grid and a larger one, and leave nothing behind', () => {
  const page = (first: number, count: number) => Array.from({ length: count }, (_, row) => `row ${first + row}`);
  const rows = fc.oneof(
    fc.array(fc.constantFrom('', 'a', 'bb', '0123456789', '日本語'), { minLength: 1, maxLength: 8 }),
    fc.tuple(fc.nat(4), fc.integer({ min: 6, max: 8 })).map(([first, count]) => page(first, count)),
  );
  const frame = fc.record({ rows, row: fc.nat(7), column: fc.nat(9), isHidden: fc.boolean() });
  return fc.assert(
    fc.asyncProperty(
      fc.array(frame, { maxLength: 8 }),
      fc.boolean(),
      fc.nat(3),
      async (frames, isFullScreen, spare) => {
        const screen = emulator({ columns: 10 + spare, rows: 8 + spare });
        const painter = new FramePainter();
        const draw = (pieces: string[]) => screen.write(withCarriageReturns(pieces.join('')));
        draw(['above\n']);
        for (const { rows, row, ...cursor } of frames) {
          draw(painter.paint({ kind: 'frame', rows, isFullScreen, cursor: { ...cursor, row: row % rows.length } }));
          const expected = isFullScreen ? rows : ['above', ...rows];
          expect(await (isFullScreen ? screen.view() : screen.text())).toBe(expected.join('\n').trimEnd());
        }
        draw([...painter.finish(), 'below']);
        expect(await screen.text()).toBe('above\nbelow');
      },
    ),
  );
});

test('a frame has a line for each row that changed, and what stays is plain lines', async () => {
  const files = await filesOf(
    going(
      [2, 'o', 'db waiting\r\nweb waiting\r\n'],
      [3, 'o', '\x1b[2Adb up\x1b[K\r\n\n'],
      [4, 'o', '\x1b[Aweb up\x1b[K\r\n'],
    ),
  );
  expect(withoutSleeps(files['go.txt']).split('\n')).toEqual([
    '@write \\e[?7l',
    '@write \\rdb waiting',
    '@write \\nweb waiting\\n',
    '@write \\e[2F\\e[Kdb up\\n\\n',
    '@write \\e[2F\\e[J\\e[?7h',
    'db up',
    'web up',
    '',
  ]);
});

test('a frame that stood for less than a display frame is dropped', async () => {
  const files = await filesOf(
    going([2, 'o', 'a\r\nb\r\n'], [3, 'o', '\x1b[2Aflash\r\n\n'], [3.005, 'o', '\x1b[2Afinal\r\n\n']),
  );
  expect(files['go.txt']).not.toContain('flash');
  expect(files['go.txt']).toContain('final\nb\n');
});

const [BEGIN_UPDATE, END_UPDATE] = ['\x1b[?2026h', '\x1b[?2026l'];
const ERASE = '\x1b[2A\x1b[J';
test.each([
  ['', [3, 'o', BEGIN_UPDATE + ERASE], [3.2, 'o', `c\r\nd\r\n${END_UPDATE}`]],
  [
    ' whose escapes are cut in two',
    [3, 'o', '\x1b[?20'],
    [3, 'o', `26h${ERASE}c\r\n`],
    [3.1, 'o', 'd\r\n\x1b[?2'],
    [3.2, 'o', '026l'],
  ],
  [' among other modes', [3, 'o', `\x1b[?1000;2026h${ERASE}`], [3.2, 'o', 'c\r\nd\r\n\x1b[?2026;1000l']],
  [' that never ends', [2.2, 'o', BEGIN_UPDATE + ERASE], [2.5, 'o', 'c\r\nd\r\n']],
  [
    ' that the next follows at once',
    [3, 'o', BEGIN_UPDATE + ERASE],
    [3.2, 'o', `c\r\nd\r\n${END_UPDATE}${BEGIN_UPDATE}${ERASE}`],
    [3.5, 'o', `c\r\nd\r\n${END_UPDATE}`],
  ],
])('a synchronized update%s is imported as a redraw that came whole', async (_name, ...events) => {
  const first = [2, 'o', 'a\r\nb\r\n'];
  expect(await filesOf(going(first, ...events))).toEqual(await filesOf(going(first, [3.2, 'o', `${ERASE}c\r\nd\r\n`])));
});

test('a key during a synchronized update does not show it half drawn', async () => {
  const recording = withKeys(
    [2, 'o', 'a\r\nb\r\n'],
    [3, 'o', `${BEGIN_UPDATE}${ERASE}half\r\n`],
    [3.1, 'i', 'x'],
    [3.2, 'o', `\x1b[A\x1b[Kc\r\nd\r\n${END_UPDATE}`],
    [5, 'o', PROMPT],
  );
  expect((await filesOf(recording))['go.txt']).toMatch(/^(?!.*half).*b\\n.*\nc\nd\n/s);
});

test('a secret and a name in a frame are masked and replaced', async () => {
  const token = `ghp_${'aB3dE6gH9'.repeat(4)}`;
  const recording = cast(
    [
      [0, 'o', PROMPT],
      ...typed(1, 'go'),
      [1.5, 'o', `\r\nuser ops1\r\n${token}\r\n`],
      [3, 'o', `\x1b[2A\x1b[J${PROMPT}`],
    ],
    { width: 80 },
  );
  const response = (await filesOf(recording, [{ from: 'ops1', to: 'demo' }]))['go.txt'];
  expect(response).toMatch(/user demo\n.*\*{36}/);
  expect(response).not.toMatch(/ops1|aB3d/);
});

test('a key that a program waited for is a wait, and one typed ahead is not', async () => {
  const waited = withKeys([2, 'o', 'Press a key\r\n'], [3, 'i', 'x'], [3.01, 'o', `thanks\r\n${PROMPT}`]);
  expect(withoutSleeps((await filesOf(waited))['go.txt'])).toBe('Press a key\n@wait 1000\nthanks\n');
  const ahead = withKeys(
    [2, 'o', 'working\r\n'],
    [3, 'i', 'x'],
    [3.01, 'o', 'x'],
    [5, 'o', `\r\x1b[Kdone\r\n${PROMPT}`],
  );
  expect((await filesOf(ahead))['go.txt']).not.toContain('@wait');
});

const [ENTER_FULL_SCREEN, LEAVE_FULL_SCREEN] = ['\x1b[?1049h', '\x1b[?1049l'];
const pageOf = (name: string) => `\x1b[H\x1b[2J${[1, 2, 3, 4, 5, 6, 7, 8].map((row) => `${name} ${row}`).join('\r\n')}`;
const waitsIn = async (recording: string) => (await filesOf(recording))['go.txt'].match(/^@wait.*/gm);

test.each([
  ['at once', 0],
  ['after a last word', 0.1],
])('one stretch of typing is one wait, when it ends in an editor that leaves %s', async (_name, lingers) => {
  const recording = withKeys(
    [2, 'o', ENTER_FULL_SCREEN + pageOf('text')],
    [4, 'i', ':wq'],
    [4, 'o', '\x1b[10H:wq'],
    [4.2, 'i', '\r'],
    [4.2, 'o', '\rwritten'],
    [4.2 + lingers, 'o', LEAVE_FULL_SCREEN + PROMPT],
  );
  expect(await waitsIn(recording)).toEqual(['@wait 2000']);
});

test('a search in a pager is one wait, and so is each page that is turned in a hurry', async () => {
  const recording = withKeys(
    [2, 'o', ENTER_FULL_SCREEN + pageOf('first')],
    [3, 'i', '/found'],
    [3, 'o', '\x1b[10H/found'],
    [3.2, 'i', '\r'],
    [3.2, 'o', pageOf('found')],
    [3.7, 'i', ' '],
    [3.7, 'o', pageOf('last')],
    [4, 'i', 'q'],
    [4, 'o', LEAVE_FULL_SCREEN + PROMPT],
  );
  expect(await waitsIn(recording)).toEqual(['@wait 1000', '@wait 500', '@wait 300']);
});

test('an echoed ^C is a wait for an interrupt, also with no keys', async () => {
  const files = await filesOf(going([2, 'o', 'listening\r\n'], [3, 'o', '^C\r\nbye\r\n']));
  expect(withoutSleeps(files['go.txt'])).toBe('listening\n@wait-interrupt 1000\n^C\nbye\n');
});

test('a background that was filled to the edge is kept', async () => {
  const files = await filesOf(going([2, 'o', '\x1b[44m Title\x1b[K\x1b[0m\r\n']));
  expect(withoutSleeps(files['go.txt'])).toBe('@print \\e[44m Title\\e[K\\e[0m\n');
});

test('what ConPTY paints again after a resize is no output', async () => {
  const repaint = `\x1b[?25l\x1b[8;12;50t\x1b[HC:\\>dir\x1b[K\r\na.txt\x1b[K\r\nC:\\>\x1b[K${'\r\n\x1b[K'.repeat(9)}\x1b[3;5H\x1b[?25h`;
  const files = await filesOf(
    cast([
      [0, 'o', 'C:\\>'],
      ...typed(1, 'dir'),
      [2, 'o', '\r\na.txt\r\nC:\\>'],
      [3, 'r', '50x12'],
      [3.1, 'o', repaint],
      ...typed(4, 'ver'),
      [5, 'o', '\r\n10.0\r\nC:\\>'],
    ]),
  );
  expect(files).toMatchObject({ 'script.txt': 'dir\nver\n', 'dir.txt': 'a.txt\n', 'ver.txt': '10.0\n' });
});

test('a prompt after a question whose Enter was not echoed starts a step', async () => {
  const files = await filesOf(
    withKeys(
      [2, 'o', 'Password: '],
      [3, 'i', 'x\r'],
      [3.1, 'o', PROMPT],
      [4, 'i', 'ls'],
      [4, 'o', 'ls'],
      [5, 'i', '\r'],
      [5, 'o', `\r\na\r\n${PROMPT}`],
    ),
  );
  expect(files['script.txt']).toBe('go\nls\n');
});

test('a step whose replay leaves other rows than the recording is found', async () => {
  const step = (command: string, text: string) => ({ prompt: '$ ', command, output: [{ kind: 'line', text }] });
  const session = { opening: [], steps: [step('a', 'one'), step('b', 'two'), step('c', 'three')] };
  const lastRows = new Map([
    [0, ['one']],
    [1, ['lost', 'two']],
    [2, ['three']],
  ]);
  expect(await stepsThatDiffer({ session, lastRows })).toEqual([1]);
});

test('larger type waits until a command’s frames are over', async () => {
  const files = await filesOf(going([2, 'o', 'a\r\nb\r\n'], [3, 'o', '\x1b[2Ac\r\nd\r\n']));
  const [clock, grid] = [fakeClock(), { columns: 40, rows: 10 }];
  const controller = new ShowController({
    demo: demoOf(files),
    clock,
    grid,
    sink: { ...emulator(grid), isBusy: () => false },
  });
  const zooms: number[] = [];
  controller.subscribe(({ look }) => zooms.at(-1) === look.zoom || zooms.push(look.zoom));
  controller.begin();
  controller.drive(intentOf('zoom-in'));
  controller.drive({ kind: 'text', text: 'go\n' });
  clock.pass(10_000);
  expect(zooms).toEqual([0, 1, 0, 1]);
});

test('keys in a menu are waits, and a cursor that stays hidden loses no later command', async () => {
  const files = await filesOf(
    withKeys(
      [2, 'o', '\x1b[?25l> red\r\n  blue\r\n'],
      [3, 'i', '\x1b[B'],
      [3.01, 'o', '\x1b[2A  red\r\n> blue\r\n'],
      [4, 'i', '\r'],
      [4.01, 'o', `\x1b[2A\x1b[Jblue it is\r\n${PROMPT}`],
      [5, 'i', 'ls'],
      [5, 'o', 'ls'],
      [6, 'i', '\r'],
      [6, 'o', `\r\na\r\n${PROMPT}`],
    ),
  );
  expect(files['script.txt']).toBe('go\nls\n');
  expect(files['go.txt']).toMatch(/> red\n.*\n@wait 1000\n.*\n.*> blue.*\n@wait 1000\n.*\nblue it is\n$/);
});
