/// <reference types="vite/client" />
import '@fontsource/cascadia-mono/latin-400.css';
import '@xterm/xterm/css/xterm.css';
import { Terminal } from '@xterm/xterm';

declare const pty: { write(text: string): void; onData(listener: (text: string) => void): void };

/** The grid, type and scrollback of the stage, or of its mirror in the presenter console. */
const fontSize = location.hash === '#presenter' ? 13.68 : 35.84;
const terminal = new Terminal({ cols: 80, rows: 24, fontSize, fontFamily: 'Cascadia Mono', scrollback: 1000 });
const PIECE = 65_536;

pty.onData((text) => terminal.write(text));
terminal.onData(pty.write);
Object.assign(window, {
  // In pieces, so that the page keeps drawing meanwhile, as the stage does.
  writeStraight(text: string): void {
    dispatchEvent(new Event('begin'));
    for (let start = 0; start < text.length; start += PIECE) terminal.write(text.slice(start, start + PIECE));
  },
});
await document.fonts.load('16px "Cascadia Mono"');
terminal.open(document.body);
terminal.focus();
