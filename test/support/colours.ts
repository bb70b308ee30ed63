import { headlessTerminal, writeTo } from '../../main/headless-terminal';
import { textOf } from '../../shared/engine/output';
import { runResponse } from '../../shared/engine/run';
import { demoOf } from './show';

/** What the real engine prints for a response, with the variable `v` set. */
export function printed(response: string) {
  const demo = demoOf({ 'rules.txt': 'x=x.txt\n', 'x.txt': response });
  const state = { variables: new Map([['v', 'VALUE']]), hidden: new Set() };
  return textOf(runResponse(demo, demo.responses.get('x.txt'), state).output);
}

/** Each character that a real terminal shows for some output, with its look. Rows end in a line feed. */
export async function cellsOf(output: string) {
  const terminal = headlessTerminal({ columns: 80, rows: 10 }, 0);
  await writeTo(terminal, output.replaceAll('\n', '\r\n'));
  const buffer = terminal.buffer.active;
  const cells = [];
  for (let y = 0; y <= buffer.cursorY; y++) {
    const row = buffer.getLine(y);
    for (let x = 0; x < row.length; x++) {
      const cell = row.getCell(x);
      if (cell.getChars() === '') continue;
      const look = { colour: cell.getFgColor(), paper: cell.getBgColor(), bold: !!cell.isBold() };
      cells.push({ text: cell.getChars(), ...look, inverse: !!cell.isInverse(), line: !!cell.isUnderline() });
    }
    if (y < buffer.cursorY) cells.push({ text: '\n' });
  }
  terminal.dispose();
  return cells;
}
