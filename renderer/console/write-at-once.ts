import type { Terminal } from '@xterm/xterm';

interface Internals {
  readonly _core: { readonly _writeBuffer: { handleUserInput(): void } };
}

/**
 * xterm parses after a timer, unless there has just been input. Its public `input` would say so too, but would also end a
 * selection, even one that is being made.
 */
export function writeAtOnce(terminal: Terminal, text: string, parsed?: () => void): void {
  (terminal as Terminal & Internals)._core._writeBuffer.handleUserInput();
  terminal.write(text, parsed);
}
