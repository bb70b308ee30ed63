import { countLineFeeds } from '../format/lines';
import { piecesOf } from './escapes';
import { DEFAULT_MODES, enterModes, isConfined, type Modes, modesAfter } from './modes';
import { sureRowsAfter } from './sure-rows';

/** Lines kept above the screen. It bounds what a redraw takes, however long the talk. */
export const SCROLLBACK = 1000;

/** What was written to a screen, as far back as can still show, newest passage first. Immutable, so an old record is an old screen. */
export interface ScreenRecord {
  readonly previous?: ScreenRecord;
  readonly text: string;
  /** In force after `text`. */
  readonly modes: Modes;
  /** Roughly the memory that it and the passages before it hold. */
  readonly weight: number;
}

export const BLANK_SCREEN: ScreenRecord = { text: '', modes: DEFAULT_MODES, weight: 0 };

/** Output that never scrolls cannot be cut exactly. Past this it is cut anyway, since xterm refuses a huge write. */
export const LONGEST_REPLAY = 4 * 2 ** 20;

const PASSAGE_LENGTH = 8192;
const PASSAGE_OVERHEAD = 100;
/** A record is cut back to what the tallest terminal can show, whenever it has grown this heavy. */
const HEAVIEST_RECORD = 2 * LONGEST_REPLAY;
const MOST_ROWS = 1000;

/** Any escape but colours, erasing and moving within a line, showing the cursor, titles and character sets. */
const LEAVES_THE_LINE = /\x1b(?!\[[\d;:]*[mKCDGPX@]|\[\?(?:25|2004)[hl]|[\]\\(])/;

/** Whether only line feeds and wrapping take the cursor to another row. */
export function flowsDown(text: string): boolean {
  return !LEAVES_THE_LINE.test(text);
}

export function extend(record: ScreenRecord, text: string): ScreenRecord {
  let last = record;
  for (const passage of piecesOf(text, PASSAGE_LENGTH)) {
    const weight = last.weight + passage.length + PASSAGE_OVERHEAD;
    last = { previous: last, text: passage, modes: modesAfter(last.modes, passage), weight };
  }
  return last.weight > HEAVIEST_RECORD ? extend(BLANK_SCREEN, replay(last, MOST_ROWS)) : last;
}

/** More than the scrollback holds of any usual lines. */
const LONGEST_LOOK_BACK = 524_288;

/** What was written after `earlier`, or at all. If that is very long or has been cut back, only its end. */
export function textSince(record: ScreenRecord, earlier = BLANK_SCREEN): { text: string; isWhole: boolean } {
  let text = '';
  let at: ScreenRecord | undefined = record;
  for (; at && at !== earlier && text.length < LONGEST_LOOK_BACK; at = at.previous) text = at.text + text;
  return { text, isWhole: at === earlier };
}

/** Whether `text`, with which `record` ends, pushes all that came before it out of the scrollback. */
export function wipesOut(record: ScreenRecord, text: string, rows: number): boolean {
  return !isConfined(record.modes) && flowsDown(text) && countLineFeeds(text) >= SCROLLBACK + 2 * rows;
}

/** Each try at where to start a replay takes in this much more than the last. */
const REPLAY_GROWTH = 1.25;

/** The end of the record, long enough to take a freshly reset terminal to this screen and so many lines above it. */
export function replay(record: ScreenRecord, rows: number, scrollback = SCROLLBACK): string {
  let [at, text, nextTry] = [record, '', 0];
  while (at.previous && text.length < LONGEST_REPLAY) {
    [at, text] = [at.previous, at.text + text];
    if (text.length < nextTry) continue;
    if (sureRowsAfter(enterModes(at.modes) + text, rows) >= rows + scrollback) break;
    nextTry = text.length * REPLAY_GROWTH;
  }
  return enterModes(at.modes) + text;
}
