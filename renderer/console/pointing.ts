import type { Terminal } from '@xterm/xterm';
import { litRunsOf } from '../../shared/terminal/lit-runs';
import type { CellSpotlight, ScreenCell } from '../../shared/terminal/spotlight';

/** A click by a shaking hand moves less than this many pixels. */
const SHORTEST_DRAG = 10;

/** Tells of the text that is being dragged over, from a press inside `area`. A click does nothing. Returns how to stop. */
export function readDrags(area: HTMLElement, terminal: Terminal, point: (cells: CellSpotlight) => void): () => void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  let drag: { readonly press: PointerEvent; readonly anchor: ScreenCell; told?: string } | undefined;

  area.addEventListener(
    'pointerdown',
    (press) => {
      // A finger scrolls, or brings up the keyboard.
      drag =
        press.button === 0 && press.pointerType !== 'touch' ? { press, anchor: cellAt(terminal, press) } : undefined;
    },
    options,
  );
  addEventListener(
    'pointermove',
    (move) => {
      if (move.buttons !== 1) drag = undefined;
      if (!drag) return;
      const distance = Math.hypot(move.clientX - drag.press.clientX, move.clientY - drag.press.clientY);
      if (drag.told === undefined && distance < SHORTEST_DRAG) return;
      const ends = [drag.anchor, cellAt(terminal, move)].sort((a, b) => a.row - b.row || a.column - b.column);
      const cells: CellSpotlight = { kind: 'cells', from: ends[0] ?? drag.anchor, to: ends[1] ?? drag.anchor };
      if (JSON.stringify(cells) === drag.told || litRunsOf(terminal.buffer.active, cells).length === 0) return;
      drag.told = JSON.stringify(cells);
      point(cells);
    },
    options,
  );
  return () => listening.abort();
}

function cellAt({ element, cols, rows, buffer }: Terminal, { clientX, clientY }: PointerEvent): ScreenCell {
  const screen = element?.querySelector('.xterm-screen')?.getBoundingClientRect() ?? new DOMRect(0, 0, 1, 1);
  const indexAt = (share: number, count: number): number => Math.max(0, Math.min(count - 1, Math.floor(share * count)));
  return {
    row: indexAt((clientY - screen.top) / screen.height, rows) + buffer.active.viewportY - buffer.active.baseY,
    column: indexAt((clientX - screen.left) / screen.width, cols),
  };
}
