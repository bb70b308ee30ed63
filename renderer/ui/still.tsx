import { type ReactElement, useEffect } from 'react';
import { withCarriageReturns } from '../../shared/terminal/escapes';
import type { Spotlight } from '../../shared/terminal/spotlight';
import type { Theme } from '../../shared/terminal/themes';
import { spotlightOn } from '../console/spotlight';
import type { Sizing } from '../console/terminal-view';
import { bringIntoView } from './list-keys';
import { useTerminalView } from './use-terminal-view';

interface StillProps extends Omit<Sizing, 'fill'> {
  readonly text: string;
  readonly theme: Theme;
  /** Show how the text starts, rather than the screen that it leaves. */
  readonly fromTop?: boolean;
  readonly spotlight?: Spotlight;
  /** Hears of the text that is selected with the mouse. */
  onSelect?(text: string): void;
}

/** Some output, drawn as the stage would draw it. */
export function Still({ text, theme, fromTop, spotlight, onSelect, ...sizing }: StillProps): ReactElement {
  const { element, view } = useTerminalView(theme, { ...sizing, fill: false });
  useEffect(() => view?.terminal.textarea?.setAttribute('disabled', ''), [view]);
  useEffect(() => {
    const listening = onSelect && view?.terminal.onSelectionChange(() => onSelect(view.terminal.getSelection()));
    return () => listening?.dispose();
  }, [view, onSelect]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: another grid wraps the same text differently
  useEffect(() => {
    if (!view) return;
    const parsed = (): void => {
      if (fromTop) view.terminal.scrollToTop();
      else view.terminal.scrollToBottom();
      spotlightOn(view.terminal).show(spotlight);
      if (spotlight) bringIntoView(element.current?.querySelector('.spotlight > .lit') ?? null);
    };
    view.terminal.clearSelection();
    view.repaint(withCarriageReturns(text), parsed);
  }, [view, text, fromTop, spotlight, sizing.grid.columns, sizing.grid.rows]);
  return <div ref={element} className="console from-top" />;
}
