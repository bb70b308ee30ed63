import type { TerminalSink } from '../../shared/show/screen-writer';
import { MOST_IN_FLIGHT } from '../../shared/show/screen-writer';
import type { TerminalView } from './terminal-view';

/** For a show that runs in the same page as its console. */
export function sinkOn(view: TerminalView, drained: () => void): TerminalSink {
  let inFlight = 0;
  const send = (how: 'write' | 'repaint', text: string): void => {
    inFlight += text.length;
    view[how](text, () => {
      inFlight -= text.length;
      // xterm may call back from within the write, when the show is not ready to be told.
      setTimeout(drained);
    });
  };
  return {
    write: (text) => send('write', text),
    repaint: (text) => send('repaint', text),
    ownsScrollback: true,
    isBusy: () => inFlight >= MOST_IN_FLIGHT,
  };
}
