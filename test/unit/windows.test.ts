import fc from 'fast-check';
import { argsToCommandLine } from 'node-pty/lib/windowsPtyAgent';
import { describe, expect, test } from 'vitest';
import { restoreArguments } from '../../main/cli/program';
import { withoutConsoleRequests } from '../../main/systems/conpty-requests';
import { batchArguments, wordsOf } from '../../main/systems/windows-command-line';

describe('a -- that PowerShell has dropped', () => {
  const restored = (line: string) => restoreArguments(line.split(' '), true).join(' ');

  test.each([
    'record -o x -- cdb -g app.exe',
    'record -ox --before -k -- cdb -o app.exe',
    'record --output=x -- python -h',
    'record -o x -- git log -- file',
    'verify talk --update --ignore pids -- tool --update',
    'verify --timeout 5 talk -- cmd',
    'present talk --live --patience 3 -- cdb -z a.dmp',
    'present --live talk -- cdb -z a.dmp',
    'play talk input.txt --live -- cdb -g app.exe',
    'play talk --live -- git log -- file',
  ])('is put back in %s, and never twice', (line) => {
    expect([restored(line.replace(' -- ', ' ')), restored(line)]).toEqual([line, line]);
  });

  test.each([
    'record -o x',
    'record cmd -o x',
    'play talk input.txt',
    'play talk --live input.txt -- cdb',
    'present talk --live',
    'export talk --to text extra',
    '--help',
  ])('is not missed in %s', (line) => expect(restored(line)).toBe(line));
});

describe('a command line in a form', () => {
  test.each([
    [String.raw`cdb -z C:\dumps\new.dmp`, ['cdb', '-z', String.raw`C:\dumps\new.dmp`]],
    [String.raw`"C:\My Kits\cdb.exe"  \\host\share\ `, [String.raw`C:\My Kits\cdb.exe`, '\\\\host\\share\\']],
    [String.raw`C:\O'Neil\a.exe C:\O'Neil\b`, [String.raw`C:\O'Neil\a.exe`, String.raw`C:\O'Neil\b`]],
    [
      String.raw`cdb -c 'bp main; g' -y"C:\My Symbols" ""`,
      ['cdb', '-c', 'bp main; g', String.raw`-yC:\My Symbols`, ''],
    ],
    ['cdb "left open', ['cdb', 'left open']],
  ])('%s', (line, words) => expect(wordsOf(line)).toEqual(words));

  test('gives back the words that node-pty would join to it', () => {
    // node-pty takes a word in quotes for one that is quoted already.
    const word = fc.stringMatching(/^[ab \\"]{0,8}$/).filter((text) => !/^".*"$/.test(text) && text !== ' ');
    fc.assert(
      fc.property(
        fc.array(word),
        (args) => void expect(wordsOf(argsToCommandLine('cdb', args))).toEqual(['cdb', ...args]),
      ),
    );
  });

  test('for a batch file, what cmd would act on is in quotes', () => {
    expect(batchArguments('C:\\My Tools\\a.cmd', ['-g', 'a&b', 'x=1', 'say "hi"', ''])).toBe(
      '/d /s /c ""C:\\My Tools\\a.cmd" -g "a&b" "x=1" "say ""hi""" """',
    );
  });
});

test('ConPTY’s requests are dropped wherever its output is cut, and nothing else is', () => {
  const output = '\x1b[?9001h\x1b[?1004h\x1b[?25l\x1b[2JC:\\>\x1b[?1049h\x1b[?9001l!';
  for (let size = 1; size <= output.length; size++) {
    let passed = '';
    const read = withoutConsoleRequests((text) => (passed += text));
    for (let at = 0; at < output.length; at += size) read(output.slice(at, at + size));
    expect(passed).toBe('\x1b[?25l\x1b[2JC:\\>\x1b[?1049h!');
  }
});
