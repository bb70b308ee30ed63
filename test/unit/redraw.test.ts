import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { headlessTerminal, textOfRows, writeTo } from '../../main/headless-terminal';
import { BLANK_SCREEN, extend, replay, SCROLLBACK } from '../../shared/terminal/screen-record';
import '../support/seed';

const GRID = { columns: 12, rows: 5 };

async function terminalAfter(text: string, scrollback = SCROLLBACK) {
  const terminal = headlessTerminal(GRID, scrollback);
  await writeTo(terminal, text.replaceAll('\n', '\r\n'));
  return terminal;
}

/** Every cell of both screens and of `scrollback` lines above, with its style, and the cursor. */
async function lookOf(text: string, scrollback: number) {
  const { buffer } = await terminalAfter(text);
  const rowsOf = (screen) =>
    Array.from({ length: screen.length }, (_, y) => screen.getLine(y))
      .slice(-GRID.rows - scrollback)
      .map((row) =>
        Array.from({ length: GRID.columns }, (_, x) => row.getCell(x))
          .map((cell) => [cell.getChars(), cell.getFgColor() + 1, cell.getBgColor() + 1, cell.isBold() && 'b'])
          .map((parts) => parts.map((part) => part || '').join(''))
          .join('|'),
      );
  const { type, cursorX, cursorY } = buffer.active;
  return { main: rowsOf(buffer.normal), shown: rowsOf(buffer.active), type, cursorX, cursorY };
}

const recordOf = (pieces: readonly string[]) => pieces.reduce(extend, BLANK_SCREEN);

describe('a redraw from the end of a record equals playing all of it', () => {
  const count = fc.integer({ min: 0, max: 7 });
  const word = fc.stringMatching(/^[a-z漢]{1,16}$/u);
  const lines = fc.array(word, { minLength: 1, maxLength: 6 }).map((words) => `${words.join('\n')}\n`);
  const counted = fc
    .tuple(count, fc.constantFrom(...'ABCDEFGHLMSTde'))
    .map(([times, final]) => `\x1b[${times}${final}`);
  const fixed = fc.constantFrom(
    ...['[0m', '[1m', '[31m', '[0;32m', '[44m', '[K', '[J', '[1J', '[2J', '[3;4H', 'M', 'D', '[?7l', '[?7h', '[?25l']
      .concat([']0;a\ntitle\x07', '(0', '(B'])
      .map((rest) => `\x1b${rest}`),
    '\r',
    '\t',
    '\b',
  );
  const free = fc.oneof({ weight: 3, arbitrary: lines }, word, counted, fixed);
  const between = (begin: string, end: string) =>
    fc.array(free, { maxLength: 6 }).map((pieces) => [begin, ...pieces, end]);
  const stretch = fc.oneof(
    { weight: 40, arbitrary: free.map((piece) => [piece]) },
    { weight: 2, arbitrary: between('\x1b(B\x1b[?1049h', '\x1b[?1049l\x1b(B') },
    { weight: 2, arbitrary: between('\x1b[?47h', '\x1b[?47l') },
    { weight: 2, arbitrary: between('\x1b[2;4r', '\x1b[r') },
    { weight: 2, arbitrary: between('\x1b[1;3r', '\x1b[1;5r') },
    { weight: 2, arbitrary: fc.constantFrom(['\x1b(B\x1b7'], ['\x1b(B\x1b[s'], ['\x1b8\x1b(B'], ['\x1b[u\x1b(B']) },
    { weight: 1, arbitrary: fc.constantFrom(['\x1b[H\x1b[2J\x1b[3J'], ['\x1b[H\x1b[2J'], ['\x1b[3J'], ['\x1bc']) },
  );

  test('whatever moves the cursor, and wherever the output stops', async () => {
    let cutShort = 0;
    const output = fc.array(stretch, { minLength: 20, maxLength: 80 }).map((stretches) => stretches.flat());
    await fc.assert(
      fc.asyncProperty(output, count, fc.constantFrom(0, 0, 3, 10), async (all, dropped, scrollback) => {
        const pieces = all.slice(0, all.length - dropped);
        const redrawn = replay(recordOf(pieces), GRID.rows, scrollback);
        if (redrawn.length < pieces.join('').length) cutShort++;
        // What comes next shows whether the style in force is right too.
        expect(await lookOf(`${redrawn}next`, scrollback)).toEqual(await lookOf(`${pieces.join('')}next`, scrollback));
      }),
      { numRuns: 600 },
    );
    expect(cutShort).toBeGreaterThan(300);
  });

  test.each([
    ['goes up a line', 'working\n\x1b[A\x1b[Kok\nmore\n'],
    ['redraws rows in place', '\x1b[?7la\nb\nc\x1b[2Fd\x1b[2Ee\x1b[2F\x1b[J\x1b[?7hok\nmore\n'],
    ['uses the other screen', '\x1b[?1049h\x1b[Htop\x1b[4Hrow\x1b[?1049lok\nmore\n'],
    ['saves and restores the cursor', '\x1b7wait\n\x1b8ok\nmore\n'],
    ['writes at the top of the screen', '\x1b7\x1b[Hclock\x1b8ok\nmore\n'],
  ])('and does not grow with a talk whose every step %s', async (_, step) => {
    const talk = (steps: number) => Array.from({ length: steps }, (_, at) => `> ${1000 + at}\n${step}`);
    const [short, long] = [replay(recordOf(talk(1000)), GRID.rows), replay(recordOf(talk(4000)), GRID.rows)];
    expect(long.length).toBe(short.length);
    expect(await lookOf(long, SCROLLBACK)).toEqual(await lookOf(talk(4000).join(''), SCROLLBACK));
    expect(replay(recordOf(talk(4000)), GRID.rows, 0).length).toBeLessThan(10 * talk(1).join('').length);
  });
});

test.each([0, SCROLLBACK])(
  'a saved cursor comes back to its row of the screen, with %i lines of scrollback',
  async (kept) => {
    const terminal = await terminalAfter('1\n2\n3\n4\n\x1b75\n6\n7\x1b8X', kept);
    expect(textOfRows(terminal).split('\n').slice(-4)).toEqual(['5', '6', 'X', '']);
  },
);
