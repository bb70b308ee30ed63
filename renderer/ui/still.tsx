import { type ReactElement, useEffect } from 'react';
import type { ThemeName } from '../../shared/format/settings';
import { withCarriageReturns } from '../../shared/terminal/escapes';
import type { Sizing } from '../console/terminal-view';
import { useTerminalView } from './use-terminal-view';

interface StillProps extends Omit<Sizing, 'fill'> {
  readonly text: string;
  readonly theme: ThemeName;
  /** Show how the text starts, rather than the screen that it leaves. */
  readonly fromTop?: boolean;
}

/** Some output, drawn as the stage would draw it. */
export function Still({ text, theme, fromTop, ...sizing }: StillProps): ReactElement {
  const { element, view } = useTerminalView(theme, { ...sizing, fill: false });
  useEffect(() => view?.terminal.textarea?.setAttribute('disabled', ''), [view]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: another grid wraps the same text differently
  useEffect(() => {
    const parsed = (): void => (fromTop ? view?.terminal.scrollToTop() : view?.terminal.scrollToBottom());
    view?.repaint(withCarriageReturns(text), parsed);
  }, [view, text, fromTop, sizing.grid.columns, sizing.grid.rows]);
  return <div ref={element} className="console from-top" />;
}
