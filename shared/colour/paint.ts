import {
  codeInstead,
  cut,
  isCode,
  isShown,
  isText,
  MARK,
  type Piece,
  type Surroundings,
  shownLength,
  textOf,
} from './pieces';
import { isSameStyle, PLAIN, parameterFor, type Style, styleAfter } from './style';

/** The colours on offer, by their place in a terminal's palette, so that they follow the demo's theme. */
export const COLOURS = { red: 1, green: 2, yellow: 3, blue: 4, magenta: 5, cyan: 6, grey: 8 } as const;

export type Paint = keyof typeof COLOURS | 'bold' | 'none';
export type Restyle = (style: Style) => Style;
export type Span = readonly [start: number, end: number];

/** `styles` are those of the selected text: bold on text that is all bold takes it off. */
export function restyleFor(paint: Paint, styles: readonly Style[]): Restyle {
  if (paint === 'none') return () => PLAIN;
  if (paint !== 'bold') return (style) => ({ ...style, foreground: parameterFor(COLOURS[paint], 'foreground') });
  const bold = styles.every((style) => style.bold) ? undefined : '1';
  return (style) => ({ ...style, bold });
}

export interface Run {
  readonly start: number;
  readonly end: number;
  readonly style: Style;
}

/** The text of the pieces by its style. Heads and line breaks have none. */
export function runsOf(pieces: readonly Piece[], firstStyle: Style): Run[] {
  const runs: Run[] = [];
  let [start, style] = [0, firstStyle];
  for (const piece of pieces) {
    if (isCode(piece)) style = styleAfter(style, piece.text);
    else if (isText(piece)) runs.push({ start, end: start + piece.text.length, style });
    start += shownLength(piece);
  }
  return runs;
}

export function stylesIn(runs: readonly Run[], spans: readonly Span[]): Style[] {
  const isSelected = ({ start, end }: Run): boolean => spans.some(([from, to]) => start < to && end > from);
  return runs.filter(isSelected).map(({ style }) => style);
}

export function withMarksAt(pieces: readonly Piece[], offsets: readonly number[]): readonly Piece[] {
  return offsets.reduce((marked, offset) => {
    const [before, within, after] = cut(marked, offset, offset);
    return before.concat(within, MARK, after);
  }, pieces);
}

export interface Repainting extends Surroundings {
  readonly restyle: Restyle;
  /** The style that reaches the pieces now, if the lines above have been repainted. */
  readonly arriving?: Style;
  /** The style to end in, if not the same as before. */
  readonly leaving?: Style;
}

/** Restyles the text in `spans`. Codes that still do the right thing are left as they are written. */
export function repaint(pieces: readonly Piece[], spans: readonly Span[], repainting: Repainting): Piece[] {
  const { restyle, keepsResets, leaving } = repainting;
  const painted: Piece[] = [];
  let [old, actual, at] = [repainting.style, repainting.arriving ?? repainting.style, 0];
  let gap: Piece[] = [];
  const closeGap = (choose: Restyle): void => {
    const codes = textOf(gap.filter(isCode));
    const oldAfter = styleAfter(old, codes);
    const wanted = choose(oldAfter);
    const hasLostItsJob = isSameStyle(actual, wanted) && !isSameStyle(old, oldAfter);
    if (isSameStyle(styleAfter(actual, codes), wanted) && !hasLostItsJob) painted.push(...gap);
    else
      painted.push(
        ...gap.filter((piece) => !isCode(piece)),
        ...codeInstead(codes, { style: actual, keepsResets }, wanted),
      );
    [old, actual, gap] = [oldAfter, wanted, []];
  };
  for (const piece of spans.reduce((split, span) => cut(split, ...span).flat(), pieces)) {
    if (!isShown(piece)) gap.push(piece);
    else {
      const isSelected = spans.some(([start, end]) => at >= start && at < end);
      // A line break is never painted, so that each line closes the colour that it was given.
      const keep: Restyle = (style) => (isSelected ? PLAIN : style);
      if (piece.kind !== 'head') closeGap(isSelected && piece.kind !== 'break' ? restyle : keep);
      painted.push(piece);
    }
    at += shownLength(piece);
  }
  closeGap((style) => leaving ?? style);
  return painted;
}
