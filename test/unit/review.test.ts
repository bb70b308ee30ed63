import { expect, test } from 'vitest';
import { captureLog } from '../../main/capture/capture';
import { withoutUnseenEnd } from '../../main/capture/read/styled-row';
import { listedOutput } from '../../shared/capture/review';
import { demoFilesOf } from '../../shared/capture/write-demo';
import { cast } from '../support/casts';

const PROMPT = 'me@box:~$ ';
const EDITING = cast([
  [0, 'o', PROMPT],
  [1, 'i', 'vi'],
  [1, 'o', 'vi'],
  [1.5, 'i', '\r'],
  [1.5, 'o', '\r\n'],
  [1.6, 'o', `\x1b[?1049h\x1b[Hone\r\n\x1b[94m~${' '.repeat(39)}\x1b[m\x1b[1;4H`],
  [3, 'i', ' '],
  [3, 'o', ' t'],
  [3.1, 'i', 'w'],
  [3.1, 'o', 'wo'],
  [5, 'i', 'q'],
  [5, 'o', `\x1b[?1049lsaved\r\n${PROMPT}`],
]);

test('the review lists what an editor showed where it waited, each row once', async () => {
  const { session } = await captureLog('a.cast', EDITING);
  expect(listedOutput(session.steps[0].output)).toMatchObject([
    { kind: 'frames', count: 3, rows: ['one', '\x1b[94m~\x1b[0m', 'one two'] },
    { kind: 'line', text: 'saved' },
  ]);
});

test('an editor’s empty rows are written without their coloured spaces', async () => {
  const { session } = await captureLog('a.cast', EDITING);
  expect(demoFilesOf(session).get('vi.txt')).toContain('@write \\e[2H\\e[94m~\\e[0m\\e[1H');
});

test.each([
  ['a\x1b[1;38;5;130mb  \x1b[0m', 'a\x1b[1;38;5;130mb\x1b[0m'],
  ['\x1b[31ma \x1b[0m \x1b[1m  \x1b[0m  ', '\x1b[31ma\x1b[0m'],
  ['\x1b[34m   \x1b[0m', ''],
])('the spaces at the end of %j cannot be seen', (row, trimmed) => {
  expect(withoutUnseenEnd(row)).toBe(trimmed);
});

test.each(['4', '7', '9', '1;7;31', '41', '104', '31;48;5;2', '38;5;1;48;2;1;2;3'])(
  'spaces in the style %s can be seen, and stay',
  (style) => {
    expect(withoutUnseenEnd(`\x1b[${style}ma  \x1b[0m`)).toBe(`\x1b[${style}ma  \x1b[0m`);
  },
);

/** A recording of `go`, which prints each of `pieces` at its time. */
const printing = (...pieces: [seconds: number, text: string][]) =>
  cast([
    [0, 'o', PROMPT],
    [1, 'i', 'go'],
    [1, 'o', 'go'],
    [1.5, 'i', '\r'],
    [1.5, 'o', '\r\n'],
    ...pieces.map(([seconds, text]) => [seconds, 'o', text]),
  ]);

test.each([
  [1.6, 'in main (argc=1)\n'],
  [2.5, '@write in main (\n@sleep 1000\n@print \\r\\e[Kin main (argc=1)\n'],
])('a line that goes on at %d s keeps only a pause that could be seen', async (seconds, response) => {
  const { session } = await captureLog('a.cast', printing([1.5, 'in main ('], [seconds, `argc=1)\r\n${PROMPT}`]));
  expect(demoFilesOf(session).get('go.txt')).toBe(response);
});

test.each([
  ['/srv/staff/ops1', ['/home/demo']],
  ['D:\\people\\ops1', ['C:\\Users\\demo']],
  ['/home/ops1', ['/home/demo']],
  ['/root', []],
  ['/', []],
])('the recorder’s own home folder %s is offered for replacing by %j', async (home, offered) => {
  const { findings } = await captureLog('a.cast', printing([1.5, `${home}\r\n${PROMPT}`]), { owner: { home } });
  expect(findings.filter(({ kind }) => kind === 'home path').map(({ to }) => to)).toEqual(offered);
});

test('a pager waits to be left, though a key before the last did nothing', async () => {
  const idleThenQuit = [
    [3, 'i', 'j'],
    [9, 'i', 'q'],
    [9, 'o', `\x1b[?1049l${PROMPT}`],
  ].map((event) => `${JSON.stringify(event)}\n`);
  const { session } = await captureLog('a.cast', printing([1.5, '\x1b[?1049h\x1b[H(END)']) + idleThenQuit.join(''));
  expect(demoFilesOf(session).get('go.txt')).toMatch(/\(END\)\n@wait 1500\n/);
});
