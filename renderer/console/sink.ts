import type { OutputBatch } from '../../shared/presenting';
import { MOST_IN_FLIGHT, type TerminalSink } from '../../shared/show/screen-writer';
import { spotlightOn } from './spotlight';
import type { TerminalView } from './terminal-view';

/** Where a console's batches come from. */
interface Sender {
  /** The console has taken the batch in. */
  acknowledge(): void;
  askForScrollback?(): void;
}

export function drawBatch(view: TerminalView, batch: OutputBatch, { acknowledge, askForScrollback }: Sender): void {
  const { text, repaint, lacksScrollback, spotlight } = batch;
  const overlay = spotlightOn(view.terminal);
  const repainted = (): void => {
    view.scrollback.repainted(lacksScrollback ? askForScrollback : undefined);
    acknowledge();
  };
  if (repaint) view.repaint(text, repainted);
  else if (text !== '') view.write(text, acknowledge);
  else acknowledge();
  if (spotlight || overlay.isWanted) overlay.showOnceParsed(spotlight);
}

/** For a show that runs in the same page as its console. */
export function sinkOn(view: TerminalView, drained: () => void): TerminalSink {
  let inFlight = 0;
  const send = (batch: OutputBatch): void => {
    inFlight += batch.text.length;
    const acknowledge = (): void => {
      inFlight -= batch.text.length;
      // xterm may call back from within the write, when the show is not ready to be told.
      setTimeout(drained);
    };
    drawBatch(view, batch, { acknowledge });
  };
  return {
    write: (text) => send({ text }),
    repaint: (text) => send({ text, repaint: view.grid }),
    light: (spotlight) => send({ text: '', spotlight }),
    ownsScrollback: true,
    isBusy: () => inFlight >= MOST_IN_FLIGHT,
  };
}
