import { type RefObject, useEffect, useEffectEvent, useRef, useState } from 'react';
import type { Theme } from '../../shared/terminal/themes';
import { type Sizing, TerminalView } from '../console/terminal-view';

/** A console in `element`, for as long as the component lives. */
export function useTerminalView(
  theme: Theme,
  sizing: Sizing,
): { element: RefObject<HTMLDivElement | null>; view: TerminalView | undefined } {
  const element = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<TerminalView>();
  const open = useEffectEvent((host: HTMLElement) => new TerminalView(host, { theme, sizing }));
  useEffect(() => {
    const opened = element.current ? open(element.current) : undefined;
    setView(opened);
    return () => opened?.dispose();
  }, []);

  const { grid, fill, largestFont, growsDown } = sizing;
  const { columns, rows } = grid;
  useEffect(() => view?.setTheme(theme), [view, theme]);
  useEffect(
    () => view?.setSizing({ grid: { columns, rows }, fill, largestFont, growsDown }),
    [view, columns, rows, fill, largestFont, growsDown],
  );
  return { element, view };
}
