import type { Demo } from '../../shared/format/demo';
import type { Diagnostic } from '../../shared/format/diagnostic';
import type { Grid } from '../../shared/format/settings';
import { clockOf } from '../../shared/show/clock';
import { DEFAULT_GRID } from '../../shared/show/look';
import { Show, type ShowModes, type ShowOptions } from '../../shared/show/show';
import { withCountsClamped } from '../../shared/terminal/counts';
import { CLEAR_SCREEN } from '../../shared/terminal/escapes';
import { DEFAULT_MODES, leaveModes, modesAfter } from '../../shared/terminal/modes';
import { HeldKeyFilter } from './held-keys';
import { KeyDecoder } from './key-decoder';

export function terminalGrid(): Grid {
  return { columns: process.stdout.columns || DEFAULT_GRID.columns, rows: process.stdout.rows || DEFAULT_GRID.rows };
}

/** The same show as on the stage, in the terminal that we were started from. */
export function playInTerminal(
  demo: Demo,
  modes: ShowModes & Pick<ShowOptions, 'live'>,
  refused: (refusal: Diagnostic) => void,
): Promise<void> {
  const { stdin, stdout } = process;
  const clock = clockOf(globalThis);
  let terminalModes = DEFAULT_MODES;
  let lastRefusal: Diagnostic | undefined;

  const write = (text: string): void => {
    terminalModes = modesAfter(terminalModes, text);
    stdout.write(withCountsClamped(text));
  };

  return new Promise((resolve) => {
    const listeners: [NodeJS.EventEmitter, string, (chunk: string) => void][] = [
      [stdin, 'data', (chunk) => decoder.read(chunk)],
      [stdin, 'end', () => leave()],
      [stdout, 'drain', () => show.drained()],
      [stdout, 'resize', () => show.resize(terminalGrid())],
      [process, 'SIGINT', () => show.send({ kind: 'cue', cue: 'interrupt' })],
      [process, 'SIGTERM', () => leave()],
    ];
    let isOver = false;
    const leave = (): void => {
      if (isOver) return;
      isOver = true;
      show.stop();
      for (const [emitter, event, listener] of listeners) emitter.off(event, listener);
      write(leaveModes(terminalModes) + (show.status.exited ? '' : '\r\n'));
      stdin.setRawMode(false).pause();
      resolve();
    };

    const show = new Show({
      ...modes,
      demo,
      clock,
      grid: terminalGrid(),
      sink: {
        write,
        repaint: (text) => write(leaveModes(terminalModes) + CLEAR_SCREEN + text),
        isBusy: () => stdout.writableNeedDrain,
      },
      changed() {
        const { exited, refusal } = show.status;
        if (refusal && refusal !== lastRefusal) refused(refusal);
        lastRefusal = refusal;
        if (exited && !(modes.loop && show.status.autoplay)) leave();
      },
    });
    const keys = new HeldKeyFilter(clock, (input) => isOver || show.send(input));
    const decoder = new KeyDecoder(clock, (input) => {
      if (input !== 'end-of-input') keys.press(input);
      else if (show.status.isReal) keys.press({ kind: 'program-key', sequence: '\x04' });
      // Inside a command it is one more key, which must not end the show.
      else if (show.status.line === '' && !show.status.hold) leave();
      else keys.press({ kind: 'key', key: 'delete' });
    });

    stdin.setRawMode(true).setEncoding('utf8');
    for (const [emitter, event, listener] of listeners) emitter.on(event, listener);
    // The command that started the show would give the trick away.
    write('\x1b[H\x1b[2J');
    show.begin();
  });
}
