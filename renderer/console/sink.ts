import type { OutputBatch } from '../../shared/presenting';
import type { TerminalSink } from '../../shared/show/screen-writer';
import { MOST_IN_FLIGHT } from '../../shared/show/screen-writer';
import { spotlightOn } from './spotlight';
import type { TerminalView } from './terminal-view';

/** `parsed` is called once the console has taken the batch in. */
export function drawBatch(view: TerminalView, { text, repaint, spotlight }: OutputBatch, parsed: () => void): void {
  const overlay = spotlightOn(view.terminal);
  if (repaint || text !== '') view[repaint ? 'repaint' : 'write'](text, parsed);
  else parsed();
  if (spotlight || overlay.isWanted) overlay.showOnceParsed(spotlight);
}

/** For a show that runs in the same page as its console. */
export function sinkOn(view: TerminalView, drained: () => void): TerminalSink {
  let inFlight = 0;
  const send = (batch: OutputBatch): void => {
    inFlight += batch.text.length;
    drawBatch(view, batch, () => {
      inFlight -= batch.text.length;
      // xterm may call back from within the write, when the show is not ready to be told.
      setTimeout(drained);
    });
  };
  return {
    write: (text) => send({ text }),
    repaint: (text) => send({ text, repaint: view.grid }),
    light: (spotlight) => send({ text: '', spotlight }),
    ownsScrollback: true,
    isBusy: () => inFlight >= MOST_IN_FLIGHT,
  };
}
