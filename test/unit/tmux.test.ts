import { expect, test } from 'vitest';
import { captureLog } from '../../main/capture/capture';
import { demoFilesOf } from '../../shared/capture/write-demo';

const [READING, READ] = ['\x1b[?2004h', '\x1b[?2004l'];
const PROMPT = `me@box:~$ ${READING}`;

/** A shell inside tmux. Each event is keys or output, and comes a second after the one before. */
async function scriptOf(...events: [kind: 'i' | 'o', text: string][]) {
  const all = [['o', `\x1b[?1049h\x1b[10;1Hstatus\x1b[1;1H${PROMPT}`], ...events];
  const lines = [{ version: 2, width: 40, height: 10 }, ...all.map((event, second) => [second, ...event])];
  const { session } = await captureLog('tmux.cast', lines.map((line) => `${JSON.stringify(line)}\n`).join(''));
  return demoFilesOf(session).get('script.txt');
}

test.each([
  ['before its output', `\r\n${READ}a\r\nb\r\n`],
  ['in the middle of its output', `\r\na\r\n${READ}b\r\n`],
  ['after its output', `\r\na\r\nb\r\n${READ}`],
])('a command is one line when tmux says that it was read %s', async (_when, output) => {
  const script = await scriptOf(['i', 'l'], ['o', 'ls'], ['i', '\r'], ['o', output + PROMPT]);
  expect(script).toBe('ls\n');
});

test('a block that is pasted inside tmux keeps its further lines', async () => {
  const script = await scriptOf(
    ['i', 'l'],
    ['o', 'ls'],
    ['i', '\r'],
    ['o', `\r\n${READ}a\r\n${PROMPT}`],
    ['i', 'echo a \\\rb'],
    ['o', 'echo a \\\r\nb'],
    ['i', '\r'],
    ['o', `\r\n${READ}a b\r\n${PROMPT}`],
  );
  expect(script).toBe('ls\necho a \\\n@more b\n');
});
