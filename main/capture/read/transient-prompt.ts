import type { RowNotes } from './noted-rows';
import type { NotedScreen } from './noted-screen';
import { styledStart } from './styled-row';

// Some shells go up at Enter, erase a prompt of several rows, and write a short one with the command after it.

export interface ErasedPrompt {
  /** The notes on its first row, and on the row that was typed on. */
  readonly top: RowNotes;
  readonly typed: RowNotes;
  readonly styled: string;
}

const MOST_LINES_ABOVE = 2;

/** The prompt that would go if all were erased from the cursor down. */
export function promptBelowCursor(screen: NotedScreen): ErasedPrompt | undefined {
  const { cursorY } = screen.buffer;
  const last = screen.notes.findLastIndex((notes) => notes?.pausedAfter !== undefined);
  const typed = screen.notes[last];
  const linesAbove = last - cursorY;
  if (!typed?.pausedAfter || typed.isEnded || screen.row(last)?.isWrapped) return undefined;
  if (linesAbove < 1 || linesAbove > MOST_LINES_ABOVE) return undefined;
  const above = Array.from({ length: linesAbove }, (_, offset) => screen.styled(cursorY + offset));
  return {
    top: screen.here,
    typed,
    styled: [...above, styledStart(screen.styled(last), typed.pausedAfter.length)].join('\n'),
  };
}

/** Moves what is known of the typing to the row where the command now stands. */
export function noteShortened(screen: NotedScreen, { top, typed, styled }: ErasedPrompt, ms: number): void {
  screen.notes = screen.notes.map((notes) => (notes === typed ? undefined : notes));
  const isEnded = screen.buffer.cursorX === 0;
  Object.assign(top, { ...typed, isEnded, longPrompt: styled, lineFeed: top.lineFeed, toMs: ms });
}
