import { stripEscapes } from '../../../shared/terminal/escapes';
import type { SeenFrame, SeenLine } from './seen';

/** What is known of one row of the screen, beside its text. */
export type RowNotes = {
  -readonly [Key in Exclude<keyof SeenLine, 'kind' | 'text' | 'styled' | 'frames'>]?: SeenLine[Key];
} & {
  /** A line feed ended it, so the next row is no wrapped part of it. */
  isEnded?: boolean;
  /** It had been written down already, and is back only because the window changed its size. */
  isCopy?: boolean;
  states?: RowState[];
  /** As it was sent, where that keeps tabs that the screen has lost. */
  withTabs?: string;
};

type RowState = Omit<SeenFrame, 'ms'>;

export interface NotedRow {
  readonly styled: string;
  readonly notes: RowNotes;
}

const MOST_FRAMES = 40;

/** Joins the rows of one line. Where several have a note, the first counts. */
export function lineOfRows(rows: readonly NotedRow[]): SeenLine {
  const noted = <Key extends keyof RowNotes>(key: Key): RowNotes[Key] =>
    rows.find(({ notes }) => notes[key] !== undefined)?.notes[key];
  const { withTabs, states, toMs, linesEnded, lineFeed } = rows.at(-1)?.notes ?? {};
  const onScreen = rows.map(({ styled }) => styled).join('');
  const keepsTabs =
    withTabs !== undefined && !onScreen.includes('\x1b') && withoutSpace(withTabs) === withoutSpace(onScreen);
  const styled = keepsTabs ? withTabs : onScreen;
  return {
    kind: 'line',
    styled,
    text: stripEscapes(styled),
    frames: rows.length === 1 && states ? framesOf(states, onScreen, toMs) : undefined,
    fromMs: noted('fromMs'),
    toMs: toMs ?? states?.at(-1)?.fromMs,
    linesEnded,
    pausedAfter: noted('pausedAfter'),
    aside: noted('aside'),
    typedAfter: noted('typedAfter'),
    rangAfter: noted('rangAfter'),
    enters: rows.reduce((sum, { notes }) => sum + (notes.enters ?? 0), 0),
    wasRead: noted('wasRead'),
    wasLeft: noted('wasLeft'),
    isRepainted: noted('isRepainted'),
    longPrompt: noted('longPrompt'),
    lineFeed,
  };
}

function withoutSpace(text: string): string {
  return text.replace(/\s+/g, '');
}

/** The states that the row went through before its last, thinned to a number that a person would write. */
function framesOf(states: readonly RowState[], final: string, endMs: number | undefined): SeenFrame[] | undefined {
  const earlier = states.at(-1)?.text === final ? states.slice(0, -1) : states;
  const stride = Math.ceil(earlier.length / MOST_FRAMES);
  const kept = earlier.filter((_, index) => index % stride === 0);
  if (kept.length === 0) return undefined;
  const end = states[earlier.length]?.fromMs ?? endMs;
  return kept.map((state, index) => ({
    ...state,
    ms: (kept[index + 1]?.fromMs ?? end ?? state.fromMs) - state.fromMs,
  }));
}
