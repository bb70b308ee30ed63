// A real terminal saves the cursor as a place on the screen. xterm.js saves a line of its buffer, which moves up as
// text scrolls, but only until the scrollback is full. The same output would so look different late in a talk, or
// after a redraw, than it did when it was recorded.

interface Buffer {
  readonly ybase: number;
  savedY: number;
}

interface Terminal {
  readonly parser: {
    registerEscHandler(id: { final: string }, handler: () => boolean): unknown;
    registerCsiHandler(id: { final: string }, handler: () => boolean): unknown;
  };
}

interface Internals {
  readonly _core: { readonly buffer: Buffer; readonly _inputHandler: { saveCursor(): boolean } };
}

/** For an xterm.js of ours: a cursor comes back to the row of the screen at which it was saved. */
export function saveCursorOnScreen(terminal: Terminal): void {
  const core = (terminal as Terminal & Internals)._core;
  const scrolledWhenSaved = new WeakMap<Buffer, number>();
  const saveCursor = core._inputHandler.saveCursor.bind(core._inputHandler);
  core._inputHandler.saveCursor = () => {
    scrolledWhenSaved.set(core.buffer, core.buffer.ybase);
    return saveCursor();
  };
  const beforeRestoring = (): boolean => {
    const { buffer } = core;
    buffer.savedY += buffer.ybase - (scrolledWhenSaved.get(buffer) ?? buffer.ybase);
    scrolledWhenSaved.set(buffer, buffer.ybase);
    return false;
  };
  terminal.parser.registerEscHandler({ final: '8' }, beforeRestoring);
  terminal.parser.registerCsiHandler({ final: 'u' }, beforeRestoring);
}
