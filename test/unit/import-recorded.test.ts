import { createHash } from 'node:crypto';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { readLogFile } from '../../main/capture/formats/log-file';
import { readSource } from '../../main/capture/read/log';
import { folderWith } from '../support/files';

/** Reads the first of the files. */
function read(files: Record<string, string | Buffer>, timing?: string) {
  const folder = folderWith(files);
  return readLogFile(path.join(folder, Object.keys(files)[0] ?? ''), timing && path.join(folder, timing));
}

async function recordingOf(text: string) {
  const source = await readSource('a', text);
  if (source.kind !== 'recording') throw new Error(`It was read as ${source.kind}.`);
  return source.recording;
}

const output = (ms: number, text: string) => ({ kind: 'output', ms, text });
const latin1 = (text: string) => Buffer.from(text, 'latin1');

test.each([
  '{"version":1,"width":0,"height":0,"command":"top","stdout":[]}',
  '{"version":2,"width":0,"height":0,"command":"top"}',
  '{"version":3,"term":{"cols":0,"rows":0},"command":"top"}',
])('an asciicast with no size gets the usual one, and keeps its command: %s', async (cast) => {
  expect(await recordingOf(cast)).toMatchObject({ size: { columns: 80, rows: 24 }, command: 'top' });
});

describe('Terminalizer', () => {
  test('gives its delays, size and command', async () => {
    const text =
      '# Edit\nconfig:\n  command: bash -l\n  cols: 60\n  rows: auto\nrecords:\n  - delay: 10\n    content: "\\e[1m$ "\n  - delay: 90\n    content: l\n';
    expect(await recordingOf(text)).toEqual({
      events: [output(10, '\x1b[1m$ '), output(100, 'l')],
      size: { columns: 60, rows: 24 },
      isTimed: true,
      command: 'bash -l',
    });
  });

  test.each(['  - delay: soon\n    content: b\n', '  - content: "\\q"\n'])('names the line of %j', async (record) => {
    await expect(recordingOf(`records:\n  - delay: 1\n    content: a\n${record}`)).rejects.toThrow(
      'a:4: this Terminalizer',
    );
  });
});

describe('ttyrec', () => {
  const frame = (seconds: number, microseconds: number, data: string) => {
    const header = Buffer.alloc(12);
    for (const [index, value] of [1.6e9 + seconds, microseconds, data.length].entries())
      header.writeUInt32LE(value, index * 4);
    return Buffer.concat([header, latin1(data)]);
  };
  const frames = [frame(0, 0, '$ \xc3'), frame(0, 500_000, '\xa9'), frame(2, 0, '\x1b[30;100H')];

  test('joins a cut character, finds a size, and bears an unfinished end', async () => {
    const bytes = Buffer.concat([...frames, frame(3, 0, 'lost').subarray(0, 14)]);
    expect(await recordingOf(read({ session: bytes }).text)).toMatchObject({
      events: [output(0, '$ '), output(500, 'é'), output(2000, '\x1b[30;100H')],
      size: { columns: 100, rows: 30 },
    });
  });

  test('names the place of damage', () => {
    expect(() => read({ a: Buffer.concat([...frames, latin1('x'.repeat(20))]) })).toThrow('damaged at byte 49');
  });

  test.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'])('text in %s is none', (encoding) => {
    const text = '$ \nls\na b c d e f\n'.repeat(50);
    expect(read({ 'a.log': iconv.encode(text, encoding, { addBOM: true }) }).text).toBe(text);
  });
});

describe('script with its timing', () => {
  const logOf = (body: string) =>
    `Script started on 2024-01-01 [COMMAND="sh" TERM="xterm" TTY="/dev/pts/1" COLUMNS="90" LINES="30"]\n${body}\nScript done on 2024-01-01 [COMMAND_EXIT_CODE="0"]\n`;

  test('a classic file is found beside the log', async () => {
    expect(await recordingOf(read({ 'a.log': logOf('$ ls\r\n'), 'a.tm': '0.5 2\n1.25 4\n' }).text)).toEqual({
      events: [output(500, '$ '), output(1750, 'ls\r\n')],
      size: { columns: 90, rows: 30 },
      isTimed: true,
      command: 'sh',
    });
  });

  test('an advanced file gives Enter and resizes, and no typed text', async () => {
    const timing = 'H 0.0 OUTPUT_LOG a\nH 0.0 INPUT_LOG a\nO 1.0 2\nI 1.0 7\nS 1.0 SIGWINCH ROWS=10 COLS=50\nO 1.0 2\n';
    expect((await recordingOf(read({ a: logOf('? secret\rok'), t: timing }, 't').text)).events).toEqual([
      output(1000, '? '),
      { kind: 'input', ms: 2000, text: '\r' },
      { kind: 'resize', ms: 3000, size: { columns: 50, rows: 10 } },
      output(4000, 'ok'),
    ]);
  });

  test.each(['0.5 2\n', '0.5 2000\n', 'notes\nmore\n'])(
    'a neighbour that does not fit is passed over: %j',
    (timing) => {
      expect(read({ a: logOf('$ ls\r\n'), timing }).text).toBe(logOf('$ ls\r\n'));
    },
  );

  test.each([
    ['0.5 2\nsoon\n', /t:2: this is not a line of a timing file/],
    ['0.5 2\n0.5 2000\n', /t:2: .*a ends before this line/],
  ])('a named one that does not fit is an error: %j', (t, message) => {
    expect(() => read({ a: logOf('$ ls\r\n'), t }, 't')).toThrow(message);
  });
});

const noise = Buffer.concat(Array.from({ length: 99 }, (_, index) => createHash('sha256').update(`${index}`).digest()));

test.each([
  ['a PNG image', latin1('\x89PNG\r\n\x1a\n\0\0\0\rIHDR')],
  ['a gzip archive', gzipSync('$ ls\n')],
  ['a tar archive', latin1(`${'a.log'.padEnd(257, '\0')}ustar\0${'\0'.repeat(249)}$ ls\n`)],
  ['a PDF document', '%PDF-1.7\n% a\n'],
  ['binary data', noise],
  ['the timing file of script', '0.500000 2\n1.250000 4\n'],
])('%s is refused as such', (kind, content) => {
  expect(() => read({ 'a.log': content })).toThrow(`a.log: it is ${kind}`);
});

describe('bad bytes', () => {
  test('spoil only themselves, and the warning has their line', () => {
    expect(read({ a: Buffer.concat([Buffer.from('$ make\n✔ built\n'), latin1('caf\xe9\n')]) })).toEqual({
      text: '$ make\n✔ built\ncaf\ufffd\n',
      warning: { line: 3, message: expect.stringContaining('not UTF-8') },
    });
  });

  test('a log that prints a binary file is still read', () => {
    expect(read({ a: Buffer.concat([latin1('$ cat a.bin\n'), noise]) }).text).toMatch(/^\$ cat a\.bin\n/);
  });

  test.each([
    ['windows-1252', '$ ls\ngröße\n'],
    ['cp866', 'C:\\>dir\nНе удаётся найти указанный файл.\n'],
    ['gb18030', 'C:\\>dir\n 驱动器 C 中的卷没有标签。\n C:\\ 的目录\n系统找不到指定的文件。\n'],
  ])('a log in %s is not taken for damaged UTF-8', (encoding, text) => {
    expect(read({ a: iconv.encode(text, encoding) })).toMatchObject({ text, warning: { line: 2 } });
  });
});
