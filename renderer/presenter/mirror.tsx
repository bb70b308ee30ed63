import { type ReactElement, useEffect, useEffectEvent, useRef } from 'react';
import type { Grid } from '../../shared/format/settings';
import type { StageSetup } from '../../shared/presenting';
import { readKeyboard, setMashing } from '../console/keyboard';
import { readDrags } from '../console/pointing';
import { drawBatch } from '../console/sink';
import { useTerminalView } from '../ui/use-terminal-view';

interface MirrorProps {
  readonly setup: StageSetup;
  readonly grid: Grid;
  onGrid(grid: Grid): void;
}

/** What the room sees. It holds the keyboard for the whole window. */
export function Mirror({ setup, grid, onGrid }: MirrorProps): ReactElement {
  const { element, view } = useTerminalView(setup.look.theme, { grid, fill: false });
  const card = useRef<HTMLElement>(null);
  const currentSetup = useEffectEvent(() => setup);

  useEffect(() => {
    if (!view || !card.current) return;
    const stopDrags = readDrags(card.current, view.terminal, standin.drive);
    const stopKeys = readKeyboard({
      scope: document.documentElement,
      console: view,
      setup: () => currentSetup(),
      drive: standin.drive,
    });
    const stopOutput = standin.onOutput((batch) => {
      if (batch.repaint) {
        view.setSizing({ grid: batch.repaint, fill: false });
        onGrid(batch.repaint);
      }
      drawBatch(view, batch, standin);
    });
    view.terminal.focus();
    standin.consoleReady();
    return () => {
      stopDrags();
      stopKeys();
      stopOutput();
    };
  }, [view, onGrid]);
  useEffect(() => view && setMashing(view, setup.mash), [view, setup.mash]);

  return (
    <section ref={card} className="card mirror" aria-label="What the room sees">
      <div ref={element} className="console" />
      {setup.look.blank && <p className="blanked">The stage is blank</p>}
    </section>
  );
}
