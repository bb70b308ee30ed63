import { headlessTerminal, textOfRows, writeTo } from '../../main/headless-terminal';
import { buildDemo } from '../../shared/format/demo';
import { memoryFolder } from '../../shared/format/folder';
import { Show } from '../../shared/show/show';
import { VirtualClock } from '../../shared/show/virtual-clock';
import { SCROLLBACK } from '../../shared/terminal/screen-record';

export const demoOf = (files: Record<string, string>) =>
  buildDemo(memoryFolder(new Map(Object.entries(files))), 'rules.txt');

/** `lateness` is added to every timer, as a busy machine does. */
export function fakeClock(lateness = 0) {
  const clock = new VirtualClock();
  return {
    now: () => clock.now(),
    after: (ms: number, action: () => void) => clock.after(ms + lateness, action),
    pass: (ms: number) => clock.pass(ms),
    pending: () => clock.pending,
  };
}

/** A real terminal emulator to read the screen from. */
export function emulator(grid) {
  const terminal = headlessTerminal(grid, SCROLLBACK);
  const parsed = () => writeTo(terminal, '');
  return {
    terminal,
    write: (text: string) => terminal.write(text),
    repaint: (text: string) => terminal.write(`\x18\x1bc\x1b[?25h${text}`),
    text: () =>
      parsed().then(() =>
        textOfRows(terminal)
          .split('\n')
          .map((line) => line.trimEnd())
          .join('\n')
          .trimEnd(),
      ),
    /** With the spaces that were written at the end of a line. */
    exactText: () => parsed().then(() => textOfRows(terminal)),
    /** The rows in view, on whichever screen is showing. */
    async view() {
      await parsed();
      const { active } = terminal.buffer;
      const rows = Array.from({ length: terminal.rows }, (_, y) =>
        active
          .getLine(active.baseY + y)
          .translateToString()
          .trimEnd(),
      );
      return rows.join('\n').trimEnd();
    },
    /** Every row with its colours, and the cursor. */
    async exact() {
      await parsed();
      const buffer = terminal.buffer.active;
      const rows = Array.from({ length: buffer.length }, (_, y) => {
        const row = buffer.getLine(y);
        const colours = Array.from({ length: grid.columns }, (_, x) =>
          row?.getCell(x)?.getChars().trim() ? row.getCell(x)?.getFgColor() : '',
        );
        return `${row?.translateToString().trimEnd()}|${colours.join('')}`;
      });
      const cursorRow = buffer.baseY + buffer.cursorY;
      while (rows.length > cursorRow + 1 && rows.at(-1) === '|') rows.pop();
      return { rows, screen: buffer.type, column: buffer.cursorX, rowsBelowCursor: rows.length - 1 - cursorRow };
    },
  };
}

export function showOf(
  files: Record<string, string>,
  { grid = { columns: 40, rows: 10 }, clock = fakeClock(), ...options } = {},
) {
  const screen = emulator(grid);
  const flow = { busy: false };
  const show = new Show({
    demo: demoOf(files),
    clock,
    grid,
    sink: { ...screen, ownsScrollback: true, isBusy: () => flow.busy },
    ...options,
  });
  show.begin();
  clock.pass(options.events ? 0 : 20);
  const settle = () => clock.pass(10_000);
  return {
    ...screen,
    show,
    clock,
    flow,
    settle,
    type: (text: string) => show.send({ kind: 'text', text }),
    press(...keys) {
      for (const key of keys) show.send({ kind: 'key', key });
    },
    cue(...cues) {
      for (const cue of cues) show.send({ kind: 'cue', cue });
    },
    run(...lines: string[]) {
      for (const line of lines) show.send({ kind: 'text', text: `${line}\n` });
      settle();
    },
  };
}
