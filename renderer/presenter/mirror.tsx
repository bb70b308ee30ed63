import { type ReactElement, useEffect, useEffectEvent } from 'react';
import type { Grid } from '../../shared/format/settings';
import type { StageSetup } from '../../shared/presenting';
import { readKeyboard, setMashing } from '../console/keyboard';
import { useTerminalView } from '../ui/use-terminal-view';

interface MirrorProps {
  readonly setup: StageSetup;
  readonly grid: Grid;
  onGrid(grid: Grid): void;
}

/** What the room sees. It holds the keyboard for the whole window. */
export function Mirror({ setup, grid, onGrid }: MirrorProps): ReactElement {
  const { element, view } = useTerminalView(setup.look.theme, { grid, fill: false });
  const currentSetup = useEffectEvent(() => setup);

  useEffect(() => {
    if (!view) return;
    const stopKeys = readKeyboard({
      scope: document.documentElement,
      console: view,
      setup: () => currentSetup(),
      drive: standin.drive,
    });
    const stopOutput = standin.onOutput(({ text, repaint }) => {
      if (repaint) {
        view.setSizing({ grid: repaint, fill: false });
        onGrid(repaint);
      }
      view[repaint ? 'repaint' : 'write'](text, standin.acknowledge);
    });
    view.terminal.focus();
    standin.consoleReady();
    return () => {
      stopKeys();
      stopOutput();
    };
  }, [view, onGrid]);
  useEffect(() => view && setMashing(view, setup.mash), [view, setup.mash]);

  return (
    <section className="card mirror" aria-label="What the room sees">
      <div ref={element} className="console" />
      {setup.look.blank && <p className="blanked">The stage is blank</p>}
    </section>
  );
}
