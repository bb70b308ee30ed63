import xterm, { type IBuffer, type IBufferLine, type Terminal } from '@xterm/headless';
import type { Grid } from '../shared/format/settings';
import { clampCounts } from '../shared/terminal/counts';
import { saveCursorOnScreen } from '../shared/terminal/saved-cursor';
import { installWidthTable } from '../shared/terminal/width';

export const SHOW_CURSOR = 25;
export const BRACKETED_PASTE = 2004;

export function headlessTerminal({ columns, rows }: Grid, scrollback: number): Terminal {
  const terminal = new xterm.Terminal({ cols: columns, rows, scrollback, allowProposedApi: true, logLevel: 'off' });
  installWidthTable(terminal.unicode);
  clampCounts(terminal);
  saveCursorOnScreen(terminal);
  return terminal;
}

export function writeTo(terminal: Terminal, text: string): Promise<void> {
  return new Promise((parsed) => terminal.write(text, parsed));
}

/** The first `count` rows of the main screen's scrollback and rows. A row that wraps has no line end. */
export function textOfRows(terminal: Terminal, count = terminal.buffer.normal.length): string {
  const buffer = terminal.buffer.normal;
  let text = '';
  for (let index = 0; index < count; index++) {
    const wraps = index + 1 < buffer.length && buffer.getLine(index + 1)?.isWrapped;
    text += (buffer.getLine(index)?.translateToString(true) ?? '') + (wraps ? '' : '\n');
  }
  return text;
}

/** The text from the start of the cursor's line up to the cursor, across the rows that the line wraps over. */
export function leftOfCursor(buffer: IBuffer): string {
  const rowAt = (y: number): IBufferLine | undefined => buffer.getLine(buffer.baseY + y);
  let text = rowAt(buffer.cursorY)?.translateToString(false, 0, buffer.cursorX) ?? '';
  for (let y = buffer.cursorY; y > 0 && rowAt(y)?.isWrapped; y--)
    text = (rowAt(y - 1)?.translateToString(true) ?? '') + text;
  return text;
}

/** Tells of each row that leaves the top of the main screen. The terminal needs a row of scrollback. */
export function onRowLeaving(terminal: Terminal, listener: (row: IBufferLine | undefined) => void): void {
  let isChangingScreen = false;
  let scrollsFromTop = true;
  terminal.parser.registerCsiHandler({ final: 'r' }, ([top = 1]) => {
    if (terminal.buffer.active.type === 'normal') scrollsFromTop = Number(top) <= 1;
    return false;
  });
  terminal.parser.registerEscHandler({ final: 'c' }, () => {
    [scrollsFromTop, isChangingScreen] = [true, true];
    return false;
  });
  terminal.onScroll(() => {
    const { type, baseY } = terminal.buffer.active;
    // xterm reports a change of screen or a reset as a scroll too, though no row has left.
    if (type === 'normal' && !isChangingScreen && scrollsFromTop) listener(terminal.buffer.normal.getLine(baseY - 1));
    isChangingScreen = type !== 'normal';
  });
}

/** Tells of each escape that switches a private mode on or off, just before it takes effect. */
export function onModeSwitch(terminal: Terminal, mode: number, listener: (isOn: boolean) => void): void {
  for (const final of ['h', 'l']) {
    terminal.parser.registerCsiHandler({ prefix: '?', final }, (modes) => {
      if (modes.includes(mode)) listener(final === 'h');
      return false;
    });
  }
}
